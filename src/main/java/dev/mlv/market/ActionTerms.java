package dev.mlv.market;

import static java.util.Objects.requireNonNull;

import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Delisting;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.Kind;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.Split;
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
    @Nullable String newSymbol) {

  /** Sources round a dividend or a ratio differently. */
  private static final double SAME_AMOUNT = 0.005;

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
    }
    return new ActionTerms(
        action.kind(), action.symbol(), action.exDate(), cash, newShares, oldShares, newSymbol);
  }

  public CorporateAction toAction() {
    return switch (kind) {
      case SYMBOL_CHANGE -> new SymbolChange(symbol, exDate, requireNonNull(newSymbol));
      case SPLIT -> new Split(symbol, exDate, requireNonNull(newShares), requireNonNull(oldShares));
      case DIVIDEND -> new Dividend(symbol, exDate, requireNonNull(cashPerShare));
      case SPIN_OFF ->
          new SpinOff(
              symbol,
              exDate,
              requireNonNull(newSymbol),
              requireNonNull(newShares),
              requireNonNull(oldShares));
      case CASH_MERGER -> new CashMerger(symbol, exDate, requireNonNull(cashPerShare));
      case DELISTING -> new Delisting(symbol, exDate);
    };
  }

  public ActionTerms withSymbol(String spelling) {
    return new ActionTerms(kind, spelling, exDate, cashPerShare, newShares, oldShares, newSymbol);
  }

  /** Whether a holder gets the same from both, whatever their symbols and dates. */
  public boolean hasSameTermsAs(ActionTerms other) {
    return kind == other.kind
        && Objects.equals(newSymbol, other.newSymbol)
        && Math.abs(perShare() - other.perShare()) <= SAME_AMOUNT * perShare();
  }

  private double perShare() {
    if (newShares != null && oldShares != null) {
      return newShares.doubleValue() / oldShares.doubleValue();
    }
    return cashPerShare == null ? 0 : cashPerShare.doubleValue();
  }

  /** Such as "split of AAPL on 2020-08-31: 4 for 1". */
  public String describe() {
    StringBuilder terms = new StringBuilder();
    if (cashPerShare != null) {
      terms.append(" $").append(cashPerShare.toPlainString()).append(" a share");
    }
    if (newSymbol != null) {
      terms.append(' ').append(newSymbol);
    }
    if (newShares != null && oldShares != null) {
      terms.append(" %s for %s".formatted(newShares.toPlainString(), oldShares.toPlainString()));
    }
    String what = "%s of %s on %s".formatted(kind.code().replace('-', ' '), symbol, exDate);
    return terms.isEmpty() ? what : what + ":" + terms;
  }
}
