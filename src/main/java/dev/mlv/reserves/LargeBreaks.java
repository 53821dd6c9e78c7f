package dev.mlv.reserves;

/** Whether the books are known to differ from a bank or broker. A later package implements it. */
public interface LargeBreaks {

  /** Whether a large break has yet to be accepted, so that cover is unknown. */
  boolean anyUnaccepted();
}
