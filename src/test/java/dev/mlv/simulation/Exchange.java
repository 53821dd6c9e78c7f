package dev.mlv.simulation;

import static java.math.BigDecimal.ONE;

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

  /** A split of {@code newShares} for {@code oldShares}, or else a dividend of {@code cash}. */
  record Action(String symbol, LocalDate exDate, int newShares, int oldShares, BigDecimal cash) {
    boolean isSplit() {
      return cash == null;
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
  private final Map<String, BigDecimal> prices = new HashMap<>(Map.of("USD", ONE));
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

  List<String> stocks() {
    return history.symbols().subList(1, STOCKS + 1);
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
      actions.add(new Action(symbol, tomorrow(), newShares, oldShares, null));
      replay.split(tomorrow(), symbol, newShares, oldShares);
    }
  }

  void dividend(ScriptedReplay replay, String symbol, double share) {
    if (isQuiet(symbol)) {
      BigDecimal cash = quoted(prices.get(symbol).doubleValue() * share);
      actions.add(new Action(symbol, tomorrow(), 1, 1, cash));
      replay.dividend(tomorrow(), symbol, cash.toPlainString());
    }
  }

  void close(ScriptedReplay replay) {
    Set<String> halted = new HashSet<>();
    double market = 0.01 * random.nextGaussian();
    for (String symbol : day == HISTORY_DAYS ? List.<String>of() : stocks()) {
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
            .noneMatch(a -> a.symbol().equals(symbol) && !a.exDate().isBefore(today()));
  }

  private LocalDate tomorrow() {
    return history.dates().get(day + 1);
  }

  private static BigDecimal quoted(double price) {
    return BigDecimal.valueOf(price).setScale(4, RoundingMode.UP);
  }
}
