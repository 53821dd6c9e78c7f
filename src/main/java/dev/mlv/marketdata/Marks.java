package dev.mlv.marketdata;

import java.util.Optional;

/** One day's marks, of members and of every other known instrument. Immutable. */
@FunctionalInterface
public interface Marks {
  /** Empty if the asset has never had a price. A former symbol finds its instrument too. */
  Optional<Mark> find(String asset);
}
