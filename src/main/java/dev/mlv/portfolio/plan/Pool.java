package dev.mlv.portfolio.plan;

import static dev.mlv.common.Assets.USD;

import dev.mlv.ledger.Holdings;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.portfolio.Weights;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;

/** The two parts of the pool, and their prices. */
public record Pool(Holdings basket, Holdings dividend, Quotes quotes) {
  public Holdings of(Source part) {
    return part == Source.DIVIDEND ? dividend : basket;
  }

  public Holdings whole() {
    return basket.plus(dividend);
  }

  public BigDecimal cash() {
    return basket.get(USD).add(dividend.get(USD));
  }

  public double value() {
    return Weights.total(values(basket)) + Weights.total(values(dividend));
  }

  /** Each position in dollars. */
  public Map<String, Double> values(Holdings holdings) {
    Map<String, Double> values = new TreeMap<>();
    holdings
        .amounts()
        .forEach(
            (asset, amount) ->
                values.put(asset, amount.doubleValue() * quotes.price(asset).doubleValue()));
    return values;
  }

  /**
   * After moving assets from the basket to the dividend part; negative amounts go the other way.
   */
  public Pool moved(Holdings toDividend) {
    return new Pool(
        basket.plus(toDividend.slice(BigDecimal.ONE.negate(), BigDecimal.ONE)),
        dividend.plus(toDividend),
        quotes);
  }

  /** As it would stand if the plan were filled in full, at these prices and no cost. */
  public Pool after(Plan plan) {
    Pool moved = moved(plan.toDividend());
    Holdings basketChange = change(plan, Source.BASKET);
    Holdings dividendChange = change(plan, Source.DIVIDEND);
    Pool traded =
        new Pool(moved.basket.plus(basketChange), moved.dividend.plus(dividendChange), quotes);
    return traded.moved(Holdings.of(USD, traded.dividend.get(USD).negate()));
  }

  private static Holdings change(Plan plan, Source part) {
    Map<String, BigDecimal> change = new TreeMap<>();
    for (Trade trade : plan.trades()) {
      if (trade.source() == part) {
        boolean buys = trade.side() == Side.BUY;
        change.merge(
            trade.symbol(), buys ? trade.quantity() : trade.quantity().negate(), BigDecimal::add);
        change.merge(USD, buys ? trade.value().negate() : trade.value(), BigDecimal::add);
      }
    }
    return Holdings.of(change);
  }
}
