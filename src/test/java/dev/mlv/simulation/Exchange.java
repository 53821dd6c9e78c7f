package dev.mlv.simulation;

import static java.math.BigDecimal.ONE;

import dev.mlv.market.CorporateAction;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.ScriptedReplay;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Makes each day's closes up as the day ends and feeds them to the service, so that the simulation
 * knows every price without asking, and no price exists before its time.
 */
final class Exchange {
  static final int STOCKS = 14;
  private static final int HISTORY_DAYS = 520;
  private static final int MERGERS_MAX = 2;

  /**
   * Each share becomes {@code newShares / oldShares} of the successor, and brings the cash.
   *
   * @param successor the stock itself, unless this is a merger
   * @param payDate null if the cash comes on the ex-date
   */
  record Action(
      String symbol,
      LocalDate exDate,
      String successor,
      int newShares,
      int oldShares,
      BigDecimal cash,
      LocalDate payDate) {
    boolean isMerger() {
      return !successor.equals(symbol);
    }
  }

  /** The day's prices. A halted stock has its last one. */
  record Closes(Map<String, BigDecimal> prices, Set<String> halted) {
    BigDecimal valueOf(Map<String, BigDecimal> holdings) {
      return holdings.entrySet().stream()
          .map(held -> held.getValue().multiply(prices.get(held.getKey())))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }

  private final Random random;
  private final PriceHistory history;
  private final Map<LocalDate, Closes> closed = new HashMap<>();
  private final Map<String, BigDecimal> prices = new HashMap<>(Map.of("USD", ONE, Books.DUE, ONE));
  private final Map<String, Double> shocks = new HashMap<>();
  private final Map<String, Integer> haltedThrough = new HashMap<>();
  private final List<Action> actions = new ArrayList<>();
  private int day = HISTORY_DAYS;

  Exchange(Random random, int days) {
    this.random = random;
    var made =
        SyntheticMarket.generate(
            random.nextLong(), STOCKS, LocalDate.of(2020, 1, 6), HISTORY_DAYS + days);
    var closes = new double[made.dates().size()][STOCKS + 1];
    var dividends = new double[made.dates().size()][STOCKS + 1];
    for (int row = 0; row < closes.length; row++) {
      for (int asset = 0; asset <= STOCKS; asset++) {
        closes[row][asset] = made.close(row, asset);
        dividends[row][asset] = row < HISTORY_DAYS ? made.dividend(row, asset) : 0;
      }
    }
    history = new PriceHistory(made.dates(), made.symbols(), closes, dividends);
    stocks().forEach(s -> prices.put(s, BigDecimal.valueOf(made.close(day, made.asset(s)))));
  }

  PriceHistory history() {
    return history;
  }

  /** Those for which no merger has been announced. */
  List<String> stocks() {
    return listedOn(LocalDate.MAX);
  }

  private List<String> listedOn(LocalDate date) {
    return history.symbols().subList(1, STOCKS + 1).stream()
        .filter(
            symbol ->
                actions.stream()
                    .noneMatch(
                        a ->
                            a.isMerger() && a.symbol().equals(symbol) && !a.exDate().isAfter(date)))
        .toList();
  }

  /** How many dividends have gone ex by the date, and are paid after it. */
  long unpaidOn(LocalDate date) {
    return actions.stream()
        .filter(a -> a.payDate() != null && !a.exDate().isAfter(date) && a.payDate().isAfter(date))
        .count();
  }

  LocalDate baseDate() {
    return history.dates().get(HISTORY_DAYS);
  }

  /** The first day that has not closed. */
  LocalDate today() {
    return history.dates().get(day);
  }

  /** The trading days from one to the other, both included. */
  int daysBetween(LocalDate first, LocalDate last) {
    return history.dayOnOrBefore(last) - history.dayOnOrBefore(first) + 1;
  }

  Closes on(LocalDate date) {
    return closed.get(date);
  }

  BigDecimal lastPrice(String asset) {
    return prices.get(asset);
  }

  List<Action> actions() {
    return actions;
  }

  static Instant startOf(LocalDate date) {
    return date.atStartOfDay(TradingCalendar.ZONE).toInstant();
  }

  void shock(String symbol, double factor) {
    shocks.put(symbol, factor);
  }

  /** For fewer days than would delist it. Does nothing to a stock with an event pending. */
  void halt(String symbol) {
    if (isQuiet(symbol)) {
      haltedThrough.put(symbol, day + random.nextInt(2));
    }
  }

  /** Goes ex tomorrow. Does nothing to a stock with an event pending. */
  void split(ScriptedReplay replay, String symbol, int newShares, int oldShares) {
    if (isQuiet(symbol)) {
      actions.add(
          new Action(symbol, tomorrow(), symbol, newShares, oldShares, BigDecimal.ZERO, null));
      replay.split(tomorrow(), symbol, newShares, oldShares);
    }
  }

  void dividend(ScriptedReplay replay, String symbol, double share) {
    if (isQuiet(symbol)) {
      BigDecimal cash = quoted(prices.get(symbol).doubleValue() * share);
      LocalDate payDate = random.nextBoolean() ? tomorrow().plusDays(random.nextInt(15)) : null;
      actions.add(new Action(symbol, tomorrow(), symbol, 1, 1, cash, payDate));
      replay.action(new CorporateAction.Dividend(symbol, tomorrow(), cash, payDate));
    }
  }

  /** At about the last prices, and a fifth of it in cash. */
  void merge(ScriptedReplay replay, String symbol, String acquirer) {
    if (isQuiet(symbol)
        && isQuiet(acquirer)
        && !symbol.equals(acquirer)
        && stocks().size() > STOCKS - MERGERS_MAX) {
      double price = prices.get(symbol).doubleValue();
      int shares = (int) Math.ceil(800 * price / prices.get(acquirer).doubleValue());
      BigDecimal cash = quoted(price / 5);
      actions.add(new Action(symbol, tomorrow(), acquirer, shares, 1000, cash, null));
      replay.action(
          new CorporateAction.StockMerger(
              symbol,
              tomorrow(),
              acquirer,
              BigDecimal.valueOf(shares),
              BigDecimal.valueOf(1000),
              cash));
    }
  }

  void close(ScriptedReplay replay) {
    Set<String> halted = new HashSet<>();
    double market = 0.01 * random.nextGaussian();
    for (String symbol : day == HISTORY_DAYS ? List.<String>of() : listedOn(today())) {
      if (haltedThrough.getOrDefault(symbol, 0) >= day) {
        halted.add(symbol);
        replay.omit(today(), symbol);
      } else {
        prices.put(symbol, moved(symbol, market + 0.015 * random.nextGaussian()));
        replay.close(today(), symbol, prices.get(symbol).doubleValue());
      }
    }
    closed.put(today(), new Closes(Map.copyOf(prices), halted));
    shocks.clear();
    day++;
  }

  private BigDecimal moved(String symbol, double move) {
    double price = prices.get(symbol).doubleValue() * shocks.getOrDefault(symbol, 1.0);
    for (Action action : actions) {
      if (action.symbol().equals(symbol) && action.exDate().equals(today())) {
        price = price * action.oldShares() / action.newShares();
      }
    }
    return quoted(price * StrictMath.exp(move));
  }

  private boolean isQuiet(String symbol) {
    return day > HISTORY_DAYS
        && haltedThrough.getOrDefault(symbol, 0) < day - 1
        && actions.stream()
            .noneMatch(
                a ->
                    (a.symbol().equals(symbol) || a.successor().equals(symbol))
                        && !a.exDate().isBefore(today()));
  }

  private LocalDate tomorrow() {
    return history.dates().get(day + 1);
  }

  private static BigDecimal quoted(double price) {
    return BigDecimal.valueOf(price).setScale(4, RoundingMode.UP);
  }
}
