package dev.mlv.accounting;

import dev.mlv.accounting.JournalQueue.Movements;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;

/**
 * Works out one day's journal in dollars, and the causes of its change in the surplus in coins.
 * Whatever moved is valued at that day's marks. It touches no database or clock.
 */
final class Bookkeeping {
  private final LocalDate date;
  private final DayPrices prices;
  private final Positions positions;
  private final Map<ChartAccount, BigDecimal> balances = new EnumMap<>(ChartAccount.class);
  private final Map<Activity, Map<ChartAccount, BigDecimal>> entries =
      new EnumMap<>(Activity.class);
  private final Map<Cause, BigDecimal> causes = new EnumMap<>(Cause.class);

  private Bookkeeping(Valuation valuation, Positions positions) {
    this.date = valuation.date();
    this.prices = new DayPrices(valuation);
    this.positions = positions;
  }

  /** Opens the books of a coin that has a past, with what it holds as the day ends. */
  static Bookkeeping opening(Valuation valuation, Positions held) {
    Bookkeeping books = new Bookkeeping(valuation, held);
    books.carryAtMarks(Activity.OPENING_BALANCES);
    return books;
  }

  /**
   * Goes on from the day before.
   *
   * @param held the positions of the day before, which are brought up to date
   * @param balances the accounts' balances of the day before
   */
  static Bookkeeping after(
      JournalDay previous,
      Positions held,
      Map<ChartAccount, BigDecimal> balances,
      Movements moved,
      Valuation valuation) {
    Bookkeeping books = new Bookkeeping(valuation, held);
    books.balances.putAll(balances);
    books.attributePriceChanges(previous);
    books.withShortfallApart(moved).forEach(books::book);
    books.carryAtMarks(Activity.REVALUATION);
    return books;
  }

  JournalDay day() {
    return new JournalDay(
        date,
        entries.containsKey(Activity.OPENING_BALANCES),
        prices.coins(positions, Segment.BASKET),
        prices.coins(positions, Segment.DIVIDEND_PART),
        positions.supply());
  }

  Positions positions() {
    return positions;
  }

  /** Each entry's lines, which sum to zero. A debit is positive. */
  Map<Activity, Map<ChartAccount, BigDecimal>> entries() {
    return entries;
  }

  Map<Cause, BigDecimal> causes() {
    return causes;
  }

  /** Values yesterday's positions at today's prices, before anything has moved. */
  private void attributePriceChanges(JournalDay previous) {
    causes.put(Cause.BASKET, prices.coins(positions, Segment.BASKET).subtract(previous.basket()));
    causes.put(
        Cause.DIVIDEND_PART,
        prices.coins(positions, Segment.DIVIDEND_PART).subtract(previous.dividendPart()));
  }

  /** Below a cover of 1 a redeemer gets less than the coins are worth, and that is no fee. */
  private Map<Activity, Positions> withShortfallApart(Movements moved) {
    Positions redemptions = moved.byActivity().get(Activity.REDEMPTIONS);
    if (redemptions == null) {
      return moved.byActivity();
    }
    Positions then = new Positions();
    then.add(positions);
    then.add(moved.beforeRedemptions());
    BigDecimal shortfall =
        then.supply()
            .subtract(prices.coins(then, Segment.BASKET))
            .subtract(prices.coins(then, Segment.DIVIDEND_PART));
    if (shortfall.signum() <= 0 || then.supply().signum() <= 0) {
      return moved.byActivity();
    }
    BigDecimal unpaid =
        Coin.MLV.divideDown(redemptions.supply().negate().multiply(shortfall), then.supply());
    Positions paid = new Positions();
    paid.add(redemptions);
    paid.add(Segment.COINS, Coin.MLV, unpaid.negate());
    Positions borne = new Positions();
    borne.add(Segment.COINS, Coin.MLV, unpaid);
    Map<Activity, Positions> apart = new EnumMap<>(moved.byActivity());
    apart.put(Activity.REDEMPTIONS, paid);
    apart.put(Activity.SHORTFALL, borne);
    return apart;
  }

  private void book(Activity activity, Positions moved) {
    RunningRounding cents = new RunningRounding(Currency.USD);
    for (Segment segment : Segment.values()) {
      prices
          .dollars(moved, segment)
          .forEach((account, value) -> post(activity, segment, account, cents.next(value)));
      if (segment.isInSurplus()) {
        causes.merge(
            segment.counterpart(activity).cause(), prices.coins(moved, segment), BigDecimal::add);
      }
    }
    positions.add(moved);
  }

  /** The pool's accounts are rounded together, so that they add up to the reserve report. */
  private void carryAtMarks(Activity activity) {
    RunningRounding pool = new RunningRounding(Currency.USD);
    for (Segment segment : Segment.values()) {
      RunningRounding cents = segment.isPool() ? pool : new RunningRounding(Currency.USD);
      prices
          .dollars(positions, segment)
          .forEach(
              (account, value) -> {
                BigDecimal carried = balances.getOrDefault(account, BigDecimal.ZERO);
                post(activity, segment, account, cents.next(value).subtract(carried));
              });
    }
  }

  private void post(Activity activity, Segment segment, ChartAccount account, BigDecimal debit) {
    Map<ChartAccount, BigDecimal> lines =
        entries.computeIfAbsent(activity, unused -> new EnumMap<>(ChartAccount.class));
    lines.merge(account, debit, BigDecimal::add);
    lines.merge(segment.counterpart(activity), debit.negate(), BigDecimal::add);
    balances.merge(account, debit, BigDecimal::add);
  }
}
