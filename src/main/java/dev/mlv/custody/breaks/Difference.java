package dev.mlv.custody.breaks;

import dev.mlv.common.Asset;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the books and a statement each show of one asset, where that is not the same.
 *
 * @param asset null if only the statement knows it
 */
public record Difference(
    @Nullable Asset asset, String label, LocalDate date, BigDecimal books, BigDecimal statement) {

  /** Outlasts a change of symbol, where the asset is known. */
  String key() {
    return asset == null ? label : asset.code();
  }
}
