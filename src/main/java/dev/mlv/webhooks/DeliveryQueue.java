package dev.mlv.webhooks;

import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Hands due messages to senders, and records the result of each attempt.
 *
 * <p>A sender leases the whole endpoint, so a slow receiver occupies only one sender. If the sender
 * dies, its lease runs out and another sends the message again.
 */
@Component
class DeliveryQueue {
  /** The wait after each failed attempt: about three days in all. */
  private static final List<Duration> RETRY_DELAYS =
      Stream.of("PT5S", "PT5M", "PT30M", "PT2H", "PT5H", "PT10H", "PT14H", "PT20H", "PT24H")
          .map(Duration::parse)
          .toList();

  private static final double JITTER = 0.1;
  private static final Duration LEASE_MARGIN = Duration.ofSeconds(45);

  private static final String TAKE =
      """
      with due as (
        select m.* from webhook_message m join webhook_endpoint e on e.id = m.endpoint
        where m.status = 'pending' and m.next_attempt_at <= :now
          and e.status = 'active' and e.free_at <= :now
        order by m.next_attempt_at, m.serial limit 1 for no key update skip locked)
      update webhook_endpoint e set free_at = :until from due where e.id = due.endpoint
      returning due.*, e.url, e.secret, case when e.old_secret_ends > :now then e.old_secret end as old
      """;

  private final JdbcClient jdbc;
  private final Duration lease;
  private final WallClock clock;
  private final WebhookEndpointRepository endpoints;

  DeliveryQueue(
      JdbcClient jdbc,
      WebhookProperties properties,
      WallClock clock,
      WebhookEndpointRepository endpoints) {
    this.jdbc = jdbc;
    this.lease = properties.timeout().plus(LEASE_MARGIN);
    this.clock = clock;
    this.endpoints = endpoints;
  }

  /** The message that has been due longest, among those whose endpoint is free. */
  Optional<DeliveryAttempt> take() {
    Instant now = clock.instant();
    return jdbc.sql(TAKE)
        .param("now", Sql.timestamp(now))
        .param("until", Sql.timestamp(now.plus(lease)))
        .query(DeliveryQueue::read)
        .optional();
  }

  @Transactional
  void finish(DeliveryAttempt attempt, AttemptResult result) {
    Instant now = clock.instant();
    WebhookMessage message = attempt.message();
    boolean nothingAcceptedSinceQueued =
        jdbc.sql(
                """
                update webhook_endpoint
                set free_at = ?, succeeded_at = case when ? then ? else succeeded_at end
                where id = ? returning succeeded_at is null or succeeded_at < ?
                """)
            .params(
                Sql.timestamp(now.plus(result.backoff())), result.accepted(), Sql.timestamp(now))
            .params(attempt.endpointId(), Sql.timestamp(message.createdAt()))
            .query(Boolean.class)
            .single();

    WebhookMessage.Status status = statusAfter(message, result);
    jdbc.sql(
            """
            update webhook_message
            set status = ?, next_attempt_at = ?, attempts = ?, last_attempt_at = ?, last_result = ?
            where id = ?
            """)
        .param(status.code())
        .param(
            status == WebhookMessage.Status.PENDING ? Sql.timestamp(retryAt(message, now)) : null)
        .params(message.attempts() + 1, Sql.timestamp(now), result.description(), message.id())
        .update();

    if (result.gone()) {
      disable(attempt.endpointId(), "It answered 410 Gone.");
    } else if (status == WebhookMessage.Status.FAILED && nothingAcceptedSinceQueued) {
      disable(attempt.endpointId(), "It accepted nothing while a message ran out of attempts.");
    }
  }

  private static WebhookMessage.Status statusAfter(WebhookMessage message, AttemptResult result) {
    if (result.accepted()) {
      return WebhookMessage.Status.DELIVERED;
    }
    boolean last = result.gone() || message.attempts() >= RETRY_DELAYS.size();
    return last ? WebhookMessage.Status.FAILED : WebhookMessage.Status.PENDING;
  }

  private static Instant retryAt(WebhookMessage message, Instant now) {
    long millis = RETRY_DELAYS.get(message.attempts()).toMillis();
    return now.plusMillis(millis + ThreadLocalRandom.current().nextLong((long) (millis * JITTER)));
  }

  private void disable(String endpointId, String reason) {
    endpoints.update(endpointId, endpoint -> endpoint.disable(reason));
    jdbc.sql(
            """
            update webhook_message set status = 'failed', next_attempt_at = null
            where endpoint = ? and status = 'pending'
            """)
        .param(endpointId)
        .update();
  }

  private static DeliveryAttempt read(ResultSet row, int number) throws SQLException {
    SigningSecret secret = new SigningSecret(row.getString("secret"));
    String old = row.getString("old");
    return new DeliveryAttempt(
        WebhookMessage.MAPPER.mapRow(row, number),
        row.getString("endpoint"),
        row.getString("url"),
        old == null ? List.of(secret) : List.of(secret, new SigningSecret(old)));
  }
}
