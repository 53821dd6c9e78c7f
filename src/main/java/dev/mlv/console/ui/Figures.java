package dev.mlv.console.ui;

import java.util.ArrayList;
import java.util.List;

/** A row of headline numbers. */
public record Figures(List<Figure> items) implements Block {
  /** One number, with a few words of context. */
  public record Figure(String label, Cell value, String note) {}

  public Figures() {
    this(new ArrayList<>());
  }

  public Figures add(String label, Cell value, String note) {
    items.add(new Figure(label, value, note));
    return this;
  }
}
