package dev.mlv.controls;

/** What about the settings needs an operator. */
enum ControlAlert implements AlertKind {
  /** A migration raises it for each new limit that it leaves off. */
  LIMIT_RECOMMENDED;

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}
