package dev.mlv.controls;

import dev.mlv.common.Coded;

/** Something that needs an operator. Each capability lists its own in an enum. */
public interface AlertKind extends Coded {
  /** A critical alert means that money or the published price is at stake now. */
  enum Severity implements Coded {
    WARNING,
    CRITICAL
  }

  Severity severity();
}
