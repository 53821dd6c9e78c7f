package dev.mlv.custody;

import dev.mlv.controls.AlertKind;

/** The alerts about custody. */
public enum CustodyAlert implements AlertKind {
  CLAIM_OUTSTANDING(Severity.CRITICAL),
  CASH_BREAK(Severity.WARNING),
  LARGE_BREAK(Severity.CRITICAL),
  STATEMENT_OVERDUE(Severity.WARNING);

  private final Severity severity;

  CustodyAlert(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
