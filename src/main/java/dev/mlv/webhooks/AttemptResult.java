package dev.mlv.webhooks;

import java.time.Duration;
import org.apache.commons.lang3.ObjectUtils;

/**
 * The result of one attempt to deliver a message.
 *
 * @param status the HTTP status, or 0 if there was no reply
 * @param retryAfter how long the receiver asked us to wait, or zero
 */
record AttemptResult(int status, String description, Duration retryAfter) {
  private static final Duration BACKOFF_MIN = Duration.ofSeconds(5);
  private static final Duration BACKOFF_MAX = Duration.ofHours(1);

  static AttemptResult of(int status, Duration retryAfter) {
    return new AttemptResult(status, "HTTP " + status, retryAfter);
  }

  static AttemptResult none(String description) {
    return new AttemptResult(0, description, Duration.ZERO);
  }

  boolean accepted() {
    return status / 100 == 2;
  }

  boolean gone() {
    return status == 410;
  }

  /** How long to send nothing at all to the endpoint. */
  Duration backoff() {
    if (accepted()) {
      return Duration.ZERO;
    }
    boolean overloaded = status == 0 || status == 429 || (status >= 502 && status <= 504);
    Duration least = overloaded ? BACKOFF_MIN : Duration.ZERO;
    return ObjectUtils.min(ObjectUtils.max(retryAfter, least), BACKOFF_MAX);
  }
}
