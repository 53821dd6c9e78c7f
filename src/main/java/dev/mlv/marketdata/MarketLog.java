package dev.mlv.marketdata;

import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.MembershipChange;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.instruments.TermsChange;
import dev.mlv.market.ActionTerms;
import dev.mlv.market.AssetClass;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.marketdata.MarketChange.Amendment;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The market's versioned tables, written and read as {@link MarketChange}s. */
@Repository
class MarketLog {
  private static final int ROWS_PER_ROUND_TRIP = 200;

  private final JdbcClient jdbc;
  private final JdbcTemplate batches;
  private final Clock clock;

  MarketLog(JdbcTemplate template, Clock clock) {
    this.jdbc = JdbcClient.create(template);
    this.batches = template;
    this.clock = clock;
  }

  /** Writers take turns, so versions become visible in the order of their numbers. */
  void lock() {
    Sql.lock(jdbc, "market");
  }

  long latestVersion() {
    return jdbc.sql("select coalesce(max(version), 0) from market_versions")
        .query(Long.class)
        .single();
  }

  boolean exists(long version) {
    return jdbc.sql("select exists (select from market_versions where version = ?)")
        .param(version)
        .query(Boolean.class)
        .single();
  }

  /** Returns the number of the new version. */
  long append(MarketChange change, int firstInstrument, String reason) {
    long version =
        jdbc.sql(
                "insert into market_versions (reason, recorded_at) values (?, ?) returning version")
            .params(reason, Sql.timestamp(clock.instant()))
            .query(Long.class)
            .single();
    insert(
        "instruments (version, id, symbol) values (?, ?, ?)",
        IntStream.range(0, change.symbols().size()).boxed().toList(),
        i -> row(version, firstInstrument + i, change.symbols().get(i)));
    insert(
        "membership_changes (version, instrument, date, member) values (?, ?, ?, ?)",
        change.memberships(),
        m -> row(version, m.instrument(), m.from(), m.member()));
    insert(
        "close_batches (version, date, kind, instruments, closes) values (?, ?, ?, ?, ?)",
        change.closes(),
        b -> row(version, b.date(), b.kind().code(), b.instruments(), b.closes()));
    insert(
        """
        corporate_actions (version, id, instrument, source, kind, symbol, ex_date, cash,
          new_shares, old_shares, new_symbol, new_instrument, pay_date)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        change.actions(),
        recorded -> actionRow(version, recorded));
    insert(
        "withdrawn_actions (version, action) values (?, ?)",
        List.copyOf(change.withdrawnActions()),
        id -> row(version, id));
    insert(
        "calendar_amendments (version, date, closes_at) values (?, ?, ?)",
        change.amendments(),
        a -> row(version, a.date(), a.closesAt().orElse(null)));
    insert(
        "history_confirmations (version, instrument, confirmed) values (?, ?, ?)",
        change.confirmations(),
        c -> row(version, c.instrument(), c.confirmed()));
    insert(
        "instrument_terms (version, instrument, asset_class, currency, exchange) values (?, ?, ?, ?, ?)",
        change.terms(),
        t ->
            row(
                version,
                t.instrument(),
                t.terms().assetClass().name(),
                t.terms().currency(),
                t.terms().exchange()));
    return version;
  }

  /** What the versions in {@code (after, through]} add. */
  MarketChange read(long after, long through) {
    var versions = new Versions(after, through);
    return new MarketChange(
        select("instruments", "id", versions, (row, n) -> row.getString("symbol")),
        select("membership_changes", "id", versions, (row, n) -> membership(row)),
        select("close_batches", "id", versions, (row, n) -> batch(row)),
        select("corporate_actions", "id", versions, (row, n) -> action(row)),
        new HashSet<>(
            select("withdrawn_actions", "action", versions, (row, n) -> row.getLong("action"))),
        select("calendar_amendments", "id", versions, (row, n) -> amendment(row)),
        select(
            "history_confirmations",
            "id",
            versions,
            (row, n) ->
                new MarketChange.Confirmation(
                    row.getInt("instrument"), row.getBoolean("confirmed"))),
        select("instrument_terms", "id", versions, (row, n) -> terms(row)));
  }

  /** The actions other than dividends that those versions add or withdraw. */
  Set<Long> structuralActionsChanged(long after, long through) {
    return jdbc.sql(
            """
            select id from corporate_actions where version > :after and version <= :through and kind <> 'dividend'
            union select action from withdrawn_actions where version > :after and version <= :through
            """)
        .param("after", after)
        .param("through", through)
        .query((row, n) -> row.getLong(1))
        .set();
  }

  Optional<LocalDate> earliestChange(long after, long through) {
    return jdbc.sql(
            """
            select least(
              (select min(date) from close_batches where version > :after and version <= :through),
              (select min(ex_date) from corporate_actions
               where version > :after and version <= :through and kind <> 'dividend'),
              (select min(ex_date) from withdrawn_actions w join corporate_actions a on a.id = w.action
               where w.version > :after and w.version <= :through and kind <> 'dividend'))
            """)
        .param("after", after)
        .param("through", through)
        .query(LocalDate.class)
        .optional();
  }

  private record Versions(long after, long through) {}

  private <T> List<T> select(String table, String key, Versions versions, RowMapper<T> mapper) {
    String sql = "select * from %s where version > ? and version <= ? order by version, %s";
    return batches.query(sql.formatted(table, key), mapper, versions.after(), versions.through());
  }

  private <T> void insert(String into, List<T> items, Function<T, List<@Nullable Object>> toRow) {
    if (items.isEmpty()) {
      return;
    }
    batches.batchUpdate(
        "insert into " + into,
        items,
        ROWS_PER_ROUND_TRIP,
        (statement, item) -> {
          int column = 1;
          for (Object value : toRow.apply(item)) {
            statement.setObject(column++, value);
          }
        });
  }

  private static List<@Nullable Object> row(@Nullable Object... values) {
    return Arrays.asList(values);
  }

  private static List<@Nullable Object> actionRow(long version, RecordedAction recorded) {
    ActionTerms terms = ActionTerms.of(recorded.action());
    return row(
        version,
        recorded.id(),
        recorded.instrument(),
        recorded.source(),
        terms.kind().code(),
        terms.symbol(),
        terms.exDate(),
        terms.cashPerShare(),
        terms.newShares(),
        terms.oldShares(),
        terms.newSymbol(),
        recorded.newInstrument() == Instruments.UNKNOWN ? null : recorded.newInstrument(),
        terms.payDate());
  }

  private static MembershipChange membership(ResultSet row) throws SQLException {
    return new MembershipChange(
        row.getInt("instrument"), Sql.date(row, "date"), row.getBoolean("member"));
  }

  private static TermsChange terms(ResultSet row) throws SQLException {
    return new TermsChange(
        row.getInt("instrument"),
        new InstrumentTerms(
            new AssetClass(row.getString("asset_class")),
            row.getString("currency"),
            row.getString("exchange")));
  }

  private static CloseBatch batch(ResultSet row) throws SQLException {
    Integer[] instruments = (Integer[]) row.getArray("instruments").getArray();
    Double[] closes = (Double[]) row.getArray("closes").getArray();
    return new CloseBatch(
        Sql.date(row, "date"),
        Coded.parse(Mark.Kind.class, row.getString("kind")),
        Arrays.stream(instruments).mapToInt(Integer::intValue).toArray(),
        Arrays.stream(closes).mapToDouble(Double::doubleValue).toArray());
  }

  private static RecordedAction action(ResultSet row) throws SQLException {
    ActionTerms terms =
        new ActionTerms(
            Coded.parse(CorporateAction.Kind.class, row.getString("kind")),
            row.getString("symbol"),
            Sql.date(row, "ex_date"),
            row.getBigDecimal("cash"),
            row.getBigDecimal("new_shares"),
            row.getBigDecimal("old_shares"),
            row.getString("new_symbol"),
            row.getObject("pay_date", LocalDate.class));
    return new RecordedAction(
        row.getLong("id"),
        row.getInt("instrument"),
        Objects.requireNonNullElse(
            row.getObject("new_instrument", Integer.class), Instruments.UNKNOWN),
        row.getString("source"),
        terms.toAction());
  }

  private static Amendment amendment(ResultSet row) throws SQLException {
    return new Amendment(
        Sql.date(row, "date"), Optional.ofNullable(row.getObject("closes_at", LocalTime.class)));
  }
}
