package dev.mlv.actions;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Receivable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** The tax on one dividend's receivable. */
record Withholding(BigDecimal rate) {
  static final Withholding NONE = new Withholding(BigDecimal.ZERO);

  /** The tax as a negative change. It is rounded up, so that cover never counts too much. */
  Amounts on(Amounts change) {
    Map<Asset, BigDecimal> tax = new HashMap<>(change.quantities());
    tax.keySet().removeIf(asset -> !(asset instanceof Receivable));
    tax.replaceAll((asset, gross) -> asset.roundUp(gross.multiply(rate)).negate());
    return Amounts.of(tax);
  }

  Amounts net(Amounts change) {
    return change.plus(on(change));
  }
}
