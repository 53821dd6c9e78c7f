package dev.mlv.database;

import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** Optional filters on entities. One left out is not in the SQL, so indexes still apply. */
public final class Filters {
  private Filters() {}

  /** Matches every row if the value is null. */
  public static <E> Specification<E> equal(String field, @Nullable Object value) {
    return value == null
        ? Specification.unrestricted()
        : (row, query, where) -> where.equal(row.get(field), value);
  }
}
