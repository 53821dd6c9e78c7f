package dev.mlv.index;

import dev.mlv.market.PriceHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small seeded markets whose real returns are known. */
public final class Markets {
  static final LocalDate FIRST_DATE = LocalDate.of(2020, 1, 1);

  private Markets() {}

  /** Heavy-tailed real returns, by day and asset, with volatilities up to {@code spread} apart. */
  static double[][] realReturns(long seed, int days, int assets, double spread) {
    var random = new Random(seed);
    double[] volatilities = random.doubles(assets).map(u -> 0.004 * Math.pow(spread, u)).toArray();
    double[][] returns = new double[days][assets];
    for (double[] day : returns) {
      double turbulence = Math.exp(0.5 * random.nextGaussian());
      Arrays.setAll(day, asset -> turbulence * volatilities[asset] * random.nextGaussian());
    }
    return returns;
  }

  /** The closes that those real returns give, quoted in asset 0. */
  static double[][] closes(double[][] realReturns) {
    double[][] closes = new double[realReturns.length][realReturns[0].length];
    Arrays.setAll(closes[0], asset -> 1 + 10 * asset);
    for (int day = 1; day < closes.length; day++) {
      double[] before = closes[day - 1];
      double[] real = realReturns[day];
      Arrays.setAll(closes[day], asset -> before[asset] * Math.exp(real[asset] - real[0]));
    }
    return closes;
  }

  public static double[][] closes(long seed, int days, int assets) {
    return closes(realReturns(seed, days, assets, 5));
  }

  static List<String> symbols(int assets) {
    return IntStream.range(0, assets).mapToObj(a -> a == 0 ? "USD" : "S" + a).toList();
  }

  public static PriceHistory history(double[][] closes) {
    return history(closes, symbols(closes[0].length));
  }

  static PriceHistory history(double[][] closes, List<String> symbols) {
    var dates = FIRST_DATE.datesUntil(FIRST_DATE.plusDays(closes.length)).toList();
    return new PriceHistory(dates, symbols, closes, new double[closes.length][symbols.size()]);
  }
}
