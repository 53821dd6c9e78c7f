package dev.mlv.fixings;

import dev.mlv.controls.AlertKind;

/** What the index asks an operator to look at. */
public enum FixingAlert implements AlertKind {
  FIXING_PRICES_MISSING(Severity.CRITICAL),
  FIXING_FAILED(Severity.CRITICAL),
  BUDGETS_UNCHANGED(Severity.WARNING),
  LIVE_PRICES_HELD(Severity.WARNING);

  private final Severity severity;

  FixingAlert(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
