package dev.mlv.market;

import dev.mlv.common.Assets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A made-up stock market, the same for one seed on every machine.
 *
 * <p>A stock's daily log return is a market factor, its sector's factor and its own noise, all
 * fat-tailed and scaled by a turbulence that comes and goes. Most stocks pay a quarterly dividend,
 * by which their price falls on the ex-date. Asking for more days or more stocks leaves the others
 * as they were.
 */
public final class SyntheticMarket {
  private static final int SECTORS = 11;
  static final int YEAR_DAYS = 252;
  private static final int QUARTER_DAYS = 63;
  private static final double DRIFT = 0.07 / YEAR_DAYS;
  private static final double MARKET_VOLATILITY = 0.008;
  private static final double SECTOR_VOLATILITY = 0.005;
  private static final double TURBULENCE_MEMORY = 0.97;
  private static final double TURBULENCE_SHOCK = 0.07;
  private static final int TAIL_DEGREES = 4;

  /** Keeps each day's move short of what the price checks would hold for review. */
  private static final double RETURN_MAX = 0.2;

  private final double[] turbulence;
  private final double[] market;
  private final double[][] sectors;
  private final double[][] closes;
  private final double[][] dividends;

  private SyntheticMarket(Random random, int stocks, int days) {
    turbulence = new double[days];
    market = new double[days];
    sectors = new double[days][SECTORS];
    closes = new double[days][stocks + 1];
    dividends = new double[days][stocks + 1];
    double level = 0;
    for (int day = 0; day < days; day++) {
      level = TURBULENCE_MEMORY * level + TURBULENCE_SHOCK * random.nextGaussian();
      turbulence[day] = StrictMath.exp(level);
      market[day] = MARKET_VOLATILITY * fatTailed(random);
      for (int sector = 0; sector < SECTORS; sector++) {
        sectors[day][sector] = SECTOR_VOLATILITY * fatTailed(random);
      }
      closes[day][0] = 1;
    }
  }

  /** Dollar prices of SYN001, SYN002 and so on, for that many weekdays from the first date. */
  public static PriceHistory generate(long seed, int stocks, LocalDate firstDate, int days) {
    var seeds = new Random(seed);
    var generated = new SyntheticMarket(new Random(seeds.nextLong()), stocks, days);
    var symbols = new ArrayList<>(List.of(Assets.USD));
    for (int asset = 1; asset <= stocks; asset++) {
      symbols.add(String.format(Locale.ROOT, "SYN%03d", asset));
      generated.addStock(asset, new Random(seeds.nextLong()));
    }
    List<LocalDate> dates =
        Stream.iterate(firstDate, date -> date.plusDays(1))
            .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
            .limit(days)
            .toList();
    return new PriceHistory(dates, symbols, generated.closes, generated.dividends);
  }

  private void addStock(int asset, Random random) {
    double beta = 0.5 + random.nextDouble();
    double ownVolatility = 0.006 * StrictMath.pow(3.5, random.nextDouble());
    double yearlyYield = asset % 5 == 0 ? 0 : 0.005 + 0.055 * random.nextDouble();
    int exDay = random.nextInt(QUARTER_DAYS);
    double price = 20 * StrictMath.pow(15, random.nextDouble());
    for (int day = 0; day < closes.length; day++) {
      double shock =
          beta * market[day] + sectors[day][asset % SECTORS] + ownVolatility * fatTailed(random);
      double move = Math.max(-RETURN_MAX, Math.min(RETURN_MAX, DRIFT + turbulence[day] * shock));
      price *= StrictMath.exp(move);
      if (day > 0 && day % QUARTER_DAYS == exDay) {
        dividends[day][asset] = quoted(price * yearlyYield / 4);
        price -= dividends[day][asset];
      }
      closes[day][asset] = quoted(price);
    }
  }

  /** Student's t, scaled to a variance of 1. */
  static double fatTailed(Random random) {
    double chiSquared = 0;
    for (int i = 0; i < TAIL_DEGREES; i++) {
      double normal = random.nextGaussian();
      chiSquared += normal * normal;
    }
    return random.nextGaussian() * Math.sqrt((TAIL_DEGREES - 2) / chiSquared);
  }

  /** Four decimal places, so that a price survives a file or the database unchanged. */
  static double quoted(double amount) {
    return Math.rint(amount * 10_000) / 10_000;
  }
}
