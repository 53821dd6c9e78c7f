package dev.mlv.prices.providers;

import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.CorporateAction.StockMerger;
import dev.mlv.market.CorporateAction.SymbolChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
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
      @Nullable String acquirerSymbol,
      @Nullable String newSymbol,
      @Nullable LocalDate exDate,
      @Nullable LocalDate payableDate,
      @Nullable LocalDate effectiveDate,
      @Nullable LocalDate processDate,
      @Nullable BigDecimal rate,
      @Nullable BigDecimal newRate,
      @Nullable BigDecimal oldRate,
      @Nullable BigDecimal sourceRate,
      @Nullable BigDecimal acquirerRate,
      @Nullable BigDecimal acquireeRate,
      @Nullable BigDecimal cashRate,
      @Nullable Boolean special) {}

  private record Listed(String kind, Entry entry) {}

  private record ExDay(String symbol, LocalDate exDate) {}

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
    Map<ExDay, Dividend> dividends = new LinkedHashMap<>();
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
        dividends.merge(new ExDay(symbol, date), dividend, AlpacaActions::sum);
      } else if (action != null) {
        delivery.action(action);
      } else if (!one.kind().equals("name_changes")) {
        delivery.note(
            "Alpaca lists %s of %s on %s, which an operator must enter."
                .formatted(ProviderClient.printable(one.kind()).replace('_', ' '), symbol, date));
      }
    }
    dividends.values().forEach(delivery::action);
  }

  /** Paid on the later date, so that no cash is invested before it is there. */
  private static Dividend sum(Dividend a, Dividend b) {
    LocalDate payDate =
        Stream.of(a.payDate(), b.payDate())
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
    return new Dividend(a.symbol(), a.exDate(), a.cashPerShare().add(b.cashPerShare()), payDate);
  }

  private static @Nullable CorporateAction translate(
      String kind, Entry entry, String symbol, LocalDate date) {
    BigDecimal rate = positive(entry.rate());
    BigDecimal newRate = positive(entry.newRate());
    BigDecimal oldRate = positive(first(entry.oldRate(), entry.sourceRate()).orElse(null));
    String newSymbol = wellFormed(entry.newSymbol());
    return switch (kind) {
      case "cash_dividends" ->
          rate == null ? null : new Dividend(symbol, date, rate, payDate(entry, date));
      case "stock_dividends" ->
          rate == null ? null : Split.ofStockDividend(symbol, date, rate, BigDecimal.ONE);
      case "stock_mergers" -> stockMerger(entry, symbol, date, BigDecimal.ZERO);
      case "stock_and_cash_mergers" -> stockMerger(entry, symbol, date, cashPerShare(entry));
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

  /** A large special dividend goes ex after it is paid. */
  private static @Nullable LocalDate payDate(Entry entry, LocalDate exDate) {
    LocalDate payable = entry.payableDate();
    return payable != null && payable.isBefore(exDate) ? exDate : payable;
  }

  private static @Nullable StockMerger stockMerger(
      Entry entry, String symbol, LocalDate date, @Nullable BigDecimal cash) {
    String acquirer = wellFormed(entry.acquirerSymbol());
    BigDecimal newShares = positive(entry.acquirerRate());
    BigDecimal oldShares = positive(entry.acquireeRate());
    return acquirer == null || newShares == null || oldShares == null || cash == null
        ? null
        : new StockMerger(symbol, date, acquirer, newShares, oldShares, cash);
  }

  /** Where the terms are for several shares, it is unclear how many the cash is for. */
  private static @Nullable BigDecimal cashPerShare(Entry entry) {
    BigDecimal shares = entry.acquireeRate();
    return shares != null && shares.compareTo(BigDecimal.ONE) == 0
        ? positive(entry.cashRate())
        : null;
  }

  private static @Nullable String wellFormed(@Nullable String symbol) {
    return symbol != null && symbol.matches("[A-Z][A-Z0-9.]{0,19}") ? symbol : null;
  }

  private static @Nullable BigDecimal positive(@Nullable BigDecimal number) {
    return number != null && number.signum() > 0 ? number : null;
  }

  @SafeVarargs
  private static <T> Optional<T> first(@Nullable T... values) {
    return Stream.of(values).filter(Objects::nonNull).findFirst();
  }
}
