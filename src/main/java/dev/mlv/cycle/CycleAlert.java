package dev.mlv.cycle;

import dev.mlv.controls.AlertKind;

enum CycleAlert implements AlertKind {
  STEP_FAILED,
  DAY_LATE;

  @Override
  public Severity severity() {
    return Severity.CRITICAL;
  }
}
