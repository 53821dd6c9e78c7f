package dev.mlv.console.pages;

import dev.mlv.common.Currency;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Facts;
import dev.mlv.console.ui.Table;
import dev.mlv.console.ui.Tone;
import dev.mlv.fixings.BudgetChanges;
import dev.mlv.fixings.BudgetCourse;
import dev.mlv.fixings.CutOffs;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.index.Budgets;
import dev.mlv.market.AssetClass;
import dev.mlv.marketdata.MarketData;
import dev.mlv.reserves.ReserveReport;
import dev.mlv.reserves.Reserves;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * The basket beside the collateral, by class and by currency, and the rules that set the shares.
 */
@Component
public class Composition {
  /** One class or currency: its weight in the basket, and its dollars in the collateral. */
  public record Part<K>(K key, double weight, BigDecimal value, double share) {}

  private final Fixings fixings;
  private final Reserves reserves;
  private final BudgetChanges budgets;
  private final CutOffs cutOffs;
  private final MarketData market;
  private final Clock clock;

  Composition(
      Fixings fixings,
      Reserves reserves,
      BudgetChanges budgets,
      CutOffs cutOffs,
      MarketData market,
      Clock clock) {
    this.fixings = fixings;
    this.reserves = reserves;
    this.budgets = budgets;
    this.cutOffs = cutOffs;
    this.market = market;
    this.clock = clock;
  }

  public Table<Part<AssetClass>> byClass() {
    Map<AssetClass, Double> weights =
        fixings
            .latest()
            .<Map<AssetClass, Double>>map(fixing -> fixing.weightsByClass(market.snapshot()))
            .orElse(Map.of());
    List<Part<AssetClass>> parts = parts(weights, ReserveReport::byClass);
    return withShares(
        Table.of("classes", "By class", parts).column("Class", part -> name(part.key())));
  }

  /** Empty while everything is in dollars. */
  public Optional<Table<Part<String>>> byCurrency(ReaderCurrency reader) {
    Optional<PublishedFixing> fixing = fixings.latest();
    Map<String, Double> weights = new HashMap<>();
    fixing.ifPresent(
        latest ->
            latest
                .weights(reader.market())
                .forEach(
                    (asset, weight) ->
                        weights.merge(asset.currency().code(), weight, Double::sum)));
    List<Part<String>> parts = parts(weights, ReserveReport::byCurrency);
    if (fixing.isEmpty() || parts.size() < 2) {
      return Optional.empty();
    }
    Table<Part<String>> table =
        Table.of("currencies", "By currency, with stocks and metals under USD", parts)
            .column("Currency", part -> Cell.text(part.key()));
    return Optional.of(
        withShares(table)
            .number("One coin", part -> coinPrice(fixing.get(), reader, new Currency(part.key()))));
  }

  public Facts rules() {
    BudgetCourse course = budgets.current();
    Facts facts = new Facts("Rules").add("Budgets in force", describe(course.inForce()));
    budgets
        .nextStep(course)
        .ifPresentOrElse(
            date ->
                facts
                    .add("Budgets announced", describe(course.target()).toned(Tone.WARNING))
                    .add("Next step toward them", Cell.text(date)),
            () -> facts.add("Budgets announced", Cell.text("No change")));
    return facts.add(
        "Next cut-off for orders", Cell.time(cutOffs.of(cutOffs.valuationFor(clock.instant()))));
  }

  /** Such as "80% currency, 10% equity, 10% metal". */
  public static Cell describe(Budgets budgets) {
    return Cell.text(
        budgets.isEmpty()
            ? "None"
            : budgets.shares().entrySet().stream()
                .map(
                    share ->
                        Cell.percent(share.getValue(), 1).text().replace(".0%", "%")
                            + " "
                            + share.getKey())
                .collect(Collectors.joining(", ")));
  }

  public static Cell name(AssetClass assetClass) {
    return Cell.text(Cell.words(assetClass.name()));
  }

  private static Cell coinPrice(PublishedFixing fixing, ReaderCurrency reader, Currency currency) {
    return reader.choices().contains(currency)
        ? reader.in(currency).price(fixing.price(), fixing.date())
        : Cell.NONE;
  }

  /**
   * The heaviest in the basket comes first. Weights that read the same keep the order of their
   * names.
   */
  private <K extends Comparable<K>> List<Part<K>> parts(
      Map<K, Double> weights, Function<ReserveReport, Map<K, BigDecimal>> values) {
    Map<K, BigDecimal> held = reserves.latest().map(values).orElse(Map.of());
    BigDecimal total = held.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return Stream.concat(weights.keySet().stream(), held.keySet().stream())
        .distinct()
        .sorted()
        .map(
            key -> {
              BigDecimal value = held.getOrDefault(key, BigDecimal.ZERO);
              return new Part<>(
                  key, weights.getOrDefault(key, 0.0), value, AmountCells.ratio(value, total));
            })
        .sorted(Comparator.comparingLong(part -> -Math.round(part.weight() * 1000)))
        .toList();
  }

  private static <K> Table<Part<K>> withShares(Table<Part<K>> table) {
    return table
        .number("Basket", part -> Cell.percent(part.weight(), 1))
        .number("Collateral", part -> Cell.percent(part.share(), 1))
        .number("Value", part -> Cell.wholeDollars(part.value()))
        .minor()
        .whenEmpty("There is no fixing yet.");
  }
}
