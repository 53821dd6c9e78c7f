package dev.mlv.ledger;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** What changed an account's spendable balances. */
@Service
public class Statements {
  /** One change. A negative amount left the balance. */
  public record Line(
      @JsonIgnore long position,
      Instant at,
      String kind,
      String reference,
      String asset,
      BigDecimal amount) {}

  /** A cursor is the entry's id times this, plus the line. No client has that many assets. */
  private static final long LINES_PER_ENTRY = 10_000_000;

  private final JdbcClient jdbc;

  Statements(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** The latest booked first. The dates are in UTC, and both are included. */
  public Page<Line> of(
      String account,
      @Nullable String asset,
      @Nullable LocalDate from,
      @Nullable LocalDate to,
      PageRequest page) {
    long before = page.before();
    return page.page(
        new Query("select * from ledger_posting p join ledger_entry e on e.id = p.entry")
            .where("book = 'client' and owner = ?", account)
            .where("entry <= ?", before / LINES_PER_ENTRY)
            .where("entry * " + LINES_PER_ENTRY + " + line < ?", before)
            .where("asset = ?", asset)
            .where("at >= ?", from == null ? null : start(from))
            .where("at < ?", to == null ? null : start(to.plusDays(1)))
            .list(jdbc, "entry desc, line desc", page.rows(), Statements::read),
        Line::position);
  }

  private static OffsetDateTime start(LocalDate date) {
    return date.atStartOfDay().atOffset(ZoneOffset.UTC);
  }

  private static Line read(ResultSet row, int unused) throws SQLException {
    return new Line(
        row.getLong("entry") * LINES_PER_ENTRY + row.getInt("line"),
        Sql.instant(row, "at"),
        row.getString("kind"),
        row.getString("reference"),
        row.getString("asset"),
        row.getBigDecimal("amount"));
  }
}
