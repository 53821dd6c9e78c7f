package dev.mlv.prices.guards;

import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionEffect;
import dev.mlv.market.PriceDecimals;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Measures one day's prices against the basket, each from its instrument's last good close and
 * after the corporate actions since.
 */
final class JumpLimit {
  /** How far a stock may move by itself on the day of its reverse split. */
  private static final double SPLIT_TOLERANCE = 0.1;

  /** A move beyond the limit, with a sentence that says so. */
  record Jump(String description, boolean isLikeReverseSplit) {}

  private final MarketSnapshot market;
  private final LocalDate date;
  private final IntToDoubleFunction prices;
  private final double[] weights;
  private final double moveMax;
  private final int dayBefore;
  private final Map<Integer, Period> periods = new HashMap<>();

  /**
   * Prepares to judge prices of the date.
   *
   * @param prices that day's, by instrument, good and bad alike; NaN where there is none
   * @param weights the basket's, by instrument
   */
  JumpLimit(
      MarketSnapshot market,
      LocalDate date,
      IntToDoubleFunction prices,
      double[] weights,
      double moveMax) {
    this.market = market;
    this.date = date;
    this.prices = prices;
    this.weights = weights;
    this.moveMax = moveMax;
    this.dayBefore = market.closes().dayOnOrBefore(date.minusDays(1));
  }

  /** The move to this price, if it is beyond the limit. A first price is no move. */
  Optional<Jump> jump(int instrument, double price) {
    int since = market.closes().lastPriced(dayBefore, instrument);
    if (since < 0) {
      return Optional.empty();
    }
    Period period = periods.computeIfAbsent(since, Period::new);
    double logMove = period.logMove(instrument, price) - period.basket;
    if (isPlausible(logMove)) {
      return Optional.empty();
    }
    String description =
        String.format(
            Locale.ROOT,
            "%s went from %s on %s to %s on %s: %+,.0f%% against the basket, which no known corporate action explains.",
            market.instruments().label(instrument, date),
            PriceDecimals.text(market.closes().close(since, instrument)),
            market.dates().get(since),
            PriceDecimals.text(price),
            date,
            100 * Math.expm1(logMove));
    return Optional.of(
        new Jump(description, isLikeReverseSplit(Math.exp(logMove), since < dayBefore)));
  }

  /**
   * A rise to about twice the price, or another whole multiple. After days without a good close the
   * multiple need not be whole, or a held price would be let through once it had drifted.
   */
  private static boolean isLikeReverseSplit(double factor, boolean afterGap) {
    return factor >= 2 * (1 - SPLIT_TOLERANCE)
        && (afterGap || Math.abs(factor / Math.rint(factor) - 1) <= SPLIT_TOLERANCE);
  }

  private boolean isPlausible(double logMove) {
    return Math.abs(Math.expm1(logMove)) <= moveMax;
  }

  /** From the close of an earlier day to the date. */
  private final class Period {
    private final int start;

    /** By instrument: the shares that one share has become, and the dollars it has thrown off. */
    private final double[] shares = new double[weights.length];

    private final double[] proceeds = new double[weights.length];
    private final double basket;

    Period(int start) {
      this.start = start;
      Arrays.fill(shares, 1);
      market.actions().between(market.dates().get(start), date).forEach(this::allowFor);
      this.basket = basketLogMove();
    }

    private void allowFor(RecordedAction recorded) {
      int instrument = recorded.instrument();
      ActionEffect effect = recorded.effect();
      if (effect.cancelsShares()) {
        return;
      }
      shares[instrument] *= effect.split().value();
      proceeds[instrument] += shares[instrument] * effect.cash().doubleValue();
      double child =
          effect.received().isZero() ? Double.NaN : prices.applyAsDouble(recorded.newInstrument());
      if (!Double.isNaN(child)) {
        proceeds[instrument] += shares[instrument] * effect.received().value() * child;
      }
    }

    double logMove(int instrument, double price) {
      double worth = shares[instrument] * price + proceeds[instrument];
      return Math.log(worth / market.closes().close(start, instrument));
    }

    /**
     * The weighted mean of the moves near the median, so that a wild price cannot drag the basket
     * along. It is 0 if most of the basket has no price yet, and if it is itself beyond the limit:
     * a whole feed in cents must not pass for a rally.
     */
    private double basketLogMove() {
      int[] members =
          IntStream.range(0, weights.length)
              .filter(i -> weights[i] > 0 && !Double.isNaN(market.closes().close(start, i)))
              .toArray();
      double[] moves =
          Arrays.stream(members).mapToDouble(i -> logMove(i, prices.applyAsDouble(i))).toArray();
      double[] sorted = Arrays.stream(moves).filter(Double::isFinite).sorted().toArray();
      double median = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
      double weight = 0;
      double counted = 0;
      double sum = 0;
      for (int m = 0; m < members.length; m++) {
        weight += weights[members[m]];
        if (isPlausible(moves[m] - median)) {
          counted += weights[members[m]];
          sum += weights[members[m]] * moves[m];
        }
      }
      return counted > weight / 2 && isPlausible(sum / counted) ? sum / counted : 0;
    }
  }
}
