package dev.mlv.access.web;

import dev.mlv.common.Refusal;
import dev.mlv.database.WallClock;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** A token bucket for each recent caller. */
@Component
class RateLimits {
  private static final int CALLERS_MAX = 50_000;
  private static final long BURST_SECONDS = 10;

  private final ConcurrentLruCache<String, Bucket> buckets;
  private final int perSecond;

  RateLimits(AccessProperties properties, WallClock clock) {
    this.perSecond = properties.requestsPerSecond();
    TimeMeter time =
        new TimeMeter() {
          @Override
          public long currentTimeNanos() {
            return TimeUnit.MILLISECONDS.toNanos(clock.instant().toEpochMilli());
          }

          @Override
          public boolean isWallClockBased() {
            return true;
          }
        };
    this.buckets =
        new ConcurrentLruCache<>(
            CALLERS_MAX,
            caller ->
                Bucket.builder()
                    .addLimit(
                        limit ->
                            limit
                                .capacity(perSecond * BURST_SECONDS)
                                .refillGreedy(perSecond, Duration.ofSeconds(1)))
                    .withCustomTimePrecision(time)
                    .build());
  }

  void take(String caller) {
    if (!buckets.get(caller).tryConsume(1)) {
      throw Refusal.tooOften("Send at most " + perSecond + " requests a second.");
    }
  }
}
