package dev.mlv.universe;

import java.time.LocalDate;
import java.util.Optional;

/** What the universe needs to know of the fixings, which are built on it. */
public interface LastFixing {
  /** Empty before the first fixing. */
  Optional<LocalDate> date();
}
