package dev.mlv.trading.reconciliation;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Counts;
import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.custody.breaks.Break;
import dev.mlv.custody.breaks.Breaks;
import dev.mlv.custody.breaks.Difference;
import dev.mlv.custody.cash.CashAccounts;
import dev.mlv.instruments.Labels;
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
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Compares the broker's shares with the books'. The one account holds the pool's and the clients'.
 * Cash is compared by {@link CashReconciliation}.
 */
@Service
public class BrokerReconciliation {
  /** Everything on which the books and the broker are known to differ. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Differences(
      @Nullable PositionCheck positions,
      List<LostOrder> lostOrders,
      Map<String, BigDecimal> suspense) {}

  private final Broker broker;
  private final BrokerOrders orders;
  private final LostOrders lostOrders;
  private final TradingProgress progress;
  private final Reserves reserves;
  private final Balances balances;
  private final MarketData market;
  private final Audit audit;
  private final Clock clock;
  private final TransactionTemplate transaction;
  private final PositionChecks checks;
  private final Breaks breaks;

  BrokerReconciliation(
      Broker broker,
      BrokerOrders orders,
      LostOrders lostOrders,
      TradingProgress progress,
      Reserves reserves,
      Balances balances,
      MarketData market,
      Audit audit,
      Clock clock,
      TransactionTemplate transaction,
      PositionChecks checks,
      Breaks breaks) {
    this.broker = broker;
    this.orders = orders;
    this.lostOrders = lostOrders;
    this.progress = progress;
    this.reserves = reserves;
    this.balances = balances;
    this.market = market;
    this.audit = audit;
    this.clock = clock;
    this.transaction = transaction;
    this.checks = checks;
    this.breaks = breaks;
  }

  public Differences differences() {
    return new Differences(
        checks.latest().orElse(null),
        lostOrders.list(),
        market.labels().of(balances.of(Source.SUSPENSE.book())));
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
    PositionCheck check =
        compare(caller, PositionStatement.read(statement, options, market.snapshot()), List.of());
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
        && checks.latest().filter(check -> check.date().equals(traded)).isEmpty()
        && orders.activeSources().isEmpty()) {
      askBroker();
    }
  }

  /** Returns false if this broker cannot be asked. */
  private boolean askBroker() {
    List<BrokerOrder> outstanding = orders.released();
    Optional<Holdings> positions = broker.positions();
    positions.ifPresent(
        held ->
            transaction.executeWithoutResult(status -> compare(Caller.SYSTEM, held, outstanding)));
    return positions.isPresent();
  }

  /**
   * A stock is left out if it had an order outstanding before the broker was asked, or has one now.
   */
  private PositionCheck compare(
      Caller caller, Holdings atBroker, List<BrokerOrder> outstandingBefore) {
    reserves.lockPool();
    TradingProgress.State state = progress.state();
    Labels labels = market.snapshot().labels(state.today());
    Set<Asset> beingTraded =
        Stream.concat(outstandingBefore.stream(), orders.released().stream())
            .map(BrokerOrder::asset)
            .collect(Collectors.toSet());
    PositionCheck check =
        PositionCheck.compare(
            state.valuationDate(),
            clock.instant(),
            Holdings.of(labels.of(sharesInCustody())),
            withoutCash(atBroker, labels),
            beingTraded.stream()
                .filter(Asset::isStock)
                .map(labels::of)
                .collect(Collectors.toSet()));
    checks.add(check);
    breaks.update(
        caller,
        Break.Kind.SHARES,
        CashAccounts.BROKER,
        check.breaks().stream()
            .map(
                found ->
                    new Difference(
                        labels.find(found.symbol()).orElse(null),
                        found.symbol(),
                        check.date(),
                        found.books(),
                        found.broker()))
            .toList(),
        code -> labels.ofCode(code).filter(beingTraded::contains).isEmpty());
    return check;
  }

  /**
   * Some tickers are also codes of currencies, as AMD and COP are, so a known instrument comes
   * first.
   */
  private static Holdings withoutCash(Holdings atBroker, Labels labels) {
    return Holdings.of(
        atBroker.assets().stream()
            .filter(
                symbol ->
                    labels
                        .find(symbol)
                        .map(Asset::isStock)
                        .orElseGet(() -> Currency.find(symbol).isEmpty()))
            .collect(Collectors.toMap(symbol -> symbol, atBroker::get)));
  }

  /** What the pool, the clients and the suspense book hold together. */
  private Amounts sharesInCustody() {
    Amounts held =
        Arrays.stream(Book.Kind.values())
            .filter(kind -> !kind.isOutside())
            .map(balances::total)
            .reduce(balances.of(Source.SUSPENSE.book()), Amounts::plus);
    return Amounts.of(held.stocks().stream().collect(Collectors.toMap(stock -> stock, held::get)));
  }
}
