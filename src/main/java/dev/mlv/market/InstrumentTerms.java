package dev.mlv.market;

import dev.mlv.common.Assets;
import dev.mlv.common.Refusal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an instrument is, apart from its prices.
 *
 * @param currency the one that its prices are quoted in: a code of ISO 4217, or GBX for pence
 * @param exchange the MIC of its exchange; null for one that trades on the coin's own days
 */
public record InstrumentTerms(AssetClass assetClass, String currency, @Nullable String exchange) {
  public static final InstrumentTerms DEFAULT =
      new InstrumentTerms(AssetClass.EQUITY, Assets.USD, null);
  public static final InstrumentTerms DOLLAR =
      new InstrumentTerms(AssetClass.CURRENCY, Assets.USD, null);

  private static final Pattern MIC = Pattern.compile("[A-Z0-9]{4}");

  /** The terms of a symbol of which nothing is said. */
  public static InstrumentTerms defaultsFor(String symbol) {
    return symbol.equals(Assets.USD) ? DOLLAR : DEFAULT;
  }

  /** Reads an exchange's code as a user typed it, in any letter case. */
  public static String parseExchange(String field, String typed) {
    String mic = typed.strip().toUpperCase(Locale.ROOT);
    if (!MIC.matcher(mic).matches()) {
      throw Refusal.invalid(
          field, "must be a MIC of four letters or digits, such as XNYS or XTKS.");
    }
    return mic;
  }
}
