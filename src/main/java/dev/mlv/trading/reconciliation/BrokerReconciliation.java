package dev.mlv.trading.reconciliation;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Assets;
import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Holdings;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.marketdata.MarketData;
import dev.mlv.portfolio.Source;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.brokers.Broker;
import dev.mlv.trading.files.PositionStatement;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.LostOrder;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares the broker's shares with the books'. The one account holds the pool's and the clients'.
 * Dollars are not compared, because dividends are booked on their ex-date and paid weeks later.
 */
@Service
public class BrokerReconciliation {
  private static final int SYMBOLS_NAMED_MAX = 10;

  /** Brokers' statements round fractions of a share. */
  private static final BigDecimal TOLERANCE = new BigDecimal("0.0001");

  /** A stock of which the broker and the books hold different amounts. */
  public record Break(String symbol, BigDecimal books, BigDecimal broker) {}

  /**
   * One comparison.
   *
   * @param date the latest trading day at the time
   * @param compared how many stocks; those with an order outstanding are left out
   */
  public record Check(LocalDate date, Instant at, int compared, List<Break> breaks) {}

  /** Everything on which the books and the broker are known to differ. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Differences(
      @Nullable Check positions, List<LostOrder> lostOrders, Map<String, BigDecimal> suspense) {}

  private final JdbcClient jdbc;
  private final JsonMapper json;
  private final Broker broker;
  private final BrokerOrders orders;
  private final LostOrders lostOrders;
  private final TradingProgress progress;
  private final Reserves reserves;
  private final Balances balances;
  private final MarketData market;
  private final Alerts alerts;
  private final Audit audit;
  private final Clock clock;
  private final TransactionTemplate transaction;

  BrokerReconciliation(
      JdbcClient jdbc,
      JsonMapper json,
      Broker broker,
      BrokerOrders orders,
      LostOrders lostOrders,
      TradingProgress progress,
      Reserves reserves,
      Balances balances,
      MarketData market,
      Alerts alerts,
      Audit audit,
      Clock clock,
      TransactionTemplate transaction) {
    this.jdbc = jdbc;
    this.json = json;
    this.broker = broker;
    this.orders = orders;
    this.lostOrders = lostOrders;
    this.progress = progress;
    this.reserves = reserves;
    this.balances = balances;
    this.market = market;
    this.alerts = alerts;
    this.audit = audit;
    this.clock = clock;
    this.transaction = transaction;
  }

  public Differences differences() {
    return new Differences(
        latest().orElse(null), lostOrders.list(), balances.of(Source.SUSPENSE.book()).amounts());
  }

  /** Asks the broker now. */
  public Differences check() {
    lostOrders.search();
    if (!askBroker()) {
      throw Refusal.conflict(
          "no-broker-records",
          "This broker cannot be asked for its positions. Upload a statement.");
    }
    return differences();
  }

  /** Compares the books with a statement of all positions. */
  @Transactional
  public Differences check(Caller caller, InputFile statement, ReadOptions options) {
    Check check = compare(PositionStatement.read(statement, options, market.snapshot()), List.of());
    audit.record(
        caller,
        "positions.reconciled",
        check.date().toString(),
        Counts.of(check.breaks().size(), "break") + " in " + Counts.of(check.compared(), "stock"));
    return differences();
  }

  /** Once for each trading day, when its orders have ended or there is nothing more to wait for. */
  public void checkIfDue() {
    LocalDate traded = progress.state().tradedOn();
    if (traded != null
        && latest().filter(check -> check.date().equals(traded)).isEmpty()
        && orders.busy().isEmpty()) {
      askBroker();
    }
  }

  /** Alerts if a real broker's positions have not been compared since before the date. */
  public void watchSince(LocalDate date, LocalDate baseDate) {
    if (broker.isLive() && latest().map(Check::date).orElse(baseDate).isBefore(date)) {
      alerts.raise(
          TradingAlert.POSITIONS_UNCHECKED,
          TradingAlert.POOL,
          "The books have not been reconciled with the broker's positions since before "
              + date
              + ".");
    }
  }

  private boolean askBroker() {
    List<BrokerOrder> outstanding = orders.released();
    Optional<Holdings> positions = broker.positions();
    positions.ifPresent(
        held -> transaction.executeWithoutResult(status -> compare(held, outstanding)));
    return positions.isPresent();
  }

  private Check compare(Holdings atBroker, List<BrokerOrder> outstandingBefore) {
    reserves.lockPool();
    Holdings inBooks =
        Arrays.stream(Book.Kind.values())
            .filter(kind -> !kind.isOutside())
            .map(balances::total)
            .reduce(balances.of(Source.SUSPENSE.book()), Holdings::plus);
    Set<String> symbols = new TreeSet<>(inBooks.assets());
    symbols.addAll(atBroker.assets());
    symbols.removeIf(asset -> !Assets.isStock(asset));
    Stream.concat(outstandingBefore.stream(), orders.released().stream())
        .map(BrokerOrder::symbol)
        .forEach(symbols::remove);
    List<Break> breaks =
        symbols.stream()
            .map(symbol -> new Break(symbol, inBooks.get(symbol), atBroker.get(symbol)))
            .filter(found -> found.books().subtract(found.broker()).abs().compareTo(TOLERANCE) > 0)
            .toList();
    Check check =
        new Check(progress.state().valuationDate(), clock.instant(), symbols.size(), breaks);
    jdbc.sql("insert into position_check (result) values (?)")
        .param(json.writeValueAsString(check))
        .update();
    report(breaks);
    return check;
  }

  private void report(List<Break> breaks) {
    alerts.clear(TradingAlert.POSITIONS_UNCHECKED, TradingAlert.POOL);
    if (breaks.isEmpty()) {
      alerts.clear(TradingAlert.POSITION_BREAK, TradingAlert.POOL);
      return;
    }
    String named =
        breaks.stream()
            .limit(SYMBOLS_NAMED_MAX)
            .map(Break::symbol)
            .collect(Collectors.joining(", "));
    alerts.raise(
        TradingAlert.POSITION_BREAK,
        TradingAlert.POOL,
        "The broker and the books differ in %s: %s%s"
            .formatted(
                Counts.of(breaks.size(), "position"),
                named,
                breaks.size() > SYMBOLS_NAMED_MAX ? " and more." : "."));
  }

  private Optional<Check> latest() {
    return jdbc.sql("select result from position_check order by serial desc limit 1")
        .query((row, n) -> json.readValue(row.getString(1), Check.class))
        .optional();
  }
}
