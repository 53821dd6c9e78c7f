package dev.mlv.chain.evm;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The name that release 0.1.0 gave {@link Backoff}, kept for programs written against it.
 *
 * @deprecated use {@link Backoff}
 */
@Deprecated(since = "0.2.0")
public final class Patience {
  private Patience() {}

  public static <T> Optional<T> await(Duration limit, Supplier<Optional<T>> ask) {
    return Backoff.await(limit, ask);
  }

  public static boolean until(Duration limit, BooleanSupplier condition) {
    return Backoff.until(limit, condition);
  }
}
