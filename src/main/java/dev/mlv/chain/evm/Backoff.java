package dev.mlv.chain.evm;

import dev.mlv.common.Failure;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for something outside this process, asking ever less often. */
public final class Backoff {
  private static final long PAUSE_MILLIS_MAX = 1000;

  private Backoff() {}

  /** The first answer that is present, or empty once the time is up. */
  public static <T> Optional<T> await(Duration limit, Supplier<Optional<T>> ask) {
    long start = System.nanoTime();
    Optional<T> answer = ask.get();
    while (answer.isEmpty() && System.nanoTime() - start < limit.toNanos()) {
      long waitedMillis = Duration.ofNanos(System.nanoTime() - start).toMillis();
      pause(Math.min(1 + waitedMillis / 16, PAUSE_MILLIS_MAX));
      answer = ask.get();
    }
    return answer;
  }

  /** Whether the condition came true in time. */
  public static boolean until(Duration limit, BooleanSupplier condition) {
    return await(limit, () -> Optional.of(condition.getAsBoolean()).filter(met -> met)).isPresent();
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("Interrupted while waiting for the chain.", e);
    }
  }
}
