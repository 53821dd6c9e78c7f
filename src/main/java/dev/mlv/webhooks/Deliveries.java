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
 * Hands due messages to senders, and records what came of each.
 *
 * <p>A sender takes the whole endpoint, so a slow receiver occupies one sender and not all. If the
 * sender dies, its hold lapses and another sends the message again.
 */
@Component
class Deliveries {
  /** The wait after each failed attempt: about three days in all. */
  private static final List<Duration> WAITS =
      Stream.of("PT5S", "PT5M", "PT30M", "PT2H", "PT5H", "PT10H", "PT14H", "PT20H", "PT24H")
          .map(Duration::parse)
          .toList();

  private static final double JITTER = 0.1;
  private static final Duration HOLD_MARGIN = Duration.ofSeconds(45);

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
  private final Duration hold;
  private final WallClock clock;

  Deliveries(JdbcClient jdbc, WebhookProperties properties, WallClock clock) {
    this.jdbc = jdbc;
    this.hold = properties.timeout().plus(HOLD_MARGIN);
    this.clock = clock;
  }

  /** The message that has been due longest, among those whose endpoint is free. */
  Optional<Delivery> take() {
    Instant now = clock.instant();
    return jdbc.sql(TAKE)
        .param("now", Sql.timestamp(now))
        .param("until", Sql.timestamp(now.plus(hold)))
        .query(Deliveries::read)
        .optional();
  }

  @Transactional
  void finish(Delivery delivery, Answer answer) {
    Instant now = clock.instant();
    Message message = delivery.message();
    boolean silentThroughout =
        jdbc.sql(
                """
                update webhook_endpoint
                set free_at = ?, succeeded_at = case when ? then ? else succeeded_at end
                where id = ? returning succeeded_at is null or succeeded_at < ?
                """)
            .params(Sql.timestamp(now.plus(answer.rest())), answer.accepted(), Sql.timestamp(now))
            .params(delivery.endpointId(), Sql.timestamp(message.createdAt()))
            .query(Boolean.class)
            .single();

    Message.Status status = statusAfter(message, answer);
    jdbc.sql(
            """
            update webhook_message
            set status = ?, next_attempt_at = ?, attempts = ?, last_attempt_at = ?, last_result = ?
            where id = ?
            """)
        .param(status.code())
        .param(status == Message.Status.PENDING ? Sql.timestamp(retryAt(message, now)) : null)
        .params(message.attempts() + 1, Sql.timestamp(now), answer.description(), message.id())
        .update();

    if (answer.gone()) {
      disable(delivery.endpointId(), "It answered 410 Gone.");
    } else if (status == Message.Status.FAILED && silentThroughout) {
      disable(delivery.endpointId(), "It accepted nothing while a message ran out of attempts.");
    }
  }

  private static Message.Status statusAfter(Message message, Answer answer) {
    if (answer.accepted()) {
      return Message.Status.DELIVERED;
    }
    boolean last = answer.gone() || message.attempts() >= WAITS.size();
    return last ? Message.Status.FAILED : Message.Status.PENDING;
  }

  private static Instant retryAt(Message message, Instant now) {
    long millis = WAITS.get(message.attempts()).toMillis();
    return now.plusMillis(millis + ThreadLocalRandom.current().nextLong((long) (millis * JITTER)));
  }

  private void disable(String endpointId, String reason) {
    jdbc.sql(
            """
            update webhook_endpoint set status = 'disabled', disabled_reason = ?
            where id = ? and status = 'active'
            """)
        .params(reason, endpointId)
        .update();
    jdbc.sql(
            """
            update webhook_message set status = 'failed', next_attempt_at = null
            where endpoint = ? and status = 'pending'
            """)
        .param(endpointId)
        .update();
  }

  private static Delivery read(ResultSet row, int number) throws SQLException {
    Secret secret = new Secret(row.getString("secret"));
    String old = row.getString("old");
    return new Delivery(
        Message.read(row, number),
        row.getString("endpoint"),
        row.getString("url"),
        old == null ? List.of(secret) : List.of(secret, new Secret(old)));
  }
}
