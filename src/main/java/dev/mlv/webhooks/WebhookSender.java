package dev.mlv.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mlv.common.Fields;
import dev.mlv.database.WallClock;
import java.io.IOException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Signs and posts one message. Gives up after the timeout, so that a slow receiver cannot hold a
 * thread.
 */
@Component
class WebhookSender implements AutoCloseable {
  private static final Http1Config HEADER_LIMITS =
      Http1Config.custom().setMaxHeaderCount(100).setMaxLineLength(8_192).build();
  private static final int ERROR_LENGTH_MAX = 200;

  private final CloseableHttpClient http;
  private final Duration timeout;
  private final WallClock clock;

  WebhookSender(DestinationPolicy destinations, WebhookProperties properties, WallClock clock) {
    this.timeout = properties.timeout();
    this.clock = clock;
    this.http =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    .setDnsResolver(destinations)
                    .setConnectionFactory(
                        ManagedHttpClientConnectionFactory.builder()
                            .http1Config(HEADER_LIMITS)
                            .build())
                    .setMaxConnTotal(properties.senders())
                    .setMaxConnPerRoute(properties.senders())
                    .build())
            // No proxy, which would resolve names where we cannot check them.
            .setRoutePlanner(new DefaultRoutePlanner(null))
            .setConnectionReuseStrategy((request, response, context) -> false)
            .setUserAgent("mlv-operator")
            .disableRedirectHandling()
            .disableAutomaticRetries()
            .disableCookieManagement()
            .disableContentCompression()
            .build();
  }

  AttemptResult post(DeliveryAttempt attempt) {
    HttpPost request = signed(attempt);
    // One deadline for the whole attempt: a reply sent byte by byte would never trip a read
    // timeout.
    CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
        .execute(request::cancel);
    try {
      HttpResponse response = http.executeOpen(null, request, null);
      return AttemptResult.of(
          response.getCode(), retryAfter(response.getFirstHeader(HttpHeaders.RETRY_AFTER)));
    } catch (UnknownHostException e) {
      // Private and unknown hosts get the same message, so that it reveals no internal names.
      return AttemptResult.none("The host has no public address.");
    } catch (IOException | RuntimeException e) {
      // The client also throws unchecked exceptions, for a cancelled request or an odd host.
      return AttemptResult.none(
          request.isCancelled()
              ? "No reply within " + timeout.toSeconds() + " s."
              : Fields.oneLine(String.valueOf(e.getMessage()), ERROR_LENGTH_MAX));
    } finally {
      // Drops the connection. Closing the reply would first read its body, which may have no end.
      request.cancel();
    }
  }

  @Override
  public void close() {
    http.close(CloseMode.IMMEDIATE);
  }

  private HttpPost signed(DeliveryAttempt attempt) {
    WebhookMessage message = attempt.message();
    long timestamp = clock.instant().getEpochSecond();
    HttpPost request = new HttpPost(attempt.url());
    request.setHeader("webhook-id", message.id());
    request.setHeader("webhook-timestamp", timestamp);
    request.setHeader(
        "webhook-signature",
        attempt.secrets().stream()
            .map(secret -> secret.sign(message.id(), timestamp, message.body()))
            .collect(Collectors.joining(" ")));
    request.setEntity(
        new ByteArrayEntity(message.body().getBytes(UTF_8), ContentType.APPLICATION_JSON));
    return request;
  }

  private Duration retryAfter(@Nullable Header header) {
    String text = header == null ? "" : String.valueOf(header.getValue()).strip();
    if (text.matches("[0-9]{1,18}")) {
      return Duration.ofSeconds(Long.parseLong(text));
    }
    Instant date = DateUtils.parseStandardDate(text);
    return date == null ? Duration.ZERO : Duration.between(clock.instant(), date);
  }
}
