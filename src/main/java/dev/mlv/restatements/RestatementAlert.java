package dev.mlv.restatements;

import dev.mlv.controls.AlertKind;

/** What about a restatement can need an operator. */
enum RestatementAlert implements AlertKind {
  RESTATEMENT_OPEN,
  RESTATEMENT_UNPAID;

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}
