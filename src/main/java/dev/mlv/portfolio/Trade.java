package dev.mlv.portfolio;

import dev.mlv.common.Assets;
import java.math.BigDecimal;
import java.util.List;

/**
 * An intended trade. A sale is for its quantity, and a purchase by the pool is for its value, so
 * that neither can take more than the book holds, whatever the price turns out to be.
 */
public record Trade(
    Source source,
    String symbol,
    Side side,
    BigDecimal quantity,
    BigDecimal price,
    BigDecimal value) {
  /** The smallest purchase, in dollars, that a broker accepts. */
  public static final BigDecimal PURCHASE_MIN = BigDecimal.ONE;

  public static Trade ofShares(
      Source source, String symbol, Side side, BigDecimal quantity, BigDecimal price) {
    return new Trade(
        source,
        symbol,
        side,
        quantity,
        price,
        Assets.roundDown(Assets.USD, quantity.multiply(price)));
  }

  public static Trade purchase(Source source, String symbol, BigDecimal dollars, BigDecimal price) {
    BigDecimal value = Assets.roundDown(Assets.USD, dollars);
    return new Trade(
        source, symbol, Side.BUY, Assets.divideDown(symbol, value, price), price, value);
  }

  public static BigDecimal total(List<Trade> trades) {
    return trades.stream().map(Trade::value).reduce(new BigDecimal("0.00"), BigDecimal::add);
  }

  /**
   * Whether it spends the pool's dollars, and must therefore wait for the sales that raise them.
   */
  public boolean spendsPoolCash() {
    return side == Side.BUY && source.isPool();
  }
}
