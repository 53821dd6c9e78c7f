package dev.mlv.trading;

import dev.mlv.Launcher;
import dev.mlv.common.Amounts;
import dev.mlv.common.PageRequest;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.fixings.Fixings;
import dev.mlv.index.Budgets;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Holdings;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Weights;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** A test coin with one holder, seen from the trading desk. */
public final class Fund implements AutoCloseable {
  public final TestCoin coin;
  final Api admin;
  public final Api holder;
  private LocalDate date;

  /** Nothing is distributed, so that only trading moves the cover. */
  public Fund(Consumer<Launcher> customizer) {
    this(
        new TestCoin(launcher -> customizer.accept(launcher.set("mlv.reserves.target-cover", 10))));
  }

  Fund() {
    this(launcher -> {});
  }

  public Fund(TestCoin coin) {
    this.coin = coin;
    this.admin = coin.service().admin();
    this.holder = coin.service().client("holder");
  }

  /**
   * An open world coin. The base date's cut-off has passed, so its first orders take a day more.
   */
  static Fund world(Consumer<Launcher> customizer) {
    var fund = new Fund(TestCoin.world(Budgets.WORLD, customizer));
    fund.runDay();
    return fund.open();
  }

  /** Places a cash redemption, and returns its path. */
  String redeemFor(String currency, int coins) {
    return "/v1/redemptions/"
        + holder.post("/v1/redemptions", Map.of("coins", "" + coins, "currency", currency)).id();
  }

  /** Runs the base date, with a mint of $1,000,000 and capital for a cover of 1.10. */
  public Fund open() {
    coin.mint(holder, "USD", 1_000_000);
    coin.addCapital(98_900);
    runDay();
    return this;
  }

  LocalDate runDay() {
    date = coin.runDay();
    return date;
  }

  LocalDate date() {
    return date;
  }

  /** Ten o'clock on the next trading day. */
  Instant morning() {
    return coin.nextDate().atTime(10, 0).atZone(TradingCalendar.ZONE).toInstant();
  }

  /** Moves the clock to the next morning, and lets the service open that day. */
  void openNextDay() {
    coin.service().clock().set(morning());
    coin.bean(DailyCycle.class).catchUp();
  }

  void work() {
    coin.bean(Trading.class).work();
  }

  void set(String setting, Object value) {
    coin.service().set(setting, value);
  }

  List<String> alerts() {
    return coin.service().alerts();
  }

  Valuation valuation() {
    return coin.bean(Reserves.class).measure(date);
  }

  Holdings book(Book book) {
    return labelled(coin.bean(Balances.class).of(book));
  }

  Holdings labelled(Amounts amounts) {
    return Holdings.of(coin.bean(MarketData.class).labels().of(amounts));
  }

  Holdings selling() {
    return labelled(coin.bean(Balances.class).total(Book.Kind.SELLING));
  }

  BigDecimal price(String symbol) {
    return valuation().priceOf(coin.asset(symbol));
  }

  Holdings pool() {
    return book(Book.BASKET).plus(book(Book.DIVIDEND));
  }

  double value(Book book) {
    return valuation().valueOf(coin.bean(Balances.class).of(book)).doubleValue();
  }

  Map<String, Double> weights(Book book) {
    var valuation = valuation();
    var values = new HashMap<String, Double>();
    book(book)
        .amounts()
        .forEach(
            (asset, amount) ->
                values.put(
                    asset, amount.multiply(valuation.priceOf(coin.asset(asset))).doubleValue()));
    return Weights.scaled(values);
  }

  /** How far the basket part is from the coin's own weights. */
  double basketError() {
    return Weights.distance(weights(Book.BASKET), basketWeights());
  }

  Map<String, Double> basketWeights() {
    return coin.bean(Fixings.class).requireLatest().weights();
  }

  /** Newest first. */
  public List<BrokerOrder> orders() {
    return coin.bean(BrokerOrders.class).list(null, null, PageRequest.first(1000)).items();
  }

  List<BrokerOrder> ordersOfToday() {
    return orders().stream().filter(order -> order.date().equals(date)).toList();
  }

  JsonNode lastRebalance() {
    return admin.get("/v1/rebalances").ok().json().at("/items/0");
  }

  String lastStatus() {
    return lastRebalance().path("status").asString();
  }

  @Override
  public void close() {
    coin.close();
  }
}
