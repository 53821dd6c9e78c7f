package dev.mlv.custody;

import dev.mlv.ledger.Holdings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A quantity of one asset, as requests and replies spell it. */
public record AssetLine(@Nullable String asset, @Nullable String quantity) {
  public static List<AssetLine> of(Holdings holdings) {
    return holdings.assets().stream()
        .map(asset -> new AssetLine(asset, holdings.get(asset).toPlainString()))
        .toList();
  }
}
