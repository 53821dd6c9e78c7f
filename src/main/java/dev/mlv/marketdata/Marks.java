package dev.mlv.marketdata;

import dev.mlv.common.Asset;
import java.util.Optional;

/** One day's marks, of members and of every other known instrument. Immutable. */
@FunctionalInterface
public interface Marks {
  /** Empty if the asset has never had a price. */
  Optional<Mark> find(Asset asset);
}
