package dev.mlv.portfolio.plan;

import static dev.mlv.common.Assets.USD;

import dev.mlv.ledger.Holdings;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.portfolio.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Brings both parts of the pool to their weights. Shares that one part gives up and the other wants
 * change books for nothing. Positions that cannot be traded stay, and the rest share what is left.
 */
public final class RebalancePlanner {
  private RebalancePlanner() {}

  /** Plans a rebalance, skipping trades of fewer dollars than {@code dust}. */
  public static Plan plan(Pool pool, Allocation allocation, double dust) {
    Quotes quotes = pool.quotes();
    Map<String, Double> values = tradable(pool.values(pool.whole()), quotes);
    Map<String, Double> weights =
        tradable(Weights.plus(allocation.basket(), allocation.dividend()), quotes);
    if (weights.isEmpty()) {
      return Plan.NONE;
    }
    double size = Weights.total(values) / Weights.total(weights);
    Set<String> symbols = new TreeSet<>(Weights.plus(values, weights).keySet());
    symbols.remove(USD);

    Map<String, BigDecimal> toDividend = new TreeMap<>();
    List<Trade> trades = new ArrayList<>();
    for (String symbol : symbols) {
      BigDecimal basket = excess(pool.basket(), symbol, size, allocation.basket(), quotes);
      BigDecimal dividend = excess(pool.dividend(), symbol, size, allocation.dividend(), quotes);
      BigDecimal crossed = crossed(basket, dividend);
      toDividend.put(symbol, crossed);
      trades.add(closing(Source.BASKET, symbol, basket.subtract(crossed), quotes));
      trades.add(closing(Source.DIVIDEND, symbol, dividend.add(crossed), quotes));
    }
    List<Trade> sales =
        trades.stream()
            .filter(t -> t.side() == Side.SELL && t.value().doubleValue() >= dust)
            .toList();
    List<Trade> wanted = trades.stream().filter(t -> t.side() == Side.BUY).toList();
    BigDecimal cashKept = FlowPlanner.dollars(size * weights.getOrDefault(USD, 0.0));
    BigDecimal cash = pool.cash().add(Trade.total(sales)).subtract(cashKept);
    return new Plan(
        Holdings.of(toDividend), sales, Purchases.spending(cash, wanted, dust), cashKept);
  }

  /** Brings the basket alone to its weights. The dividend part gives up nothing but its dollars. */
  public static Plan planBasket(Pool pool, Map<String, Double> weights, double dust) {
    Holdings dollars = Holdings.of(USD, pool.dividend().get(USD).negate());
    Pool basket = new Pool(pool.moved(dollars).basket(), Holdings.NONE, pool.quotes());
    return plan(basket, new Allocation(weights, Map.of()), dust).afterMoving(dollars);
  }

  /** The shares that a part holds beyond its weight; negative if it holds too few. */
  private static BigDecimal excess(
      Holdings held, String symbol, double size, Map<String, Double> weights, Quotes quotes) {
    return held.get(symbol)
        .subtract(FlowPlanner.shares(symbol, size * weights.getOrDefault(symbol, 0.0), quotes));
  }

  private static BigDecimal crossed(BigDecimal basketExcess, BigDecimal dividendExcess) {
    if (basketExcess.signum() * dividendExcess.signum() >= 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal shares = basketExcess.abs().min(dividendExcess.abs());
    return basketExcess.signum() > 0 ? shares : shares.negate();
  }

  private static Trade closing(Source part, String symbol, BigDecimal excess, Quotes quotes) {
    return Trade.ofShares(
        part,
        symbol,
        excess.signum() > 0 ? Side.SELL : Side.BUY,
        excess.abs(),
        quotes.price(symbol));
  }

  private static Map<String, Double> tradable(Map<String, Double> byAsset, Quotes quotes) {
    Map<String, Double> tradable = new TreeMap<>(byAsset);
    tradable.keySet().removeIf(asset -> !quotes.isTradable(asset));
    return tradable;
  }
}
