package dev.mlv.ledger;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Receivable;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** What changed an account's spendable balances. */
@Service
public class Statements {
  /**
   * One change. A negative amount left the balance.
   *
   * @param asset today's label, so that an asset's lines sum to its balance. Release 0.1.0 booked
   *     each change of symbol, so its lines keep the symbols that it gave them
   */
  public record Line(
      @JsonIgnore long position,
      Instant at,
      EntryKind kind,
      String reference,
      String asset,
      @Nullable InstrumentId instrumentId,
      BigDecimal amount) {}

  /** A cursor is the entry's id times this, plus the line. No client has that many assets. */
  private static final long LINES_PER_ENTRY = 10_000_000;

  private final JdbcClient jdbc;
  private final MarketData market;

  Statements(JdbcClient jdbc, MarketData market) {
    this.jdbc = jdbc;
    this.market = market;
  }

  /** The latest booked first. The dates are in UTC, and both are included. */
  public Page<Line> of(
      String account,
      @Nullable String asset,
      @Nullable LocalDate from,
      @Nullable LocalDate to,
      PageRequest page) {
    long before = page.before();
    Labels labels = market.labels();
    return page.page(
        new Query("select * from ledger_posting p join ledger_entry e on e.id = p.entry")
            .where("book = 'client' and owner = ?", account)
            // A receivable cannot be spent, so a dividend shows once it is paid.
            .where("strpos(asset, ?) = 0", String.valueOf(Receivable.SEPARATOR))
            .where("entry <= ?", before / LINES_PER_ENTRY)
            .where("entry * " + LINES_PER_ENTRY + " + line < ?", before)
            .where(
                "coalesce(booked_symbol, asset) = any (?)",
                asset == null
                    ? null
                    : new String[] {asset, labels.find(asset).map(Asset::code).orElse(asset)})
            .where("at >= ?", from == null ? null : start(from))
            .where("at < ?", to == null ? null : start(to.plusDays(1)))
            .list(jdbc, "entry desc, line desc", page.rows(), (row, n) -> read(row, labels)),
        Line::position);
  }

  private static OffsetDateTime start(LocalDate date) {
    return date.atStartOfDay().atOffset(ZoneOffset.UTC);
  }

  private static Line read(ResultSet row, Labels labels) throws SQLException {
    Asset asset = Asset.of(row.getString("asset"));
    return new Line(
        row.getLong("entry") * LINES_PER_ENTRY + row.getInt("line"),
        Sql.instant(row, "at"),
        Coded.parse(EntryKind.class, row.getString("kind")),
        row.getString("reference"),
        Objects.requireNonNullElseGet(row.getString("booked_symbol"), () -> labels.of(asset)),
        asset.instrumentId(),
        row.getBigDecimal("amount"));
  }
}
