package dev.mlv.market;

import static java.util.Objects.requireNonNull;

import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Delisting;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.Kind;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.CorporateAction.StockMerger;
import dev.mlv.market.CorporateAction.SymbolChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any corporate action in one flat shape, for a table row or JSON. */
public record ActionTerms(
    Kind kind,
    String symbol,
    LocalDate exDate,
    @Nullable BigDecimal cashPerShare,
    @Nullable BigDecimal newShares,
    @Nullable BigDecimal oldShares,
    @Nullable String newSymbol,
    @Nullable LocalDate payDate) {

  /** Sources round a dividend or a ratio differently. */
  private static final double SAME_AMOUNT = 0.005;

  public ActionTerms(
      Kind kind,
      String symbol,
      LocalDate exDate,
      @Nullable BigDecimal cashPerShare,
      @Nullable BigDecimal newShares,
      @Nullable BigDecimal oldShares,
      @Nullable String newSymbol) {
    this(kind, symbol, exDate, cashPerShare, newShares, oldShares, newSymbol, null);
  }

  public static ActionTerms of(CorporateAction action) {
    BigDecimal cash = null;
    BigDecimal newShares = null;
    BigDecimal oldShares = null;
    String newSymbol = null;
    if (action instanceof Dividend dividend) {
      cash = dividend.cashPerShare();
    } else if (action instanceof CashMerger merger) {
      cash = merger.cashPerShare();
    } else if (action instanceof SymbolChange change) {
      newSymbol = change.newSymbol();
    } else if (action instanceof Split split) {
      newShares = split.newShares();
      oldShares = split.oldShares();
    } else if (action instanceof SpinOff spinOff) {
      newSymbol = spinOff.newSymbol();
      newShares = spinOff.newShares();
      oldShares = spinOff.oldShares();
    } else if (action instanceof StockMerger merger) {
      cash = merger.cashPerShare().signum() == 0 ? null : merger.cashPerShare();
      newSymbol = merger.newSymbol();
      newShares = merger.newShares();
      oldShares = merger.oldShares();
    }
    return new ActionTerms(
        action.kind(),
        action.symbol(),
        action.exDate(),
        cash,
        newShares,
        oldShares,
        newSymbol,
        action.effect().payDate());
  }

  public CorporateAction toAction() {
    return switch (kind) {
      case SYMBOL_CHANGE -> new SymbolChange(symbol, exDate, requireNonNull(newSymbol));
      case SPLIT -> new Split(symbol, exDate, requireNonNull(newShares), requireNonNull(oldShares));
      case DIVIDEND -> new Dividend(symbol, exDate, requireNonNull(cashPerShare), payDate);
      case SPIN_OFF ->
          new SpinOff(
              symbol,
              exDate,
              requireNonNull(newSymbol),
              requireNonNull(newShares),
              requireNonNull(oldShares));
      case CASH_MERGER -> new CashMerger(symbol, exDate, requireNonNull(cashPerShare));
      case STOCK_MERGER ->
          new StockMerger(
              symbol,
              exDate,
              requireNonNull(newSymbol),
              requireNonNull(newShares),
              requireNonNull(oldShares),
              Objects.requireNonNullElse(cashPerShare, BigDecimal.ZERO));
      case DELISTING -> new Delisting(symbol, exDate);
    };
  }

  public ActionTerms withSymbol(String spelling) {
    return new ActionTerms(
        kind, spelling, exDate, cashPerShare, newShares, oldShares, newSymbol, payDate);
  }

  /** Whether a holder gets the same from both, whatever their symbols and dates. */
  public boolean hasSameTermsAs(ActionTerms other) {
    return kind == other.kind
        && Objects.equals(newSymbol, other.newSymbol)
        && agree(ratio(), other.ratio())
        && agree(cash(), other.cash());
  }

  private static boolean agree(double own, double other) {
    return Math.abs(own - other) <= SAME_AMOUNT * own;
  }

  private double ratio() {
    return newShares == null || oldShares == null
        ? 0
        : newShares.doubleValue() / oldShares.doubleValue();
  }

  private double cash() {
    return cashPerShare == null ? 0 : cashPerShare.doubleValue();
  }

  /** Such as "split of AAPL on 2020-08-31: 4 for 1". */
  public String describe() {
    StringBuilder terms = new StringBuilder();
    if (cashPerShare != null) {
      terms.append(" $").append(cashPerShare.toPlainString()).append(" a share");
    }
    if (newSymbol != null) {
      terms.append(terms.isEmpty() ? " " : " and ").append(newSymbol);
    }
    if (newShares != null && oldShares != null) {
      terms.append(" %s for %s".formatted(newShares.toPlainString(), oldShares.toPlainString()));
    }
    if (payDate != null) {
      terms.append(", paid on ").append(payDate);
    }
    String what = "%s of %s on %s".formatted(kind.code().replace('-', ' '), symbol, exDate);
    return terms.isEmpty() ? what : what + ":" + terms;
  }
}
