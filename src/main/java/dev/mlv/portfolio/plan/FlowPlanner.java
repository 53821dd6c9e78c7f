package dev.mlv.portfolio.plan;

import static dev.mlv.common.Assets.USD;

import dev.mlv.common.Assets;
import dev.mlv.ledger.Holdings;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.portfolio.Weights;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Invests what has come into the pool, and leaves drift to the next rebalance.
 *
 * <p>Shares and currencies that arrived are sold down to their weight. Dollars top up the positions
 * that are furthest below theirs, so a small inflow makes a few trades and not hundreds.
 */
public final class FlowPlanner {
  private record Gap(String symbol, double weight, double value) {
    /** The portfolio value at which this position would be exactly at its target weight. */
    double level() {
      return value / weight;
    }
  }

  private FlowPlanner() {}

  /**
   * Plans one day's flows.
   *
   * @param home the part that takes inflows; if it is the dividend part, the basket is emptied
   * @param weights what that part should hold, summing to 1
   * @param arrived the assets that came in
   * @param dust the dollars below which a trade is skipped
   */
  public static Plan plan(
      Pool pool, Source home, Map<String, Double> weights, Set<String> arrived, double dust) {
    Holdings toDividend =
        home == Source.DIVIDEND
            ? pool.basket()
            : Holdings.of(USD, pool.dividend().get(USD).negate());
    Holdings held = pool.moved(toDividend).of(home);
    Map<String, Double> values = pool.values(held);
    double total = Weights.total(values);
    Quotes quotes = pool.quotes();

    List<Trade> sales = new ArrayList<>();
    for (String symbol : new TreeSet<>(arrived)) {
      if (!symbol.equals(USD) && quotes.isTradable(symbol)) {
        BigDecimal wanted = shares(symbol, total * weights.getOrDefault(symbol, 0.0), quotes);
        Trade sale =
            Trade.ofShares(
                home, symbol, Side.SELL, held.get(symbol).subtract(wanted), quotes.price(symbol));
        if (sale.value().doubleValue() >= dust) {
          sales.add(sale);
        }
      }
    }

    List<Gap> gaps = new ArrayList<>();
    Set<String> sold = sales.stream().map(Trade::symbol).collect(Collectors.toSet());
    weights.forEach(
        (symbol, weight) -> {
          if (!symbol.equals(USD)
              && weight > 0
              && quotes.isTradable(symbol)
              && !sold.contains(symbol)) {
            gaps.add(new Gap(symbol, weight, values.getOrDefault(symbol, 0.0)));
          }
        });
    BigDecimal cashKept = dollars(total * weights.getOrDefault(USD, 0.0));
    BigDecimal cash = held.get(USD).add(Trade.total(sales)).subtract(cashKept);
    List<Trade> wanted = topUp(home, gaps, cash.doubleValue(), quotes);
    return new Plan(toDividend, sales, Purchases.spending(cash, wanted, dust), cashKept);
  }

  /** Raises the lowest positions to one common level, as high as the cash reaches. */
  private static List<Trade> topUp(Source home, List<Gap> gaps, double cash, Quotes quotes) {
    gaps.sort(Comparator.comparingDouble(Gap::level).thenComparing(Gap::symbol));
    double value = cash;
    double weight = 0;
    int raised = 0;
    while (raised < gaps.size() && (raised == 0 || gaps.get(raised).level() < value / weight)) {
      value += gaps.get(raised).value();
      weight += gaps.get(raised).weight();
      raised++;
    }
    List<Trade> purchases = new ArrayList<>();
    for (Gap gap : gaps.subList(0, raised)) {
      double amount = Math.max(0, gap.weight() * value / weight - gap.value());
      purchases.add(
          Trade.purchase(home, gap.symbol(), dollars(amount), quotes.price(gap.symbol())));
    }
    return purchases;
  }

  static BigDecimal shares(String symbol, double dollars, Quotes quotes) {
    return BigDecimal.valueOf(dollars)
        .divide(quotes.price(symbol), quotes.places(symbol), RoundingMode.DOWN);
  }

  static BigDecimal dollars(double amount) {
    return Assets.roundDown(USD, BigDecimal.valueOf(amount));
  }
}
