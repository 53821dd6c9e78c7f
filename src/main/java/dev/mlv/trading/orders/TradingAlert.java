package dev.mlv.trading.orders;

import dev.mlv.controls.AlertKind;

/** What can go wrong with the collateral and its trading. */
public enum TradingAlert implements AlertKind {
  COVER_LOW(Severity.CRITICAL),
  RISK_LIMIT_UNMET(Severity.WARNING),
  REBALANCE_PROPOSED(Severity.WARNING),
  REBALANCE_FAILED(Severity.WARNING),
  REBALANCE_INCOMPLETE(Severity.WARNING),
  BROKER_UNREACHABLE(Severity.CRITICAL),
  BROKER_REJECTED(Severity.WARNING),
  BROKER_OVERDUE(Severity.WARNING),
  BROKER_AHEAD(Severity.CRITICAL),
  POSITION_BREAK(Severity.CRITICAL),
  POSITIONS_UNCHECKED(Severity.WARNING),
  HELD_AS_UNUSABLE(Severity.WARNING),
  FILL_IN_SUSPENSE(Severity.WARNING),
  ACTION_UNCOVERED(Severity.CRITICAL);

  /** The subject of those alerts of which only one can be open. */
  public static final String POOL = "pool";

  private final Severity severity;

  TradingAlert(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
