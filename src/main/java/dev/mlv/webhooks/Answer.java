package dev.mlv.webhooks;

import java.time.Duration;

/**
 * What came of one attempt.
 *
 * @param status the HTTP status, or 0 if there was no reply
 * @param retryAfter how long the receiver asked us to wait, or zero
 */
record Answer(int status, String description, Duration retryAfter) {
  private static final Duration REST_MIN = Duration.ofSeconds(5);
  private static final Duration REST_MAX = Duration.ofHours(1);

  static Answer of(int status, Duration retryAfter) {
    return new Answer(status, "HTTP " + status, retryAfter);
  }

  static Answer none(String description) {
    return new Answer(0, description, Duration.ZERO);
  }

  boolean accepted() {
    return status / 100 == 2;
  }

  boolean gone() {
    return status == 410;
  }

  /** How long to leave the whole endpoint alone, and not this message only. */
  Duration rest() {
    if (accepted()) {
      return Duration.ZERO;
    }
    boolean struggling = status == 0 || status == 429 || (status >= 502 && status <= 504);
    Duration least = struggling ? REST_MIN : Duration.ZERO;
    if (retryAfter.compareTo(least) < 0) {
      return least;
    }
    return retryAfter.compareTo(REST_MAX) > 0 ? REST_MAX : retryAfter;
  }
}
