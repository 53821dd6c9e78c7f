package dev.mlv.index;

import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.files.errors.MessageText;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the mistakes that give a valid basket, but hardly the one that the budgets were meant for.
 */
public final class BudgetWarnings {
  private final PriceHistory history;
  private final Budgets budgets;

  /** Without the quote currency, which is always there and always has a price. */
  private final SortedMap<AssetClass, List<Integer>> assetsByClass = new TreeMap<>();

  public BudgetWarnings(PriceHistory history, Budgets budgets) {
    this.history = history;
    this.budgets = budgets;
    for (int asset = 1; asset < history.symbols().size(); asset++) {
      assetsByClass
          .computeIfAbsent(history.terms(asset).assetClass(), unused -> new ArrayList<>())
          .add(asset);
    }
  }

  /** Of classes that were never given, and of those without a budget, as a misspelt one is. */
  public List<String> ofClasses() {
    List<String> warnings = new ArrayList<>();
    if (!budgets.isEmpty() && assetsByClass.keySet().equals(Set.of(AssetClass.EQUITY))) {
      warnings.add(
          "Every symbol but %s has the class equity. Other classes come from the column \"class\" of --instruments."
              .formatted(history.symbols().get(0)));
    }
    assetsByClass.forEach(
        (assetClass, assets) -> {
          if (!budgets.admits(assetClass)) {
            warnings.add(
                "The class %s has no budget, so the basket leaves out %s."
                    .formatted(assetClass, symbols(assets)));
          }
        });
    return warnings;
  }

  /**
   * Of budgeted classes whose prices start after the first day or end before the last. The quote
   * currency would take the whole budget of its class, and between refits any other would drop out.
   */
  public List<String> ofPeriod(int firstDay, int lastDay) {
    List<String> warnings = new ArrayList<>();
    assetsByClass.forEach(
        (assetClass, assets) -> {
          if (budgets.shares().containsKey(assetClass)) {
            IntStream.of(firstDay, lastDay)
                .filter(day -> assets.stream().allMatch(asset -> history.history(day, asset) < 0))
                .findFirst()
                .ifPresent(day -> warnings.add(withoutPrices(assetClass, assets, day)));
          }
        });
    return warnings;
  }

  private String withoutPrices(AssetClass assetClass, List<Integer> assets, int day) {
    List<LocalDate> quoted =
        IntStream.range(0, history.dates().size())
            .filter(other -> assets.stream().anyMatch(asset -> history.isQuoted(other, asset)))
            .mapToObj(history.dates()::get)
            .toList();
    String lacking =
        "The class %s has a budget, but on %s there is no price of %s."
            .formatted(assetClass, history.dates().get(day), symbols(assets));
    return quoted.isEmpty()
        ? lacking
        : "%s Those prices run from %s to %s."
            .formatted(lacking, quoted.get(0), quoted.get(quoted.size() - 1));
  }

  private String symbols(List<Integer> assets) {
    return MessageText.list(assets.stream().map(history.symbols()::get).toList());
  }
}
