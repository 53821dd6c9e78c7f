package dev.mlv.console.ui;

/** A part of a page. A {@link Form} that is added as one is drawn as an open form. */
public sealed interface Block
    permits Form, Chart, Facts, Figures, Filter, Note, Table, Todos, Block.Pair {
  /** Two blocks of equal width. */
  record Pair(Block left, Block right) implements Block {}
}
