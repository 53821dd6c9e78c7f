package dev.mlv.prices.providers;

import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.CorporateAction.SymbolChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates Alpaca's corporate actions. Kinds that have no counterpart here become notes. */
final class AlpacaActions {
  private final Map<String, String> ours;
  private final PriceDeliveryBuilder delivery;
  private final Set<Listed> listed = new LinkedHashSet<>();

  /** The fields of all kinds together. */
  record Entry(
      @Nullable String symbol,
      @Nullable String oldSymbol,
      @Nullable String sourceSymbol,
      @Nullable String acquireeSymbol,
      @Nullable String newSymbol,
      @Nullable LocalDate exDate,
      @Nullable LocalDate effectiveDate,
      @Nullable LocalDate processDate,
      @Nullable BigDecimal rate,
      @Nullable BigDecimal newRate,
      @Nullable BigDecimal oldRate,
      @Nullable BigDecimal sourceRate,
      @Nullable Boolean special) {}

  private record Listed(String kind, Entry entry) {}

  private record Payday(String symbol, LocalDate exDate) {}

  AlpacaActions(Map<String, String> ours, PriceDeliveryBuilder delivery) {
    this.ours = ours;
    this.delivery = delivery;
  }

  /** An entry that is listed twice counts once. */
  void add(String kind, @Nullable List<Entry> entries) {
    if (entries != null) {
      entries.stream().filter(Objects::nonNull).forEach(e -> listed.add(new Listed(kind, e)));
    }
  }

  /** Hands everything on, with a regular and a special dividend of one day as one. */
  void finish() {
    Map<Payday, BigDecimal> dividends = new LinkedHashMap<>();
    for (Listed one : listed) {
      Entry entry = one.entry();
      String symbol =
          first(entry.symbol(), entry.oldSymbol(), entry.sourceSymbol(), entry.acquireeSymbol())
              .map(ours::get)
              .orElse(null);
      LocalDate date =
          first(entry.exDate(), entry.effectiveDate(), entry.processDate()).orElse(null);
      if (symbol == null || date == null) {
        continue;
      }
      CorporateAction action = translate(one.kind(), entry, symbol, date);
      if (action instanceof Dividend dividend) {
        dividends.merge(new Payday(symbol, date), dividend.cashPerShare(), BigDecimal::add);
      } else if (action != null) {
        delivery.action(action);
      } else if (!one.kind().equals("name_changes")) {
        delivery.note(
            "Alpaca lists %s of %s on %s, which an operator must enter."
                .formatted(ProviderClient.printable(one.kind()).replace('_', ' '), symbol, date));
      }
    }
    dividends.forEach((day, cash) -> delivery.action(new Dividend(day.symbol, day.exDate, cash)));
  }

  private static @Nullable CorporateAction translate(
      String kind, Entry entry, String symbol, LocalDate date) {
    BigDecimal rate = positive(entry.rate());
    BigDecimal newRate = positive(entry.newRate());
    BigDecimal oldRate = positive(first(entry.oldRate(), entry.sourceRate()).orElse(null));
    String newSymbol = entry.newSymbol();
    if (newSymbol != null && !newSymbol.matches("[A-Z][A-Z0-9.]{0,19}")) {
      newSymbol = null;
    }
    return switch (kind) {
      case "cash_dividends" -> rate == null ? null : new Dividend(symbol, date, rate);
      case "cash_mergers" -> rate == null ? null : new CashMerger(symbol, date, rate);
      case "worthless_removals" -> new CashMerger(symbol, date, BigDecimal.ZERO);
      case "forward_splits", "reverse_splits" ->
          newRate == null || oldRate == null ? null : new Split(symbol, date, newRate, oldRate);
      case "spin_offs" ->
          newSymbol == null || newRate == null || oldRate == null
              ? null
              : new SpinOff(symbol, date, newSymbol, newRate, oldRate);
      // A company may change its name and keep its symbol.
      case "name_changes" ->
          newSymbol == null || newSymbol.equals(entry.oldSymbol())
              ? null
              : new SymbolChange(symbol, date, newSymbol);
      default -> null;
    };
  }

  private static @Nullable BigDecimal positive(@Nullable BigDecimal number) {
    return number != null && number.signum() > 0 ? number : null;
  }

  @SafeVarargs
  private static <T> Optional<T> first(@Nullable T... values) {
    return Stream.of(values).filter(Objects::nonNull).findFirst();
  }
}
