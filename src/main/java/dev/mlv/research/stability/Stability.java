package dev.mlv.research.stability;

import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.index.IndexPath;
import dev.mlv.market.PriceHistory;
import dev.mlv.research.stability.Countries.Country;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** How far the purchasing power of a coin moves, beside that of each asset that is not a stock. */
public final class Stability {
  public static final String COIN = "MLV";

  /**
   * The geometric mean of the countries' baskets. No unit can be steadier, and it is known only
   * afterwards.
   */
  public static final String FLOOR = "floor";

  static final int YEAR = 12;

  /** The lengths of the periods over which a change is measured, in months. */
  static final List<Integer> HORIZONS = List.of(1, YEAR, 5 * YEAR);

  /**
   * The result, as {@code --json} prints it.
   *
   * @param units each unit's error by the months of a period, where any period counts
   */
  public record Errors(List<String> countries, Map<String, Map<Integer, Double>> units) {}

  private final IndexPath path;
  private final List<LocalDate> dates;
  private final List<String> countries;

  /** The symbol of each country's currency, which may have a suffix. */
  private final List<String> currencySymbols;

  private final Map<String, PurchasingPower> units = new LinkedHashMap<>();

  /** {@code points} is the computed path. Warns of the months that cannot be used. */
  public Stability(
      IndexPath path,
      List<IndexPath.Point> points,
      Countries countries,
      Consumer<String> warnings) {
    PriceHistory history = path.history();
    var ends = new MonthEnds(history, points);
    this.path = path;
    this.dates = ends.dates();
    this.countries = countries.all().stream().map(Country::currency).toList();
    this.currencySymbols =
        countries.all().stream().map(country -> history.symbols().get(country.asset())).toList();
    List<double[]> baskets = new ArrayList<>();
    for (Country country : countries.all()) {
      double[] rate = ends.logPrice(country.asset());
      warnOfGaps(
          country.currency() + " has no price index", country.levels(), "any unit", warnings);
      warnOfGaps(country.currency() + " has no exchange rate", rate, "any unit", warnings);
      baskets.add(
          IntStream.range(0, rate.length)
              .mapToDouble(month -> Math.log(country.levels()[month]) + rate[month])
              .toArray());
    }
    double[] floor =
        IntStream.range(0, dates.size())
            .mapToDouble(
                month -> baskets.stream().mapToDouble(cost -> cost[month]).average().orElseThrow())
            .toArray();
    units.put(COIN, new PurchasingPower(COIN, ends.logCoinPrice(), baskets));
    units.put(FLOOR, new PurchasingPower(FLOOR, floor, baskets));
    for (int asset = 0; asset < history.symbols().size(); asset++) {
      String symbol = history.symbols().get(asset);
      if (!Countries.isStock(history, asset) || currencySymbols.contains(symbol)) {
        double[] price = ends.logPrice(asset);
        units.putIfAbsent(symbol, new PurchasingPower(symbol, price, baskets));
        if (!currencySymbols.contains(symbol)) {
          warnOfGaps(symbol + " has no price", price, "it", warnings);
        }
      }
    }
    if (horizons().isEmpty()) {
      throw Refusal.invalid(
          "From %s to %s there are no two month ends in a row for which %s all have a price index and an exchange rate."
              .formatted(
                  points.get(0).date(),
                  dates.get(dates.size() - 1),
                  String.join(", ", this.countries)));
    }
    horizons().stream()
        .filter(months -> coin().periods(months) <= months)
        .forEach(
            months ->
                warnings.accept(
                    "The errors over %s say little: fewer than two separate periods of that length count."
                        .formatted(length(months))));
  }

  public Errors errors() {
    Map<String, Map<Integer, Double>> errors = new LinkedHashMap<>();
    units.forEach(
        (name, unit) -> {
          Map<Integer, Double> byMonths = new TreeMap<>();
          HORIZONS.stream()
              .filter(months -> unit.periods(months) > 0)
              .forEach(months -> byMonths.put(months, unit.error(months)));
          errors.put(name, byMonths);
        });
    return new Errors(countries, errors);
  }

  IndexPath path() {
    return path;
  }

  List<LocalDate> dates() {
    return dates;
  }

  List<String> countries() {
    return countries;
  }

  /** Those of the {@link #HORIZONS} that the period is long enough for. */
  List<Integer> horizons() {
    return HORIZONS.stream().filter(months -> coin().periods(months) > 0).toList();
  }

  PurchasingPower coin() {
    return Objects.requireNonNull(units.get(COIN));
  }

  Collection<PurchasingPower> units() {
    return units.values();
  }

  /** The currency of the country at this place in {@link #countries()}. */
  PurchasingPower currencyOf(int country) {
    return Objects.requireNonNull(units.get(currencySymbols.get(country)));
  }

  /** One of the {@link #HORIZONS}, in words. */
  static String length(int months) {
    return months < YEAR ? Counts.of(months, "month") : Counts.of(months / YEAR, "year");
  }

  Optional<PurchasingPower> unit(String name) {
    return Optional.ofNullable(units.get(name));
  }

  private void warnOfGaps(
      String what, double[] byMonth, String forWhom, Consumer<String> warnings) {
    List<YearMonth> gaps =
        IntStream.range(0, byMonth.length)
            .filter(month -> Double.isNaN(byMonth[month]))
            .mapToObj(month -> YearMonth.from(dates.get(month)))
            .toList();
    if (!gaps.isEmpty()) {
      String when =
          gaps.size() == 1
              ? gaps.get(0).toString()
              : "%d months between %s and %s"
                  .formatted(gaps.size(), gaps.get(0), gaps.get(gaps.size() - 1));
      warnings.accept(
          "%s for %s. Periods that start or end then do not count for %s."
              .formatted(what, when, forWhom));
    }
  }
}
