package dev.mlv.prices.imports;

import dev.mlv.market.InstrumentTerms;

/** The terms that an upload gives an instrument, and those that they replace. */
record NewTerms(int instrument, String symbol, InstrumentTerms replaced, InstrumentTerms terms) {
  /** Such as "EUR from equity to currency". */
  String describe() {
    return "%s from %s to %s".formatted(symbol, describe(replaced), describe(terms));
  }

  private static String describe(InstrumentTerms terms) {
    return terms.assetClass() + (terms.exchange() == null ? "" : " on " + terms.exchange());
  }
}
