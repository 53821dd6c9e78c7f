package dev.mlv.prices.announcements;

import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Delisting;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.CorporateAction.StockMerger;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.marketdata.MarketFields;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A corporate action as typed. Each kind takes its own fields, and no others. */
public record ActionRequest(
    @Nullable String kind,
    @Nullable String symbol,
    @Nullable String exDate,
    @Nullable String cashPerShare,
    @Nullable String newShares,
    @Nullable String oldShares,
    @Nullable String newSymbol,
    @Nullable String payDate) {
  private static final int PAYMENT_YEARS_MAX = 2;

  /** What can be entered, with the fields that it takes. */
  public enum Kind implements Coded {
    SYMBOL_CHANGE("newSymbol"),
    SPLIT("newShares", "oldShares"),
    DIVIDEND("cashPerShare", "payDate"),
    /** It is recorded as a split, which is how most sources report it, so that it counts once. */
    STOCK_DIVIDEND("newShares", "oldShares"),
    SPIN_OFF("newSymbol", "newShares", "oldShares"),
    CASH_MERGER("cashPerShare"),
    STOCK_MERGER("newSymbol", "newShares", "oldShares", "cashPerShare"),
    DELISTING;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> fields;

    Kind(String... fields) {
      this.fields = Set.of(fields);
    }
  }

  CorporateAction parse() {
    Kind chosen = Fields.choice("kind", kind, Kind.class);
    String stock = MarketFields.symbol("symbol", symbol);
    LocalDate date = Fields.date("exDate", exDate);
    refuseStray(chosen, "cashPerShare", cashPerShare);
    refuseStray(chosen, "newShares", newShares);
    refuseStray(chosen, "oldShares", oldShares);
    refuseStray(chosen, "newSymbol", newSymbol);
    refuseStray(chosen, "payDate", payDate);
    return switch (chosen) {
      case SYMBOL_CHANGE -> new SymbolChange(stock, date, otherSymbol());
      case SPLIT -> new Split(stock, date, sharesAfter(), sharesBefore());
      case DIVIDEND ->
          new Dividend(stock, date, MarketFields.price("cashPerShare", cashPerShare), paidOn(date));
      case STOCK_DIVIDEND -> Split.ofStockDividend(stock, date, sharesAfter(), sharesBefore());
      case SPIN_OFF -> new SpinOff(stock, date, otherSymbol(), sharesAfter(), sharesBefore());
      case CASH_MERGER -> new CashMerger(stock, date, cash());
      case STOCK_MERGER ->
          new StockMerger(
              stock,
              date,
              otherSymbol(),
              sharesAfter(),
              sharesBefore(),
              cashPerShare == null ? BigDecimal.ZERO : cash());
      case DELISTING -> new Delisting(stock, date);
    };
  }

  private static void refuseStray(Kind kind, String field, @Nullable String text) {
    if (text != null && !kind.fields.contains(field)) {
      throw Refusal.invalid(field, "does not belong to this kind of action.");
    }
  }

  private String otherSymbol() {
    return MarketFields.symbol("newSymbol", newSymbol);
  }

  private BigDecimal sharesAfter() {
    return MarketFields.price("newShares", newShares);
  }

  private BigDecimal sharesBefore() {
    return MarketFields.price("oldShares", oldShares);
  }

  private BigDecimal cash() {
    return MarketFields.amount("cashPerShare", cashPerShare);
  }

  private @Nullable LocalDate paidOn(LocalDate from) {
    LocalDate date = Fields.optionalDate("payDate", payDate);
    if (date != null && (date.isBefore(from) || date.isAfter(from.plusYears(PAYMENT_YEARS_MAX)))) {
      throw Refusal.invalid(
          "payDate", "must be on exDate, or within " + PAYMENT_YEARS_MAX + " years after it.");
    }
    return date;
  }
}
