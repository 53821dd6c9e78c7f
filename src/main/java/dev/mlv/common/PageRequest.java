package dev.mlv.common;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which page of a list is wanted. A handler that takes one gets it from the {@code cursor} and
 * {@code limit} query parameters.
 */
public record PageRequest(@Nullable String cursor, int limit) {
  public static final int LIMIT_DEFAULT = 100;
  public static final int LIMIT_MAX = 1000;

  public PageRequest {
    if (limit < 1 || limit > LIMIT_MAX) {
      throw Refusal.invalid("limit", "must be between 1 and " + LIMIT_MAX + ".");
    }
  }

  public static PageRequest first(int limit) {
    return new PageRequest(null, limit);
  }

  /** For a list that runs from the highest number down: rows must be below this. */
  public long before() {
    if (cursor == null) {
      return Long.MAX_VALUE;
    }
    try {
      return Long.parseLong(cursor);
    } catch (NumberFormatException e) {
      throw Refusal.invalid("cursor", "must be the 'next' of an earlier page.");
    }
  }

  /** For a list that runs from the latest date down: rows must be before this. */
  public LocalDate beforeDate() {
    return cursor == null ? LocalDate.of(9999, 12, 31) : Fields.date("cursor", cursor);
  }

  /** How many rows to read: one more than the limit shows whether another page follows. */
  public int rows() {
    return limit + 1;
  }

  /** Makes the page from up to {@link #rows()} rows; {@code key} gives a row's cursor. */
  public <T> Page<T> page(List<T> rows, Function<T, ?> key) {
    if (rows.size() <= limit) {
      return new Page<>(rows, null);
    }
    return new Page<>(rows.subList(0, limit), key.apply(rows.get(limit - 1)).toString());
  }
}
