package dev.mlv.reserves;

import dev.mlv.controls.AlertKind;

enum ReserveAlert implements AlertKind {
  COLLATERAL_UNPRICED;

  @Override
  public Severity severity() {
    return Severity.CRITICAL;
  }
}
