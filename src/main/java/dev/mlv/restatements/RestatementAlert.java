package dev.mlv.restatements;

import dev.mlv.controls.AlertKind;
import dev.mlv.controls.Alerts;

/** What about a restatement can need an operator. */
enum RestatementAlert implements AlertKind {
  RESTATEMENT_OPEN,
  RESTATEMENT_UNPAID;

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }

  static void clearAll(Alerts alerts, String restatement) {
    for (RestatementAlert kind : values()) {
      alerts.clear(kind, restatement);
    }
  }
}
