package dev.mlv.prices.guards;

import dev.mlv.controls.AlertKind;

/** What about market data can need an operator. */
public enum PriceAlert implements AlertKind {
  PRICE_HELD,
  PROVIDER_DOWN,
  CLOSES_LATE,
  MARKET_NOTICE;

  @Override
  public Severity severity() {
    return this == CLOSES_LATE ? Severity.CRITICAL : Severity.WARNING;
  }
}
