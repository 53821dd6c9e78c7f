package dev.mlv.console.ui;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one page of a {@link Table} that is shown. */
public record TableView(List<Heading> headings, List<Row> rows, Pager pager) {
  /** A column's head. {@code direction} is set on the one that the rows are sorted by. */
  public record Heading(String text, String style, @Nullable String direction, String link) {}

  /** A cell for each heading, and what the viewer may do to the row. */
  public record Row(List<Cell> cells, List<Form> forms) {}

  /** Which rows these are, and links to the others. There are none if all fit on one page. */
  public record Pager(String text, List<Cell> links) {}

  record Range(int first, int last, int total) {}

  public boolean hasForms() {
    return rows.stream().anyMatch(row -> !row.forms().isEmpty());
  }
}
