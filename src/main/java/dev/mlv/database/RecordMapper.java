package dev.mlv.database;

import dev.mlv.common.Coded;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.DataClassRowMapper;

/** Reads a row into a record whose components are named like its columns. */
public final class RecordMapper<T extends Record> extends DataClassRowMapper<T> {
  public RecordMapper(Class<T> type) {
    super(type);
  }

  /** Spring tries this name first, and would throw and catch for each {@code snake_case} column. */
  @Override
  protected String lowerCaseName(@Nullable String name) {
    return underscoreName(name);
  }

  @Override
  protected @Nullable Object getColumnValue(ResultSet row, int index, Class<?> type)
      throws SQLException {
    if (type == Instant.class) {
      return Sql.instantOrNull(row, row.getMetaData().getColumnLabel(index));
    }
    if (Coded.class.isAssignableFrom(type)) {
      String code = row.getString(index);
      return code == null
          ? null
          : Arrays.stream(type.getEnumConstants())
              .filter(value -> ((Coded) value).code().equals(code))
              .findFirst()
              .orElseThrow();
    }
    return super.getColumnValue(row, index, type);
  }
}
