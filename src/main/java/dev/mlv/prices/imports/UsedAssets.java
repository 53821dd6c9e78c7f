package dev.mlv.prices.imports;

import dev.mlv.common.Asset;

/** What an upload needs to know of the fixings and the books, which build on it. */
public interface UsedAssets {
  /** Whether any fixing has weighted the asset, or any book has held it. */
  boolean contains(Asset asset);
}
