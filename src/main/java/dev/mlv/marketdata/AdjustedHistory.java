package dev.mlv.marketdata;

import dev.mlv.common.Asset;
import dev.mlv.common.Assets;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionEffect;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.PriceHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Turns raw closes into a history in the shares of its last day, walking backward. Used once. */
final class AdjustedHistory {
  private final MarketSnapshot market;
  private final Closes closes;
  private final int[] instruments;
  private final List<String> symbols = new ArrayList<>(List.of(Assets.USD));

  private final List<InstrumentTerms> terms = new ArrayList<>(List.of(InstrumentTerms.DOLLAR));

  /** Each known instrument's column in the history; 0, the dollar's, if it has none. */
  private final int[] columns;

  /** By column: how many of the last day's shares one share of the day in hand is worth. */
  private final double[] ratios;

  AdjustedHistory(MarketSnapshot market, int[] instruments, Function<Asset, String> names) {
    this.market = market;
    this.closes = market.closes();
    this.instruments = instruments;
    this.columns = new int[market.instruments().count()];
    this.ratios = new double[instruments.length + 1];
    Arrays.fill(ratios, 1);
    for (int instrument : instruments) {
      columns[instrument] = symbols.size();
      terms.add(market.instruments().terms(instrument));
      symbols.add(names.apply(market.instruments().asset(instrument)));
    }
  }

  /** The stored days from {@code first} to {@code last}, both included. */
  PriceHistory history(int first, int last) {
    double[][] quoted = new double[last - first + 1][];
    double[][] dividends = new double[quoted.length][];
    for (int day = last; day >= first; day--) {
      quoted[day - first] = closesOf(day);
      dividends[day - first] = undoActions(day, last);
    }
    return new PriceHistory(closes.dates().subList(first, last + 1), symbols, quoted, dividends)
        .withTerms(terms);
  }

  private double[] closesOf(int day) {
    double[] row = new double[ratios.length];
    row[0] = 1;
    for (int column = 1; column < row.length; column++) {
      row[column] = closes.close(day, instruments[column - 1]) / ratios[column];
    }
    return row;
  }

  /** Steps back over the day's actions, and returns its dividends. */
  private double[] undoActions(int day, int last) {
    double[] dividends = new double[ratios.length];
    List<RecordedAction> actions = market.actionsOn(closes.dates().get(day));
    for (int i = actions.size() - 1; i >= 0; i--) {
      RecordedAction recorded = actions.get(i);
      int column = columns[recorded.instrument()];
      ActionEffect effect = recorded.effect();
      if (column == 0 || effect.cancelsShares()) {
        continue;
      }
      dividends[column] += effect.cash().doubleValue() / ratios[column];
      ratios[column] *= adjustment(closes, recorded, day, last);
    }
    return dividends;
  }

  /** What the action divides earlier prices by, going by the closes up to the last day. */
  static double adjustment(Closes closes, RecordedAction recorded, int exDay, int last) {
    ActionEffect effect = recorded.effect();
    boolean spinsOff = !effect.received().isZero() && !effect.cancelsShares();
    return effect.split().value() * (spinsOff ? spinOffRatio(closes, recorded, exDay, last) : 1);
  }

  /** Parent and child together over the parent alone, on the first day that prices both. */
  private static double spinOffRatio(Closes closes, RecordedAction spinOff, int exDay, int last) {
    double shares = spinOff.effect().received().value();
    for (int day = exDay; day <= Math.min(last, exDay + PriceHistory.CARRY_DAYS_MAX); day++) {
      double ratio =
          1
              + shares
                  * closes.close(day, spinOff.newInstrument())
                  / closes.close(day, spinOff.instrument());
      if (!Double.isNaN(ratio)) {
        return ratio;
      }
    }
    return 1;
  }
}
