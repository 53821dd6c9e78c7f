package dev.mlv.console.ui;

import java.util.ArrayList;
import java.util.List;

/** Labelled values, one to a line. */
public record Facts(String title, List<Fact> items) implements Block {
  /** One line. */
  public record Fact(String label, Cell value) {}

  public Facts(String title) {
    this(title, new ArrayList<>());
  }

  public Facts add(String label, Cell value) {
    items.add(new Fact(label, value));
    return this;
  }
}
