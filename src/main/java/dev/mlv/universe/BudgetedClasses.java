package dev.mlv.universe;

import dev.mlv.common.Refusal;
import dev.mlv.market.AssetClass;
import dev.mlv.marketdata.MarketDraft;
import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;

/** What the universe needs to know of the budgets, which belong to the fixings that build on it. */
public interface BudgetedClasses {
  /** Whether the class has a budget, in force or announced. */
  boolean hasBudget(AssetClass assetClass);

  /** Refuses a draft that takes such a class's last member, since no fixing could then be made. */
  default void requireMembersLeft(MarketDraft draft, LocalDate date) {
    Set<AssetClass> emptied = new TreeSet<>(draft.base().memberClasses(date));
    emptied.removeAll(draft.preview().memberClasses(date));
    for (AssetClass assetClass : emptied) {
      if (hasBudget(assetClass)) {
        throw Refusal.conflict(
            "class-needs-member",
            "The class %s has a budget, and would have no member from %s. Add another first, or end its budget."
                .formatted(assetClass, date));
      }
    }
  }
}
