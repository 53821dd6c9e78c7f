package dev.mlv.research.report;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows of text, for a page or a terminal.
 *
 * @param labelColumns how many leading columns are words, aligned left; the rest are figures
 */
public record Table(
    String title, String caption, int labelColumns, List<String> header, List<List<String>> rows)
    implements Section {
  public Table {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
  }

  /** The title and the rows in aligned columns, with a line break after each. */
  public String toText() {
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(0, header);
    int[] widths = new int[header.size()];
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], line.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder(title).append('\n');
    for (List<String> line : lines) {
      StringBuilder cells = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = line.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        cells.append("  ").append(column < labelColumns ? cell + padding : padding + cell);
      }
      text.append(cells.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
