package dev.mlv.market;

import dev.mlv.controls.AlertKind;

/** What about market data can need an operator. */
enum MarketAlert implements AlertKind {
  PRICE_HELD,
  PROVIDER_DOWN,
  CLOSES_LATE,
  MARKET_NOTICE;

  @Override
  public Severity severity() {
    return this == CLOSES_LATE ? Severity.CRITICAL : Severity.WARNING;
  }
}
