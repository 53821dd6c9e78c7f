package dev.mlv.prices.imports;

import dev.mlv.common.Asset;
import dev.mlv.common.Assets;
import dev.mlv.common.Counts;
import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.Instruments;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.universe.BudgetedClasses;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Gives instruments the terms of an instruments file, unless the coin could not run on them. */
@Component
class TermsImport {
  private final UsedAssets used;
  private final BudgetedClasses budgets;
  private final TradingCalendar calendar;
  private final Clock clock;

  TermsImport(UsedAssets used, BudgetedClasses budgets, TradingCalendar calendar, Clock clock) {
    this.used = used;
    this.budgets = budgets;
    this.calendar = calendar;
    this.clock = clock;
  }

  /** What the table changes for the draft's instruments. It may list any number of others. */
  List<NewTerms> match(InstrumentTable table, MarketDraft draft, Consumer<String> warnings) {
    LocalDate today = calendar.dateOf(clock.instant());
    Map<Integer, NewTerms> listed = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    table
        .bySymbol()
        .forEach(
            (symbol, terms) -> {
              int instrument = draft.find(symbol, today);
              if (instrument != Instruments.UNKNOWN) {
                InstrumentTerms replaced = draft.base().instruments().terms(instrument);
                if (listed.put(instrument, new NewTerms(instrument, symbol, replaced, terms))
                    != null) {
                  throw Refusal.invalid(
                      "The instruments file lists " + symbol + " twice, under two names.");
                }
              } else if (!symbol.equals(Assets.USD)) {
                unknown.add(symbol);
              }
            });
    if (!unknown.isEmpty()) {
      warnings.accept(
          "The terms of %s are left out: %s."
              .formatted(Counts.of(unknown.size(), "unknown symbol"), HistoryMerge.some(unknown)));
    }
    List<String> lacking =
        draft.change().symbols().stream()
            .filter(symbol -> !listed.containsKey(draft.find(symbol, today)))
            .toList();
    if (!lacking.isEmpty()) {
      warnings.accept(
          "The instruments file lacks %s, which got the defaults (equity, USD): %s."
              .formatted(Counts.of(lacking.size(), "new symbol"), HistoryMerge.some(lacking)));
    }
    return listed.values().stream().filter(one -> !one.terms().equals(one.replaced())).toList();
  }

  /** Says which of the new symbols of an upload without terms may have been meant as currencies. */
  static void warnOfCurrencyCodes(MarketDraft draft, Consumer<String> warnings) {
    List<String> codes =
        draft.change().symbols().stream()
            .filter(symbol -> Currency.find(symbol).isPresent())
            .toList();
    if (!codes.isEmpty()) {
      warnings.accept(
          "These are taken for stocks, though currencies have the same codes: %s. A currency needs an instruments file."
              .formatted(HistoryMerge.some(codes)));
    }
  }

  /** Puts the terms into the draft. */
  void apply(List<NewTerms> changes, MarketDraft draft) {
    if (changes.isEmpty()) {
      return;
    }
    Instruments before = draft.base().instruments();
    for (NewTerms change : changes) {
      if (!before.terms(change.instrument()).equals(change.replaced())) {
        throw Refusal.conflict(
            "terms-changed",
            "The terms of %s have changed since the upload. Reject this, and upload again."
                .formatted(change.symbol()));
      }
      draft.setTerms(change.instrument(), change.symbol(), change.terms());
    }
    Instruments after = draft.preview().instruments();
    for (NewTerms change : changes) {
      Asset was = before.asset(change.instrument());
      if (change.instrument() < before.count()
          && !was.equals(after.asset(change.instrument()))
          && used.contains(was)) {
        throw inUse(change.symbol(), was);
      }
    }
    budgets.requireMembersLeft(draft, calendar.firstCloseAfter(clock.instant()));
  }

  /** The books and the fixings count a currency and a stock under different codes, for good. */
  private static Refusal inUse(String symbol, Asset asset) {
    String message =
        asset.isStock()
            ? "%s has been held or weighted as a stock, so it cannot become a currency. Give the stock another symbol, and add the currency as a new member."
            : "%s has been held or weighted as a currency, so it cannot become anything else.";
    return Refusal.conflict("asset-in-use", message.formatted(symbol));
  }
}
