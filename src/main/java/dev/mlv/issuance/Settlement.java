package dev.mlv.issuance;

import dev.mlv.access.Accounts;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.controls.Settings;
import dev.mlv.controls.Switch;
import dev.mlv.custody.Holds;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Brings orders to their end: at a valuation, once their sale is in, or when they expire. */
@Service
public class Settlement {
  private static final int VALUATIONS_MAX = 5;
  private static final int ORDERS_PER_BATCH = 500;

  static final String EXPIRED = "It could not settle within " + VALUATIONS_MAX + " trading days.";

  private final OrderTable table;
  private final Reserves reserves;
  private final OutcomeBooking outcomes;
  private final Balances balances;
  private final Accounts accounts;
  private final Settings settings;
  private final AcceptedAssets accepted;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Clock clock;

  Settlement(
      OrderTable table,
      Reserves reserves,
      OutcomeBooking outcomes,
      Balances balances,
      Accounts accounts,
      Settings settings,
      AcceptedAssets accepted,
      MarketData market,
      TradingCalendar calendar,
      Clock clock) {
    this.table = table;
    this.reserves = reserves;
    this.outcomes = outcomes;
    this.balances = balances;
    this.accounts = accounts;
    this.settings = settings;
    this.accepted = accepted;
    this.market = market;
    this.calendar = calendar;
    this.clock = clock;
  }

  /**
   * Decides every order placed before the day's close. Capital comes first, and counts in cover.
   */
  @Transactional
  public void settle(LocalDate date) {
    reserves.lockPool();
    List<Order> due =
        table.pendingBefore(calendar.closeOf(date)).stream()
            .filter(order -> !order.state().date().isAfter(date))
            .toList();
    if (due.isEmpty()) {
      return;
    }
    Map<Book, Amounts> held = balances.ofKind(Book.Kind.HELD);
    clear(date, held, ofKind(due, Order.Kind.CAPITAL_IN).toList());
    clear(
        date,
        held,
        Stream.concat(ofKind(due, Order.Kind.REDEMPTION), ofKind(due, Order.Kind.MINT)).toList());
  }

  /** Pays each cash redemption whose slice has been sold, with what it fetched. */
  @Transactional
  public void paySold() {
    if (table.selling().isEmpty()) {
      return;
    }
    reserves.lockPool();
    Map<Book, Amounts> slices = balances.ofKind(Book.Kind.SELLING);
    List<OrderOutcome> paid = new ArrayList<>();
    for (Order order : table.selling()) {
      Book book = Book.selling(order.account(), order.id());
      Amounts slice = slices.getOrDefault(book, Amounts.NONE);
      if (slice.assets().stream().noneMatch(Asset::isStock)) {
        Order.State sold = order.state();
        paid.add(
            OrderOutcome.booked(
                order,
                new Order.State(
                    Order.Status.SETTLED,
                    sold.date(),
                    sold.price(),
                    sold.coins(),
                    slice.get(Currency.USD),
                    slice,
                    null),
                Entry.of(EntryKind.REDEMPTION_PAID, order.id(), clock.instant())
                    .move(book, Book.client(order.account()), slice)));
      }
    }
    outcomes.book(paid);
  }

  /** Releases orders whose valuations have all passed without being made, as in a price outage. */
  @Transactional
  public void expireStranded() {
    Instant now = clock.instant();
    LocalDate today = calendar.lastClosedAt(now);
    if (stranded(today).isEmpty()) {
      return;
    }
    reserves.lockPool();
    outcomes.book(
        stranded(today).stream()
            .map(
                order ->
                    OrderOutcome.rejected(
                        order, balances.of(Holds.bookOf(order)), today, now, EXPIRED))
            .toList());
  }

  private List<Order> stranded(LocalDate today) {
    return table.pendingBefore(lastChance(calendar.previous(today))).stream()
        .filter(order -> order.kind() != Order.Kind.CAPITAL_OUT)
        .toList();
  }

  private void clear(LocalDate date, Map<Book, Amounts> held, List<Order> orders) {
    if (orders.isEmpty()) {
      return;
    }
    Valuation valuation = reserves.measure(date);
    Clearing clearing = new Clearing(valuation, rules(valuation));
    List<OrderOutcome> batch = new ArrayList<>();
    for (Order order : orders) {
      batch.add(clearing.decide(order, held.getOrDefault(Holds.bookOf(order), Amounts.NONE)));
      if (batch.size() == ORDERS_PER_BATCH) {
        outcomes.book(batch);
        batch.clear();
      }
    }
    outcomes.book(batch);
  }

  private Clearing.Rules rules(Valuation valuation) {
    Settings.Snapshot current = settings.snapshot();
    LocalDate date = valuation.date();
    return new Clearing.Rules(
        current.get(IssuanceSettings.FEE),
        IssuanceSettings.inflowLimit(current, valuation.collateral()),
        current.get(Switch.MINTS.setting()),
        current.get(Switch.REDEMPTIONS.setting()),
        accounts.frozenIds(),
        accepted.on(date, market.snapshot(), current),
        calendar.next(date),
        lastChance(date));
  }

  /** An order placed before this instant has its last valuation on the date, or has had it. */
  private Instant lastChance(LocalDate date) {
    LocalDate first = date;
    for (int i = 1; i < VALUATIONS_MAX; i++) {
      first = calendar.previous(first);
    }
    return calendar.closeOf(first);
  }

  private static Stream<Order> ofKind(List<Order> orders, Order.Kind kind) {
    return orders.stream().filter(order -> order.kind() == kind);
  }
}
