package dev.mlv.market.files.sources;

import java.util.Arrays;
import java.util.List;

/**
 * One row of a table.
 *
 * @param cells trimmed, and without the empty ones at the end
 * @param width the count of cells as written
 */
public record TableRow(int line, List<String> cells, int width) {
  /** Takes over the array. */
  public static TableRow of(int line, String[] written) {
    int filled = 0;
    for (int i = 0; i < written.length; i++) {
      written[i] = trim(written[i]);
      if (!written[i].isEmpty()) {
        filled = i + 1;
      }
    }
    return new TableRow(line, Arrays.asList(Arrays.copyOf(written, filled)), written.length);
  }

  /** Empty if the row has no such column. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  boolean isBlank() {
    return cells.isEmpty();
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Drops padding, and the {@code ="..."} by which exports keep Excel from converting a value. */
  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    boolean guarded =
        end - start >= 3 && text.startsWith("=\"", start) && text.charAt(end - 1) == '"';
    return guarded ? text.substring(start + 2, end - 1) : text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
