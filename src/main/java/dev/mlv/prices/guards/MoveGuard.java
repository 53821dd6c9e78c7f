package dev.mlv.prices.guards;

import static java.util.Objects.requireNonNull;

import dev.mlv.common.Asset;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.Instruments;
import dev.mlv.marketdata.Closes;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.springframework.stereotype.Service;

/** The limit on a price's move against the basket, for closes and intraday prices alike. */
@Service
public class MoveGuard {

  private final Settings settings;
  private final BasketWeights basket;

  MoveGuard(Settings settings, BasketWeights basket) {
    this.settings = settings;
    this.basket = basket;
  }

  /**
   * The prices that moved too far, each with a sentence that says so.
   *
   * @param prices raw prices of the date by symbol. Give all that are known, not only the newest:
   *     while they cover less than half the weight, the basket is taken not to have moved
   */
  public Map<String, String> jumps(
      MarketSnapshot market, LocalDate date, Map<String, Double> prices) {
    Map<Integer, String> quoted = market.quotedBy(prices.keySet(), date);
    double[] byInstrument = filled(market, Double.NaN);
    quoted.forEach(
        (instrument, symbol) -> byInstrument[instrument] = requireNonNull(prices.get(symbol)));
    JumpLimit moves = moves(market, date, instrument -> byInstrument[instrument]);
    Map<String, String> jumps = new TreeMap<>();
    quoted.forEach(
        (instrument, symbol) ->
            moves
                .jump(instrument, byInstrument[instrument])
                .ifPresent(jump -> jumps.put(symbol, jump.description())));
    return jumps;
  }

  /** Before the first fixing, all instruments weigh the same. */
  JumpLimit moves(MarketSnapshot market, LocalDate date, IntToDoubleFunction prices) {
    Map<Asset, Double> latest = basket.latest(market);
    double[] weights = filled(market, latest.isEmpty() ? 1 : 0);
    latest.forEach(
        (asset, weight) -> {
          int instrument = market.instruments().pricing(asset);
          if (instrument != Instruments.UNKNOWN) {
            weights[instrument] = weight;
          }
        });
    return new JumpLimit(market, date, prices, weights, moveMax());
  }

  /** Warnings about stored closes of a period, against a basket of equal weights. */
  public List<String> storedJumps(
      MarketSnapshot market, LocalDate from, LocalDate through, IntPredicate wanted) {
    Closes closes = market.closes();
    double[] weights = filled(market, 1);
    double moveMax = moveMax();
    List<String> jumps = new ArrayList<>();
    for (int day = closes.dayOnOrBefore(from.minusDays(1)) + 1;
        day <= closes.dayOnOrBefore(through);
        day++) {
      int today = day;
      LocalDate date = market.dates().get(day);
      JumpLimit moves = new JumpLimit(market, date, i -> closes.close(today, i), weights, moveMax);
      for (int instrument = 0; instrument < weights.length; instrument++) {
        if (wanted.test(instrument) && !Double.isNaN(closes.close(day, instrument))) {
          moves
              .jump(instrument, closes.close(day, instrument))
              .map(JumpLimit.Jump::description)
              .ifPresent(jumps::add);
        }
      }
    }
    return jumps;
  }

  private double moveMax() {
    return settings.get(GuardSettings.MOVE_MAX).doubleValue();
  }

  private static double[] filled(MarketSnapshot market, double value) {
    double[] values = new double[market.instruments().count()];
    Arrays.fill(values, value);
    return values;
  }
}
