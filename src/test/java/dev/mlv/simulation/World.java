package dev.mlv.simulation;

import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The service under test, and all that the simulation knows to be true of it. */
final class World implements AutoCloseable {
  static final BigDecimal INFLOW_FLOOR = new BigDecimal("25000");
  static final BigDecimal INFLOW_SHARE = new BigDecimal("0.2");
  static final BigDecimal WITHHOLDING = new BigDecimal("0.15");
  static final BigDecimal TARGET_COVER = new BigDecimal("1.05");

  /** An order that was accepted, and the first valuation that may price it. */
  record Placed(
      String path,
      Api owner,
      Instant at,
      LocalDate firstDate,
      BigDecimal minimum,
      BigDecimal fee) {}

  final Random random;
  final Exchange exchange;
  final TestCoin coin;
  final TestService service;
  final Books books;
  final List<Api> clients;

  /** The orders that hold funds, by id. */
  final Map<String, Placed> open = new LinkedHashMap<>();

  final Set<String> frozen = new HashSet<>();
  final Set<String> paused = new HashSet<>();
  final SortedMap<String, Integer> seen = new TreeMap<>();
  BigDecimal fee = new BigDecimal("0.001");

  /** The last day whose steps have all run, or null. */
  LocalDate completed;

  private final Map<LocalDate, BigDecimal> fixings = new HashMap<>();
  private final Map<LocalDate, Instant> cutOffs = new HashMap<>();

  World(long seed, int days) {
    random = new Random(seed);
    exchange = new Exchange(random, days);
    coin =
        new TestCoin(
            exchange.history(),
            exchange.baseDate(),
            launcher ->
                launcher
                    .set("mlv.issuance.inflow-floor", INFLOW_FLOOR)
                    .set("mlv.actions.withholding-rate", WITHHOLDING)
                    .set("mlv.custody.cash-accounts", "broker")
                    .set("mlv.portfolio.rebalance-days", 7)
                    .set("mlv.index.missing-weight-max", "0.5")
                    // Far bolder than the default, so that a shock can cause a shortfall.
                    .set("mlv.portfolio.multiplier", 15)
                    .set("mlv.portfolio.max-weight", "0.3")
                    .set("mlv.portfolio.max-tail-loss", 1));
    service = coin.service();
    books = new Books(service.jdbc());
    clients = Stream.of("ann", "bob", "cy", "di", "ed").map(service::client).toList();
  }

  Instant now() {
    return service.clock().instant();
  }

  Instant cutOff(LocalDate date) {
    return cutOffs.computeIfAbsent(date, coin.bean(TradingCalendar.class)::closeOf);
  }

  /** The coin's published price. */
  BigDecimal price(LocalDate date) {
    return fixings.computeIfAbsent(
        date, unused -> service.anyone().get("/v1/mlv/fixings/" + date).ok().decimal("/price"));
  }

  boolean isRebalancingDate(LocalDate date) {
    return date.getDayOfWeek() == exchange.baseDate().getDayOfWeek();
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  void saw(String situation) {
    seen.merge(situation, 1, Integer::sum);
  }

  @Override
  public void close() {
    coin.close();
  }
}
