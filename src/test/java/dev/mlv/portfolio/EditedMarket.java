package dev.mlv.portfolio;

import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticMarket;
import java.time.LocalDate;

/** A synthetic market that a test can alter, by day and asset, before it is used. */
public final class EditedMarket {
  public final double[][] closes;
  public final double[][] dividends;
  private final PriceHistory original;

  public EditedMarket(long seed, int stocks, int days) {
    original = SyntheticMarket.generate(seed, stocks, LocalDate.of(2020, 1, 6), days);
    closes = new double[days][stocks + 1];
    dividends = new double[days][stocks + 1];
    for (int day = 0; day < days; day++) {
      for (int asset = 0; asset <= stocks; asset++) {
        closes[day][asset] = original.close(day, asset);
        dividends[day][asset] = original.dividend(day, asset);
      }
    }
  }

  public EditedMarket withoutDividends() {
    for (int day = 0; day < dividends.length; day++) {
      dividends[day] = new double[dividends[day].length];
    }
    return this;
  }

  /** Pays a share of the previous close. */
  public EditedMarket pay(int asset, int day, double share) {
    dividends[day][asset] = share * closes[day - 1][asset];
    return this;
  }

  /** Removes the closes from the first day up to, but not including, the last. */
  public EditedMarket unlist(int asset, int first, int last) {
    for (int day = first; day < last; day++) {
      closes[day][asset] = Double.NaN;
      dividends[day][asset] = 0;
    }
    return this;
  }

  public PriceHistory history() {
    return new PriceHistory(original.dates(), original.symbols(), closes, dividends);
  }
}
