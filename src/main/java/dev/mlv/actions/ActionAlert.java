package dev.mlv.actions;

import dev.mlv.controls.AlertKind;

/** What about corporate actions can need an operator. */
enum ActionAlert implements AlertKind {
  DIVIDEND_HELD;

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}
