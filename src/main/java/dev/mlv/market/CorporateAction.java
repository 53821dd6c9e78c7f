package dev.mlv.market;

import dev.mlv.common.Coded;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Something an issuer does to its shares. It counts from the opening of its ex-date. */
public sealed interface CorporateAction {
  /** The symbol under which it was announced. */
  String symbol();

  LocalDate exDate();

  Kind kind();

  ActionEffect effect();

  /** The kinds, in the order in which those of one ex-date apply. */
  enum Kind implements Coded {
    SYMBOL_CHANGE,
    SPLIT,
    DIVIDEND,
    SPIN_OFF,
    CASH_MERGER,
    DELISTING,
    STOCK_MERGER
  }

  /** The instrument trades as {@code newSymbol}, and keeps its history and membership. */
  record SymbolChange(String symbol, LocalDate exDate, String newSymbol)
      implements CorporateAction {
    @Override
    public Kind kind() {
      return Kind.SYMBOL_CHANGE;
    }

    @Override
    public ActionEffect effect() {
      return ActionEffect.NONE;
    }
  }

  /** Every {@code oldShares} become {@code newShares}. A dividend paid in shares is one too. */
  record Split(String symbol, LocalDate exDate, BigDecimal newShares, BigDecimal oldShares)
      implements CorporateAction {
    @Override
    public Kind kind() {
      return Kind.SPLIT;
    }

    @Override
    public ActionEffect effect() {
      return ActionEffect.NONE.splitting(new ShareRatio(newShares, oldShares));
    }

    /** Holders keep their shares, and get {@code added} more for each {@code held}. */
    public static Split ofStockDividend(
        String symbol, LocalDate exDate, BigDecimal added, BigDecimal held) {
      return new Split(symbol, exDate, held.add(added), held);
    }

    /** What a quantity is multiplied by, and a price divided by. */
    public double ratio() {
      return effect().split().value();
    }
  }

  /**
   * Dollars for each share, counted after any split of the same day.
   *
   * @param payDate when the cash arrives; without one it counts as paid on the ex-date
   */
  record Dividend(
      String symbol, LocalDate exDate, BigDecimal cashPerShare, @Nullable LocalDate payDate)
      implements CorporateAction {
    public Dividend(String symbol, LocalDate exDate, BigDecimal cashPerShare) {
      this(symbol, exDate, cashPerShare, null);
    }

    @Override
    public Kind kind() {
      return Kind.DIVIDEND;
    }

    @Override
    public ActionEffect effect() {
      return ActionEffect.NONE.paying(cashPerShare).payableOn(payDate);
    }
  }

  /** Holders keep their shares, and get {@code newShares} of another for each {@code oldShares}. */
  record SpinOff(
      String symbol, LocalDate exDate, String newSymbol, BigDecimal newShares, BigDecimal oldShares)
      implements CorporateAction {
    @Override
    public Kind kind() {
      return Kind.SPIN_OFF;
    }

    @Override
    public ActionEffect effect() {
      return ActionEffect.NONE.giving(new ShareRatio(newShares, oldShares));
    }

    public double ratio() {
      return effect().received().value();
    }
  }

  /** Each share is cancelled for dollars (none, if it is worthless), and membership ends. */
  record CashMerger(String symbol, LocalDate exDate, BigDecimal cashPerShare)
      implements CorporateAction {
    @Override
    public Kind kind() {
      return Kind.CASH_MERGER;
    }

    @Override
    public ActionEffect effect() {
      return ActionEffect.NONE.paying(cashPerShare).leaving(ActionEffect.Listing.CANCELLED);
    }
  }

  /**
   * Every {@code oldShares} are cancelled for {@code newShares} of the acquirer, and membership
   * ends.
   *
   * @param cashPerShare the dollars that each cancelled share brings besides, which may be zero
   */
  record StockMerger(
      String symbol,
      LocalDate exDate,
      String newSymbol,
      BigDecimal newShares,
      BigDecimal oldShares,
      BigDecimal cashPerShare)
      implements CorporateAction {
    @Override
    public Kind kind() {
      return Kind.STOCK_MERGER;
    }

    @Override
    public ActionEffect effect() {
      return ActionEffect.NONE
          .giving(new ShareRatio(newShares, oldShares))
          .paying(cashPerShare)
          .leaving(ActionEffect.Listing.CANCELLED);
    }
  }

  /** The shares live on but no longer trade, and membership ends. */
  record Delisting(String symbol, LocalDate exDate) implements CorporateAction {
    @Override
    public Kind kind() {
      return Kind.DELISTING;
    }

    @Override
    public ActionEffect effect() {
      return ActionEffect.NONE.leaving(ActionEffect.Listing.DELISTED);
    }
  }
}
