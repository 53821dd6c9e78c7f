package dev.mlv.console.ui;

import java.util.List;

/** Inputs whose values come back to the page's handler as query parameters. */
public record Filter(List<Field> fields) implements Block {
  public boolean isSet(Viewer viewer) {
    return fields.stream().anyMatch(field -> !viewer.parameter(field.name()).isEmpty());
  }
}
