package dev.mlv.reserves;

import dev.mlv.common.Asset;
import dev.mlv.common.Counts;
import dev.mlv.common.Failure;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.NotReady;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.instruments.Instruments;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.UnvouchedCloses;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Values the pool, and keeps each day's report of it. */
@Service
public class Reserves implements SettingGroup {
  public static final Setting<BigDecimal> TARGET_COVER =
      Setting.decimal(
          "reserves.target-cover",
          "1.05",
          "1",
          "10",
          "The cover below which no returns are shared and no capital is taken out.");

  private static final String SUMMARIES =
      "select date, price, collateral, supply, fair_valued from reserve_report";
  private static final int SYMBOLS_SHOWN = 10;

  private final JdbcClient jdbc;
  private final Balances balances;
  private final Fixings fixings;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Alerts alerts;
  private final UnvouchedCloses unvouched;
  private final LargeBreaks breaks;

  Reserves(
      JdbcClient jdbc,
      Balances balances,
      Fixings fixings,
      MarketData market,
      TradingCalendar calendar,
      Alerts alerts,
      UnvouchedCloses unvouched,
      LargeBreaks breaks) {
    this.jdbc = jdbc;
    this.balances = balances;
    this.fixings = fixings;
    this.market = market;
    this.calendar = calendar;
    this.alerts = alerts;
    this.unvouched = unvouched;
    this.breaks = breaks;
  }

  /** Whoever changes the pool or the supply takes this first. It lasts for the transaction. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void lockPool() {
    Sql.lock(jdbc, "pool");
  }

  /**
   * Like {@link #lockPool()}, for a client's request. It gives up soon, or those waiting behind a
   * long step would take every connection, even the one that the step needs to finish.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public void lockPoolBriefly() {
    jdbc.sql("set local lock_timeout = '2s'").update();
    try {
      lockPool();
    } catch (DataAccessException e) {
      throw new Failure("The books are busy with the trading day. Try again shortly.", e);
    }
  }

  /** The books as they stand now, at the prices of a day that has been fixed. */
  public Valuation measure(LocalDate date) {
    PublishedFixing fixing =
        fixings.on(date).orElseThrow(() -> new NotReady("There is no fixing for " + date + "."));
    MarketSnapshot known = market.snapshot();
    return new Valuation(
        date,
        calendar.closeOf(date),
        fixing.price(),
        known.marks(date),
        known.labels(date),
        balances.of(Book.BASKET),
        balances.of(Book.DIVIDEND),
        balances.supply());
  }

  /** Why the pool may pay nothing out of its surplus on this valuation, if so. */
  public Optional<String> doubtAbout(Valuation valuation) {
    if (!valuation.isReliable()) {
      return Optional.of("The collateral is not fully priced.");
    }
    if (breaks.anyUnaccepted()) {
      return Optional.of("A large break with a bank or broker is open.");
    }
    return unvouched.exceedWeightLimit(valuation.date())
        ? Optional.of("The day's closes come from one administrator alone.")
        : Optional.empty();
  }

  /** Stores the day's report, replacing one made earlier that day, and returns its valuation. */
  @Transactional
  public Valuation report(LocalDate date) {
    lockPool();
    Valuation valuation = measure(date);
    UnnestRows positions = new UnnestRows(6);
    Instruments instruments = market.snapshot().instruments();
    for (Asset asset : valuation.pool().assets()) {
      positions.add(
          valuation.labels().of(asset),
          valuation.basket().get(asset),
          valuation.dividend().get(asset),
          valuation.priceOf(asset),
          asset instanceof InstrumentId id ? id.number() : null,
          instruments.classOf(asset).name());
    }
    List<String> fairValued = held(valuation, mark -> mark.kind() == Mark.Kind.FAIR_VALUE);
    jdbc.sql("delete from reserve_report where date = ?").param(date).update();
    jdbc.sql(
            "insert into reserve_report values (?, ?, ?, ?, ?::text[], ?::text[], ?::numeric[], ?::numeric[], ?::numeric[], ?::int[], ?::text[])")
        .params(date, valuation.price(), valuation.collateral(), valuation.supply())
        .param(fairValued.toArray(new String[0]))
        .params(positions.arrays())
        .update();
    watchUnpricedShare(valuation);
    watchStalePrices(valuation);
    return valuation;
  }

  public Optional<ReserveReport> latest() {
    return jdbc.sql("select * from reserve_report order by date desc limit 1")
        .query((row, n) -> ReserveReport.read(row, market.labels()))
        .optional();
  }

  public Optional<ReserveReport> on(LocalDate date) {
    return jdbc.sql("select * from reserve_report where date = ?")
        .param(date)
        .query((row, n) -> ReserveReport.read(row, market.labels()))
        .optional();
  }

  public Optional<ReserveSummary> latestSummary() {
    return history(PageRequest.first(1)).items().stream().findFirst();
  }

  /** Newest first. */
  public Page<ReserveSummary> history(PageRequest page) {
    return page.page(
        new Query(SUMMARIES)
            .where("date < ?", page.beforeDate())
            .list(jdbc, "date desc", page.rows(), ReserveSummary::read),
        ReserveSummary::date);
  }

  /** The latest months that have a report, newest first. */
  public List<YearMonth> months(int limit) {
    return jdbc.sql(
            "select distinct to_char(date, 'YYYY-MM') from reserve_report order by 1 desc limit ?")
        .param(limit)
        .query((row, n) -> YearMonth.parse(row.getString(1)))
        .list();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TARGET_COVER);
  }

  private void watchUnpricedShare(Valuation valuation) {
    if (valuation.isReliable()) {
      alerts.clear(ReserveAlert.COLLATERAL_UNPRICED, "pool");
      return;
    }
    alerts.raise(
        ReserveAlert.COLLATERAL_UNPRICED,
        "pool",
        "Orders wait: over 1%% of the collateral has no price for %s (%s)."
            .formatted(valuation.date(), named(held(valuation, Mark::isMissing))));
  }

  /** A holding too small to stop orders could otherwise keep a false value for good. */
  private void watchStalePrices(Valuation valuation) {
    List<String> stale =
        held(valuation, mark -> mark.kind() == Mark.Kind.STALE && mark.price().signum() > 0);
    if (stale.isEmpty()) {
      alerts.clear(ReserveAlert.PRICE_STALE, "pool");
      return;
    }
    alerts.raise(
        ReserveAlert.PRICE_STALE,
        "pool",
        "Cover counts closes that are over %d trading days old (%s)."
            .formatted(PriceHistory.CARRY_DAYS_MAX, named(stale)));
  }

  private static String named(List<String> holdings) {
    return Counts.of(holdings.size(), "holding")
        + ", among them "
        + String.join(", ", holdings.stream().limit(SYMBOLS_SHOWN).toList());
  }

  private static List<String> held(Valuation valuation, Predicate<Mark> wanted) {
    return valuation.pool().assets().stream()
        .filter(asset -> wanted.test(valuation.markOf(asset)))
        .map(valuation.labels()::of)
        .sorted()
        .toList();
  }
}
