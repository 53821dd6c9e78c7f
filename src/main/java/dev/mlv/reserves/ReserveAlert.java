package dev.mlv.reserves;

import dev.mlv.controls.AlertKind;

enum ReserveAlert implements AlertKind {
  COLLATERAL_UNPRICED(Severity.CRITICAL),
  PRICE_STALE(Severity.WARNING);

  private final Severity severity;

  ReserveAlert(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
