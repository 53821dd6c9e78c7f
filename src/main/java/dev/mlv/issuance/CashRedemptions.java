package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.Marks;
import dev.mlv.reserves.Reserves;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Pays cash redemptions as their slices are sold, so that a halted stock holds up only itself. */
@Service
public class CashRedemptions {
  /** Fewer dollars than this are not exchanged, and are paid as they are. */
  public static final BigDecimal EXCHANGE_MIN = BigDecimal.ONE;

  private final BulkOrders orders;
  private final OutcomeBooking outcomes;
  private final Reserves reserves;
  private final Balances balances;
  private final MarketData market;
  private final Clock clock;

  CashRedemptions(
      BulkOrders orders,
      OutcomeBooking outcomes,
      Reserves reserves,
      Balances balances,
      MarketData market,
      Clock clock) {
    this.orders = orders;
    this.outcomes = outcomes;
    this.reserves = reserves;
    this.balances = balances;
    this.market = market;
    this.clock = clock;
  }

  /** The currency that each slice is being sold for. */
  public Map<Book, Currency> wantedCurrencies() {
    return orders.sellingCurrencies();
  }

  /**
   * Pays out what each slice holds of its currency, and settles an order with nothing left to sell.
   */
  @Transactional
  public void paySold() {
    pay(Set.of());
  }

  /** Like {@link #paySold}, and pays these slices their dollars, which could not be exchanged. */
  @Transactional
  public void payDollars(Set<Book> unexchanged) {
    pay(unexchanged);
  }

  private void pay(Set<Book> unexchanged) {
    if (orders.selling().isEmpty()) {
      return;
    }
    reserves.lockPool();
    Map<Book, Amounts> slices = balances.ofKind(Book.Kind.SELLING);
    MarketSnapshot known = market.snapshot();
    List<OrderOutcome> payments = new ArrayList<>();
    for (OrderEntity order : orders.selling()) {
      Amounts slice = slices.getOrDefault(order.payeeBook(), Amounts.NONE);
      Amounts cash = payable(slice, order.currency(), unexchanged.contains(order.payeeBook()));
      if (cash.equals(slice)) {
        Marks marks = known.marks(order.date());
        payments.add(
            OrderOutcome.booked(
                order,
                sold -> sold.payRest(cash, paid -> inDollars(paid, marks)),
                payment(order, order.id(), cash)));
      } else if (!cash.isEmpty()) {
        String reference = order.id() + " part " + (order.payments() + 1);
        payments.add(
            OrderOutcome.booked(
                order, selling -> selling.payPart(cash), payment(order, reference, cash)));
      }
    }
    outcomes.book(payments);
  }

  private Entry payment(OrderEntity order, String reference, Amounts cash) {
    return Entry.of(EntryKind.REDEMPTION_PAID, reference, clock.instant())
        .move(order.payeeBook(), Book.client(order.account()), cash);
  }

  /** Receivables go with the last payment, so that no order stays open until their pay date. */
  private static Amounts payable(Amounts slice, Currency wanted, boolean dollarsToo) {
    boolean allExchanged =
        List.of(wanted, Currency.USD).containsAll(slice.withoutReceivables().assets())
            && slice.get(Currency.USD).compareTo(EXCHANGE_MIN) < 0;
    Map<Asset, BigDecimal> cash = new HashMap<>(Map.of(wanted, slice.get(wanted)));
    if (allExchanged || dollarsToo) {
      cash.put(Currency.USD, slice.get(Currency.USD));
    }
    return Amounts.of(cash).equals(slice.withoutReceivables()) ? slice : Amounts.of(cash);
  }

  private static BigDecimal inDollars(Amounts cash, Marks marks) {
    return cash.assets().stream()
        .map(currency -> cash.get(currency).multiply(marks.find(currency).orElseThrow().price()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
