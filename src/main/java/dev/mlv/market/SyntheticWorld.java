package dev.mlv.market;

import dev.mlv.common.Assets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A made-up world of stocks, currencies and gold whose true real values are known, the same for one
 * seed on every machine.
 *
 * <p>The stocks' real values are the prices of a {@link SyntheticMarket}, so they share its market
 * factor and pay its dividends. The real value of each currency and of gold wanders on its own, and
 * the currencies lose some to inflation. A price is a real value over the dollar's. Asking for more
 * days or more stocks leaves the others as they were.
 */
public final class SyntheticWorld {
  /**
   * A currency or a metal: its first dollar price, and its real value's yearly drift and
   * volatility.
   */
  private record Money(
      String symbol, AssetClass assetClass, double price, double drift, double volatility) {}

  private static final Money DOLLAR = currency(Assets.USD, 1, 0.02, 0.065);
  private static final List<Money> OTHERS =
      List.of(
          currency("EUR", 1.12, 0.02, 0.045),
          currency("JPY", 0.0085, 0.005, 0.085),
          currency("GBP", 1.31, 0.025, 0.06),
          currency("CHF", 1.05, 0.005, 0.055),
          currency("CAD", 0.76, 0.02, 0.05),
          currency("AUD", 0.71, 0.025, 0.07),
          currency("NZD", 0.66, 0.025, 0.075),
          currency("SEK", 0.107, 0.02, 0.065),
          currency("NOK", 0.112, 0.025, 0.075),
          new Money("XAU", AssetClass.METAL, 1600, 0, 0.14));

  /** As central banks publish rates, and so that a price survives a file or the database. */
  private static final MathContext RATE_DIGITS = new MathContext(6);

  private final PriceHistory history;
  private final double[] dollarValues;

  private SyntheticWorld(PriceHistory history, double[] dollarValues) {
    this.history = history;
    this.dollarValues = dollarValues;
  }

  /**
   * SYN001, SYN002 and so on, nine currencies and gold, for that many of New York's trading days.
   */
  public static SyntheticWorld generate(long seed, int stocks, LocalDate firstDate, int days) {
    PriceHistory real = SyntheticMarket.generate(seed, stocks, firstDate, days);
    // The stocks draw from the seed itself, so the rest draw from its complement.
    var seeds = new Random(~seed);
    double[] dollar = realValues(DOLLAR, new Random(seeds.nextLong()), days);
    List<String> symbols = new ArrayList<>(real.symbols());
    List<InstrumentTerms> terms =
        new ArrayList<>(symbols.stream().map(InstrumentTerms::defaultsFor).toList());
    double[][] closes = new double[days][symbols.size() + OTHERS.size()];
    double[][] dividends = new double[days][symbols.size() + OTHERS.size()];
    for (int day = 0; day < days; day++) {
      closes[day][0] = 1;
      for (int stock = 1; stock <= stocks; stock++) {
        closes[day][stock] = SyntheticMarket.quoted(real.close(day, stock) / dollar[day]);
        dividends[day][stock] = SyntheticMarket.quoted(real.dividend(day, stock) / dollar[day]);
      }
    }
    for (Money money : OTHERS) {
      double[] values = realValues(money, new Random(seeds.nextLong()), days);
      for (int day = 0; day < days; day++) {
        closes[day][symbols.size()] =
            new BigDecimal(values[day] / dollar[day], RATE_DIGITS).doubleValue();
      }
      symbols.add(money.symbol());
      terms.add(new InstrumentTerms(money.assetClass(), Assets.USD, null));
    }
    List<LocalDate> dates =
        Stream.iterate(firstDate, date -> date.plusDays(1))
            .filter(NyseRules::isOpen)
            .limit(days)
            .toList();
    return new SyntheticWorld(
        new PriceHistory(dates, symbols, closes, dividends).withTerms(terms), dollar);
  }

  /** Dollar prices and dividends, with each asset's terms. */
  public PriceHistory history() {
    return history;
  }

  /** What the asset is truly worth, in a unit that costs a dollar on the first day. */
  public double realValue(int day, int asset) {
    return history.close(day, asset) * dollarValues[day];
  }

  /** The dollar price of that unit, which a perfect coin would follow. */
  public double unitPrice(int day) {
    return 1 / dollarValues[day];
  }

  private static double[] realValues(Money money, Random random, int days) {
    double drift = money.drift() / SyntheticMarket.YEAR_DAYS;
    double volatility = money.volatility() / Math.sqrt(SyntheticMarket.YEAR_DAYS);
    double[] values = new double[days];
    double value = money.price();
    for (int day = 0; day < days; day++) {
      values[day] = value;
      value *= StrictMath.exp(drift + volatility * SyntheticMarket.fatTailed(random));
    }
    return values;
  }

  private static Money currency(String symbol, double price, double inflation, double volatility) {
    return new Money(symbol, AssetClass.CURRENCY, price, -inflation, volatility);
  }
}
