package dev.mlv.research.stability;

import dev.mlv.common.Assets;
import dev.mlv.index.IndexPath;
import dev.mlv.research.Presentable;
import dev.mlv.research.report.Chart;
import dev.mlv.research.report.Report;
import dev.mlv.research.report.Section;
import dev.mlv.research.report.Table;
import dev.mlv.research.report.Unit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A coin's {@link Stability} as tables, as JSON and as a page. */
public final class StabilityReport implements Presentable {
  private static final String GOLD = "XAU";

  private static final Unit ERROR = Unit.percent("Typical change", 1);
  private static final Map<String, String> NAMES =
      Map.of(
          Stability.COIN,
          "The coin",
          Stability.FLOOR,
          "The floor",
          Assets.USD,
          "Dollar",
          GOLD,
          "Gold");

  private final Stability stability;

  /** The months by which units are ranked: a year, unless the period is shorter. */
  private final int horizon;

  public StabilityReport(Stability stability) {
    this.stability = stability;
    this.horizon =
        stability.horizons().contains(Stability.YEAR)
            ? Stability.YEAR
            : stability.horizons().get(0);
  }

  @Override
  public String summary() {
    IndexPath path = stability.path();
    List<LocalDate> days = path.history().dates();
    String budgets =
        path.budgets().isEmpty()
            ? "no budgets"
            : "the budgets " + path.budgets().toString().replace(",", ", ");
    return "What money buys of the consumer baskets of %s, from %s to %s. The coin has %s. A smaller change is steadier. The floor is the least that any unit could have had, and is known only afterwards."
        .formatted(
            String.join(", ", stability.countries()),
            days.get(path.firstDay()),
            days.get(path.lastDay()),
            budgets);
  }

  @Override
  public List<Table> tables() {
    return List.of(byUnit(), byCountry());
  }

  @Override
  public Record json() {
    return stability.errors();
  }

  @Override
  public Report report(List<String> warnings) {
    Chart.Axis dates = Chart.Axis.dates(stability.dates());
    Chart levels =
        Chart.of(
                "What each buys",
                "Of the countries' consumer baskets together, at each month's end. Money that kept its value would stay on the dashed line.",
                Chart.Kind.LINES,
                dates,
                Unit.number("First month = 100", 0))
            .withLevel(100);
    Chart changes =
        Chart.of(
                "Change over " + Stability.length(horizon),
                "How much more or less each buys than it did that long before.",
                Chart.Kind.LINES,
                dates,
                Unit.percent("Change", 0))
            .withLevel(0);
    for (PurchasingPower unit : compared()) {
      levels = levels.with(name(unit), unit.level());
      changes = changes.with(name(unit), unit.change(horizon));
    }
    return new Report(
        "Stability of purchasing power",
        summary(),
        warnings,
        List.<Section>of(levels, changes, byUnit(), byCountry()));
  }

  private Table byUnit() {
    List<Integer> horizons = stability.horizons();
    return new Table(
        "Typical change in what a unit buys",
        "The root mean square over all countries and periods.",
        1,
        row("Unit", horizons.stream().map(Stability::length)),
        stability.units().stream()
            .sorted(Comparator.comparingDouble(unit -> unit.error(horizon)))
            .map(
                unit ->
                    row(
                        name(unit),
                        horizons.stream().map(months -> ERROR.format(unit.error(months)))))
            .toList());
  }

  private Table byCountry() {
    List<List<String>> rows = new ArrayList<>();
    for (String currency : stability.countries()) {
      int country = rows.size();
      double own = stability.currencyOf(country).error(country, horizon);
      DoubleStream others = compared().stream().mapToDouble(unit -> unit.error(country, horizon));
      rows.add(
          row(currency, DoubleStream.concat(others, DoubleStream.of(own)).mapToObj(ERROR::format)));
    }
    return new Table(
        "Typical change over " + Stability.length(horizon) + ", for those who spend one currency",
        "At home, one's own currency is usually the steadiest: it changes only by inflation.",
        1,
        row(
            "Spends",
            Stream.concat(
                compared().stream().map(StabilityReport::name), Stream.of("Own currency"))),
        rows);
  }

  /** The coin, the dollar and gold, of which the prices may lack the last two. */
  private List<PurchasingPower> compared() {
    return Stream.of(Stability.COIN, Assets.USD, GOLD)
        .map(stability::unit)
        .flatMap(Optional::stream)
        .toList();
  }

  private static String name(PurchasingPower unit) {
    return NAMES.getOrDefault(unit.unit(), unit.unit());
  }

  private static List<String> row(String label, Stream<String> cells) {
    return Stream.concat(Stream.of(label), cells).toList();
  }
}
