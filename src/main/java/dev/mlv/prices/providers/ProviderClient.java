package dev.mlv.prices.providers;

import dev.mlv.common.Counts;
import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.common.VendorHttp;
import dev.mlv.database.WallClock;
import io.github.bucket4j.Bucket;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** GET requests to one provider: within its quota, retried a few times, and bounded in size. */
final class ProviderClient {
  private static final int ATTEMPTS_MAX = 4;
  private static final int BODY_BYTES_MAX = 64 << 20;
  private static final int EXCERPT_LENGTH = 200;

  /** A longer wait is left to the next poll. */
  private static final Duration WAIT_MAX = Duration.ofSeconds(65);

  private static final JsonMapper JSON =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

  private final String name;
  private final Map<String, String> headers;
  private final Bucket quota;
  private final Duration retryDelay;
  private final WallClock clock;
  private final CloseableHttpClient http;

  /** At most so many requests in a period. */
  record Quota(int requests, Duration period) {}

  ProviderClient(
      String name,
      Map<String, String> headers,
      Quota quota,
      ProviderProperties properties,
      WallClock clock) {
    if (quota.requests() < 1) {
      throw Refusal.invalid(name + "'s quota must be at least one request.");
    }
    this.name = name;
    this.headers = headers;
    this.quota =
        Bucket.builder()
            .addLimit(
                limit ->
                    limit
                        .capacity(quota.requests())
                        .refillIntervally(quota.requests(), quota.period()))
            .build();
    this.retryDelay = properties.retryDelay();
    this.clock = clock;
    this.http = VendorHttp.client(properties.timeout());
  }

  <T> T json(URI uri, TypeReference<T> type) {
    return parse(bytes(uri), type);
  }

  /** Like {@link #json}, but empty where the provider answers 404. */
  <T> Optional<T> jsonIfFound(URI uri, TypeReference<T> type) {
    return get(uri).map(body -> parse(body, type));
  }

  byte[] bytes(URI uri) {
    return get(uri).orElseThrow(() -> new Failure(name + " has no " + uri.getPath() + "."));
  }

  /** Some errors, an exhausted quota among them, arrive as a 200 with a message for a body. */
  Failure unexpected(byte[] body) {
    return new Failure(name + " answered 200, but not with the data asked for: " + excerpt(body));
  }

  private <T> T parse(byte[] body, TypeReference<T> type) {
    try {
      return Optional.ofNullable(JSON.readValue(body, type)).orElseThrow(() -> unexpected(body));
    } catch (JacksonException e) {
      throw unexpected(body);
    }
  }

  private Optional<byte[]> get(URI uri) {
    for (int attempt = 1; ; attempt++) {
      Duration wait = retryDelay.multipliedBy(1L << (attempt - 1));
      String fault;
      try {
        Reply reply = send(uri);
        if (reply.status == 200 || reply.status == 404) {
          return reply.status == 200 ? Optional.of(reply.body) : Optional.empty();
        }
        fault = "%s answered %d: %s".formatted(name, reply.status, excerpt(reply.body));
        if (reply.status != 429 && reply.status < 500) {
          throw new Failure(fault);
        }
        wait = reply.retryAfter.compareTo(wait) > 0 ? reply.retryAfter : wait;
      } catch (IOException e) {
        fault = name + " cannot be reached: " + e.getMessage();
      }
      if (attempt == ATTEMPTS_MAX || wait.compareTo(WAIT_MAX) > 0) {
        throw new Failure(fault);
      }
      pause(wait);
    }
  }

  private Reply send(URI uri) throws IOException {
    var turn = quota.tryConsumeAndReturnRemaining(1);
    while (!turn.isConsumed()) {
      Duration wait = Duration.ofNanos(turn.getNanosToWaitForRefill());
      if (wait.compareTo(WAIT_MAX) > 0) {
        throw new Failure(
            "%s's quota is used up for another %s."
                .formatted(name, Counts.of(wait.toMinutes(), "minute")));
      }
      pause(wait);
      turn = quota.tryConsumeAndReturnRemaining(1);
    }
    HttpGet request = new HttpGet(uri);
    headers.forEach(request::setHeader);
    return http.execute(
        request,
        response -> {
          byte[] body = VendorHttp.body(name, request, response, BODY_BYTES_MAX);
          return new Reply(response.getCode(), body, retryAfter(response));
        });
  }

  /** {@code Retry-After} counts seconds from now, and {@code X-RateLimit-Reset} from the epoch. */
  private Duration retryAfter(ClassicHttpResponse response) {
    long seconds = number(response, "Retry-After");
    if (response.getCode() == 429) {
      long reset = number(response, "X-RateLimit-Reset") - clock.instant().getEpochSecond();
      seconds = Math.max(seconds, reset);
    }
    return Duration.ofSeconds(seconds);
  }

  private static long number(ClassicHttpResponse response, String name) {
    Header header = response.getFirstHeader(name);
    return header != null && header.getValue().matches("[0-9]{1,12}")
        ? Long.parseLong(header.getValue())
        : 0;
  }

  /** The start of the body, without any key that the provider has echoed. */
  private String excerpt(byte[] body) {
    String text =
        new String(body, 0, Math.min(body.length, 4 * EXCERPT_LENGTH), StandardCharsets.UTF_8);
    for (String value : headers.values()) {
      text = text.replace(value.substring(value.lastIndexOf(' ') + 1), "[key]");
    }
    return printable(text);
  }

  /** A provider's words as one short line, fit for an alert or a log. */
  static String printable(String text) {
    String line = text.replaceAll("[\\p{C}\\s]+", " ").strip();
    return line.length() > EXCERPT_LENGTH ? line.substring(0, EXCERPT_LENGTH) + "..." : line;
  }

  private void pause(Duration wait) {
    try {
      Thread.sleep(wait.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("The request to " + name + " was interrupted.", e);
    }
  }

  private static final class Reply {
    private final int status;
    private final byte[] body;
    private final Duration retryAfter;

    Reply(int status, byte[] body, Duration retryAfter) {
      this.status = status;
      this.body = body;
      this.retryAfter = retryAfter;
    }
  }
}
