package dev.mlv.console.pages;

import dev.mlv.common.Assets;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Links;
import java.math.BigDecimal;

/** Amounts whose unit depends on their asset. */
public final class AmountCells {
  private AmountCells() {}

  public static Cell of(String asset, BigDecimal amount) {
    return switch (asset) {
      case Assets.USD -> Cell.dollars(amount);
      case Assets.COIN -> Cell.coins(amount);
      default -> Cell.quantity(amount);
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
