package dev.mlv.research.report;

/** One part of a {@link Report}. */
public sealed interface Section permits Chart, Table {
  String title();

  /** A sentence on how to read it, or the empty string. */
  String caption();
}
