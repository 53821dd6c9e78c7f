package dev.mlv.accounting;

import dev.mlv.controls.AlertKind;

enum AccountingAlert implements AlertKind {
  JOURNAL_DISAGREES;

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}
