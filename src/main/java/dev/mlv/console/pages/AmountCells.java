package dev.mlv.console.pages;

import dev.mlv.common.Assets;
import dev.mlv.common.Currency;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Links;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Amounts whose unit depends on their asset. */
public final class AmountCells {
  private AmountCells() {}

  /**
   * A currency shows its own places. A stock with a currency's code, such as ALL, keeps its
   * fractions.
   */
  public static Cell of(String asset, @Nullable BigDecimal amount) {
    if (amount == null) {
      return Cell.NONE;
    }
    return switch (asset) {
      case Assets.USD -> Cell.dollars(amount);
      case Assets.COIN -> Cell.coins(amount);
      default ->
          Currency.find(asset)
              .filter(currency -> currency.roundDown(amount).compareTo(amount) == 0)
              .map(currency -> Cell.number(amount, currency.places(), "", ""))
              .orElseGet(() -> Cell.quantity(amount));
    };
  }

  /** In full, for a sentence that someone is about to agree to. */
  public static String exact(String asset, BigDecimal amount) {
    return amount.stripTrailingZeros().toPlainString() + " " + asset;
  }

  public static Cell asset(String symbol) {
    return symbol.equals(Assets.COIN)
        ? Cell.text(symbol)
        : Cell.text(symbol).linkedTo(Links.with(Links.ASSETS, "asset", symbol));
  }

  public static double ratio(BigDecimal part, BigDecimal whole) {
    return part.doubleValue() / whole.doubleValue();
  }
}
