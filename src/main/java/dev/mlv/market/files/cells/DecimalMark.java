package dev.mlv.market.files.cells;

import static org.apache.commons.lang3.StringUtils.defaultString;

import dev.mlv.common.Coded;
import dev.mlv.common.CurrencyCodes;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways to write numbers: 1,234.5 and 1.234,5. */
public enum DecimalMark implements Coded {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LENGTH_MAX = 64;

  /** Up to this many digits, and their power of ten, are exact in a double. */
  private static final int EXACT_DIGITS_MAX = 15;

  private static final Set<String> MISSING =
      Set.of(
          "",
          "null",
          "n/a",
          "#n/a",
          "#n/a n/a",
          "#nv",
          "na",
          "<na>",
          "n.a.",
          "nan",
          "nat",
          "nd",
          "none",
          "\\n",
          ".",
          "..",
          "-",
          "--",
          "–",
          "—");
  private static final String UNIT = "(?:[A-Z]{0,2}\\p{Sc}|(?<%s>[A-Z]{3})|zł|Kč|kr\\.?|Fr\\.?)";
  private static final Pattern FORMATTED =
      Pattern.compile(
          "'?(?<open>\\()?(?<sign>[-+−])?(?:"
              + UNIT.formatted("before")
              + " ?)?(?<inner>-)?"
              + "(?<digits>[0-9.,](?:[0-9.,'’ ]*[0-9.,])?)(?<exponent>[eE][-+]?[0-9]{1,3})?"
              + "(?: ?"
              + UNIT.formatted("after")
              + ")?(?<close>\\))?");

  private final char mark;
  private final Pattern digits;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    // Groups of two before the last are India's.
    String grouped =
        "[1-9][0-9]{0,2}(?:(?:G[0-9]{3})+|(?:G[0-9]{2})+G[0-9]{3})"
            .replace("G", "[" + grouping + "'’ ]");
    this.digits =
        Pattern.compile(
            "(?=.*[0-9])(?<whole>" + grouped + "|[0-9]*)(?:[" + mark + "](?<fraction>[0-9]*))?");
  }

  /** Whether the text is one of the ways to say that there is no value. */
  public static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  public static boolean isNumber(String text) {
    return POINT.parse(text) != null || COMMA.parse(text) != null;
  }

  /** The nearest double to bare digits with at most one mark; NaN for any other text. */
  public double parseBare(String text) {
    long unscaled = 0;
    long divisor = 0;
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS_MAX) {
        unscaled = 10 * unscaled + (c - '0');
        divisor *= 10;
      } else if (c == mark && divisor == 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    return count == 0 ? Double.NaN : (double) unscaled / (double) Math.max(divisor, 1);
  }

  /** Null unless it is a number, with or without a currency sign, grouping or exponent. */
  public @Nullable BigDecimal parse(String text) {
    if (text.length() > LENGTH_MAX) {
      return null;
    }
    Matcher outer = FORMATTED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    if (!outer.matches()
        || !isCurrencyOrAbsent(outer.group("before"))
        || !isCurrencyOrAbsent(outer.group("after"))
        || (outer.group("open") == null) != (outer.group("close") == null)) {
      return null;
    }
    Matcher inner = digits.matcher(outer.group("digits"));
    if (!inner.matches()) {
      return null;
    }
    var plain = new StringBuilder("0");
    inner.group("whole").chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
    plain
        .append('.')
        .append(defaultString(inner.group("fraction")))
        .append(defaultString(outer.group("exponent")));
    String sign =
        defaultString(outer.group("open"))
            + defaultString(outer.group("sign"))
            + defaultString(outer.group("inner"));
    var number = new BigDecimal(plain.toString());
    return sign.isEmpty() || sign.equals("+") ? number : number.negate();
  }

  private static boolean isCurrencyOrAbsent(@Nullable String code) {
    return code == null || CurrencyCodes.isCode(code);
  }
}
