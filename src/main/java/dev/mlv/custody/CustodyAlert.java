package dev.mlv.custody;

import dev.mlv.controls.AlertKind;

/** The alerts about custody. */
public enum CustodyAlert implements AlertKind {
  CLAIM_OUTSTANDING(Severity.CRITICAL);

  private final Severity severity;

  CustodyAlert(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
