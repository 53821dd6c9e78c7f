package dev.mlv.portfolio.plan;

import dev.mlv.common.Assets;
import dev.mlv.portfolio.Trade;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Sizes purchases to the cash that there is. */
public final class Purchases {
  private Purchases() {}

  /**
   * Scales the purchases so that they spend the cash and no more. Those that would be dust are
   * dropped, the smallest first, and the others share what they would have cost.
   */
  public static List<Trade> spending(BigDecimal cash, List<Trade> wanted, double dust) {
    List<Trade> largestFirst = new ArrayList<>(wanted);
    largestFirst.sort(Comparator.comparing(Trade::value).reversed());
    BigDecimal least = Assets.roundUp(Assets.USD, BigDecimal.valueOf(dust));
    BigDecimal total = BigDecimal.ZERO;
    int kept = 0;
    for (Trade trade : largestFirst) {
      BigDecimal withIt = total.add(trade.value());
      if (trade.value().signum() == 0
          || trade.value().multiply(cash).compareTo(least.multiply(withIt)) < 0) {
        break;
      }
      total = withIt;
      kept++;
    }
    // Each takes its share of what is left, so that no cent is lost to rounding.
    List<Trade> sized = new ArrayList<>();
    BigDecimal left = cash;
    for (Trade trade : largestFirst.subList(0, kept)) {
      BigDecimal dollars = Assets.divideDown(Assets.USD, left.multiply(trade.value()), total);
      sized.add(Trade.purchase(trade.source(), trade.symbol(), dollars, trade.price()));
      left = left.subtract(dollars);
      total = total.subtract(trade.value());
    }
    return sized;
  }
}
