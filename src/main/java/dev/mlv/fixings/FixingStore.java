package dev.mlv.fixings;

import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.fixings.PublishedFixing.Member;
import dev.mlv.index.Anchor;
import dev.mlv.index.Budgets;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.guards.BasketWeights;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The table of fixings, which only grows. */
@Repository
public class FixingStore implements BasketWeights {
  private static final String SUMMARIES =
      """
      select date, price, members, observed_at, anchor, budgets, target_budgets, target_from, window_days,
        weights_date, fair_values, missing_weight, correction, market_version, inputs_hash
      from fixings
      """;

  private final JdbcClient jdbc;
  private volatile @Nullable PublishedFixing lastRead;

  FixingStore(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @Override
  public Optional<LocalDate> baseDate() {
    return first(null).map(FixingSummary::date);
  }

  public Optional<LocalDate> lastDate() {
    return last(null).map(FixingSummary::date);
  }

  /** Whoever adds a fixing holds this, so each builds on the one before. */
  void lock() {
    Sql.lock(jdbc, "fixings");
  }

  void add(PublishedFixing fixing) {
    FixingSummary summary = fixing.summary();
    UnnestRows members = new UnnestRows(5);
    fixing
        .members()
        .forEach(
            m ->
                members.add(
                    m.symbol(),
                    m.weight(),
                    m.close(),
                    m.closeDate(),
                    m.asset() instanceof InstrumentId id ? id.number() : null));
    jdbc.sql(
            """
            insert into fixings (previous_date, target_from, budgets, target_budgets, date, price,
              observed_at, anchor, window_days,
              weights_date, fair_values, missing_weight, correction, market_version, inputs_hash, members,

              symbols, weights, closes, close_dates, instruments)
            values ((select max(date) from fixings), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?,
              ?, ?::float8[], ?::float8[], ?::date[], ?::int[])
            """)
        .param(summary.course().from())
        .params(summary.course().inForce().toString(), summary.course().target().toString())
        .params(
            summary.date(),
            summary.price(),
            Sql.timestamp(summary.observedAt()),
            summary.anchor().code(),
            summary.windowDays(),
            summary.weightsDate(),
            summary.fairValues().toArray(new String[0]),
            summary.missingWeight(),
            summary.correction(),
            summary.marketVersion(),
            summary.inputsHash(),
            summary.members())
        .params(members.arrays())
        .update();
  }

  /** The newest fixings in a period, whose ends count and may be open; newest first. */
  List<FixingSummary> newest(@Nullable LocalDate from, @Nullable LocalDate through, int count) {
    return new Query(SUMMARIES)
        .where("date >= ?", from)
        .where("date <= ?", through)
        .list(jdbc, "date desc", count, FixingStore::summary);
  }

  /** The last on or before the date; without one, the last of all. */
  public Optional<FixingSummary> last(@Nullable LocalDate through) {
    return newest(null, through, 1).stream().findFirst();
  }

  /** The first after the date; without one, the first of all. */
  Optional<FixingSummary> first(@Nullable LocalDate after) {
    Query query = new Query(SUMMARIES).where("date > ?", after);
    return query.list(jdbc, "date", 1, FixingStore::summary).stream().findFirst();
  }

  /** Adds the basket. Nearly every call is for the latest, so the last one read is kept. */
  PublishedFixing whole(FixingSummary summary) {
    PublishedFixing fixing = lastRead;
    if (fixing == null || !fixing.summary().equals(summary)) {
      fixing = readWhole(summary);
      lastRead = fixing;
    }
    return fixing;
  }

  PublishedFixing readWhole(FixingSummary summary) {
    List<Member> members =
        jdbc.sql(
                """
                select m.*, instruments is null as by_symbol
                from fixings, unnest(symbols, weights, closes, close_dates, instruments)
                  with ordinality as m (symbol, weight, close, close_date, instrument, place)
                where date = ? order by place
                """)
            .param(summary.date())
            .query(FixingStore::member)
            .list();
    return new PublishedFixing(summary, members);
  }

  /** Whether the asset has been in any basket. A symbol may since have passed to another. */
  public boolean hasWeighted(Asset asset, MarketSnapshot market) {
    InstrumentId id = asset.instrumentId();
    String symbol = market.labels(market.lastDate().orElse(LocalDate.MAX)).of(asset);
    return jdbc.sql(
            SUMMARIES
                + "where ?::int = any(instruments) or ? = any(symbols) order by date desc limit 1")
        .param(id == null ? null : id.number())
        .param(symbol)
        .query(FixingStore::summary)
        .optional()
        .filter(fixing -> readWhole(fixing).weights(market).containsKey(asset))
        .isPresent();
  }

  int count() {
    return jdbc.sql("select count(*) from fixings").query(Integer.class).single();
  }

  void allowReuse(LocalDate date) {
    jdbc.sql("insert into weight_reuses values (?) on conflict do nothing").param(date).update();
  }

  boolean isReuseAllowed(LocalDate date) {
    return jdbc.sql("select exists (select from weight_reuses where date = ?)")
        .param(date)
        .query(Boolean.class)
        .single();
  }

  @Override
  public Map<Asset, Double> latest(MarketSnapshot market) {
    return last(null).map(fixing -> whole(fixing).weights(market)).orElse(Map.of());
  }

  private static FixingSummary summary(ResultSet row, int unused) throws SQLException {
    return new FixingSummary(
        Sql.date(row, "date"),
        row.getBigDecimal("price"),
        row.getInt("members"),
        Sql.instant(row, "observed_at"),
        Coded.parse(Anchor.class, row.getString("anchor")),
        new BudgetCourse(
            Budgets.parse("budgets", row.getString("budgets")),
            Budgets.parse("budgets", row.getString("target_budgets")),
            row.getObject("target_from", LocalDate.class)),
        row.getInt("window_days"),
        Sql.date(row, "weights_date"),
        List.of((String[]) row.getArray("fair_values").getArray()),
        row.getBigDecimal("missing_weight"),
        row.getBigDecimal("correction").stripTrailingZeros(),
        row.getLong("market_version"),
        row.getString("inputs_hash"));
  }

  private static Member member(ResultSet row, int unused) throws SQLException {
    return new Member(
        row.getBoolean("by_symbol") ? null : asset(row),
        row.getString("symbol"),
        row.getDouble("weight"),
        row.getDouble("close"),
        Sql.date(row, "close_date"));
  }

  private static Asset asset(ResultSet row) throws SQLException {
    Integer instrument = row.getObject("instrument", Integer.class);
    return instrument == null
        ? new Currency(row.getString("symbol"))
        : new InstrumentId(instrument);
  }
}
