package dev.mlv.database;

import dev.mlv.common.Coded;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A select with optional filters. Those left out are not in the SQL, so indexes still apply. */
public final class Query {
  private final StringBuilder sql;
  private final List<Object> values = new ArrayList<>();

  public Query(String select) {
    this.sql = new StringBuilder(select);
  }

  /** Adds a condition with one {@code ?}, unless the value is null. */
  public Query where(String condition, @Nullable Object value) {
    if (value != null) {
      sql.append(values.isEmpty() ? " where " : " and ").append(condition);
      values.add(value instanceof Coded coded ? coded.code() : value);
    }
    return this;
  }

  public <T> List<T> list(JdbcClient jdbc, String order, int limit, RowMapper<T> mapper) {
    return jdbc.sql(sql + " order by " + order + " limit " + limit)
        .params(values)
        .query(mapper)
        .list();
  }
}
