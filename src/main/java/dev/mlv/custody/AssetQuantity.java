package dev.mlv.custody;

import dev.mlv.common.Amounts;
import dev.mlv.common.InstrumentId;
import dev.mlv.instruments.Labels;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A quantity of one asset, as a reply shows it. */
public record AssetQuantity(
    String asset, @Nullable InstrumentId instrumentId, BigDecimal quantity) {
  /** In the order of their labels, and without receivables, which replies show apart. */
  public static List<AssetQuantity> of(Amounts amounts, Labels labels) {
    return amounts.withoutReceivables().assets().stream()
        .map(asset -> new AssetQuantity(labels.of(asset), asset.instrumentId(), amounts.get(asset)))
        .sorted(Comparator.comparing(AssetQuantity::asset))
        .toList();
  }
}
