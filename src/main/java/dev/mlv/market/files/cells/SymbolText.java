package dev.mlv.market.files.cells;

import dev.mlv.common.Refusal;
import dev.mlv.market.files.errors.MessageText;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The spelling of symbols: tickers, or names such as {@code S&P 500}. */
public final class SymbolText {
  public static final int LENGTH_MAX = 64;

  private static final Pattern SYMBOL =
      Pattern.compile("[\\^.$]?[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M} .,:_^=&/+$%!'’()-]*");

  /**
   * Matches text in another script that was decoded as Windows-1252, but not a name with a few
   * accents.
   */
  private static final Pattern GARBLED =
      Pattern.compile("[^\\p{ASCII}]{3}|[^\\p{ASCII}\\p{L}]|^[^\\p{ASCII}]+$");

  private SymbolText() {}

  public static String parse(String text) {
    String symbol = Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    if (text.indexOf('\uFFFD') >= 0) {
      throw garbled(text);
    }
    if (symbol.length() > LENGTH_MAX || !SYMBOL.matcher(symbol).matches()) {
      throw Refusal.invalid(
          text.isEmpty()
              ? "the symbol is missing."
              : MessageText.quote(text) + " is not a symbol.");
    }
    return symbol;
  }

  public static String parse(String text, boolean isEncodingGuessed) {
    if (isEncodingGuessed && GARBLED.matcher(text).find()) {
      throw garbled(text);
    }
    return parse(text);
  }

  private static Refusal garbled(String text) {
    return Refusal.invalid(
        MessageText.quote(text)
            + " seems to be in another character set. Name it with --encoding, such as windows-1251 or gbk.");
  }
}
