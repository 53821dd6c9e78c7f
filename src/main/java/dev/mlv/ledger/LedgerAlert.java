package dev.mlv.ledger;

import dev.mlv.controls.AlertKind;

/** The alerts about the books. */
enum LedgerAlert implements AlertKind {
  /** Raised by the migration to instrument ids, where release 0.1.0 had mixed two stocks up. */
  MERGED_POSITIONS;

  @Override
  public Severity severity() {
    return Severity.CRITICAL;
  }
}
