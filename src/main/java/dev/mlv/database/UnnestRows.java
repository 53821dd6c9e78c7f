package dev.mlv.database;

import dev.mlv.common.Coded;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows gathered column by column, to be sent in one statement as the arrays of an unnest. */
public final class UnnestRows {
  private final List<List<@Nullable String>> columns = new ArrayList<>();

  public UnnestRows(int count) {
    for (int i = 0; i < count; i++) {
      columns.add(new ArrayList<>());
    }
  }

  public void add(@Nullable Object... row) {
    for (int i = 0; i < columns.size(); i++) {
      Object cell = row[i];
      columns
          .get(i)
          .add(cell == null ? null : cell instanceof Coded coded ? coded.code() : cell.toString());
    }
  }

  public int rows() {
    return columns.get(0).size();
  }

  /** One text array for each column; the SQL casts them, as in {@code ?::numeric[]}. */
  public List<Object> arrays() {
    return columns.stream().<Object>map(column -> column.toArray(new String[0])).toList();
  }
}
