package dev.mlv.webhooks;

import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.database.WallClock;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/**
 * Queues messages in the caller's transaction, and lets an endpoint's owner see and replay them.
 */
@Service
class WebhookMessages {
  private static final Duration RETENTION = Duration.ofDays(30);
  private static final int ROWS_PER_STATEMENT = 5_000;
  private static final String REQUEUE =
      "update webhook_message set status = 'pending', attempts = 0, next_attempt_at = ? ";

  /** An event that is to be queued for one endpoint. */
  record Outgoing(WebhookEndpoint to, String type, Object data) {}

  private record Payload(String type, Instant timestamp, Object data) {}

  private final JdbcClient jdbc;
  private final WebhookEndpoints endpoints;
  private final JsonMapper json;
  private final Clock businessClock;
  private final WallClock clock;

  WebhookMessages(
      JdbcClient jdbc,
      WebhookEndpoints endpoints,
      JsonMapper json,
      Clock businessClock,
      WallClock clock) {
    this.jdbc = jdbc;
    this.endpoints = endpoints;
    this.json = json;
    this.businessClock = businessClock;
    this.clock = clock;
  }

  /** Newest first. */
  Page<WebhookMessage> list(
      Caller caller, String endpointId, WebhookMessage.@Nullable Status status, PageRequest page) {
    return page.page(
        new Query("select * from webhook_message")
            .where("endpoint = ?", endpoints.get(caller, endpointId).id())
            .where("serial < ?", page.before())
            .where("status = ?", status)
            .list(jdbc, "serial desc", page.rows(), WebhookMessage.MAPPER),
        WebhookMessage::serial);
  }

  /** Queues a message of the type {@code webhook.test}, whose data is the endpoint. */
  WebhookMessage test(Caller caller, String endpointId) {
    WebhookEndpoint endpoint = active(caller, endpointId);
    return insert(List.of(new Outgoing(endpoint, "webhook.test", endpoint)))
        .query(WebhookMessage.MAPPER)
        .single();
  }

  /** Sends one message again, whatever its status. */
  WebhookMessage replay(Caller caller, String endpointId, String messageId) {
    return jdbc.sql(REQUEUE + "where endpoint = ? and id = ? returning *")
        .params(now(), active(caller, endpointId).id(), messageId)
        .query(WebhookMessage.MAPPER)
        .optional()
        .orElseThrow(() -> Refusal.notFound("such message"));
  }

  /** Sends every failed message again, and says how many there are. */
  int replayFailed(Caller caller, String endpointId) {
    return jdbc.sql(REQUEUE + "where endpoint = ? and status = 'failed'")
        .params(now(), active(caller, endpointId).id())
        .update();
  }

  void queue(List<Outgoing> outgoing) {
    for (int from = 0; from < outgoing.size(); from += ROWS_PER_STATEMENT) {
      insert(outgoing.subList(from, Math.min(outgoing.size(), from + ROWS_PER_STATEMENT)))
          .query(row -> {});
    }
  }

  void deleteExpired() {
    jdbc.sql("delete from webhook_message where created_at < ?")
        .param(now().minus(RETENTION))
        .update();
  }

  private JdbcClient.StatementSpec insert(List<Outgoing> outgoing) {
    Instant happenedAt = businessClock.instant();
    OffsetDateTime now = now();
    UnnestRows rows = new UnnestRows(6);
    for (Outgoing message : outgoing) {
      boolean active = message.to().status() == WebhookEndpoint.Status.ACTIVE;
      rows.add(
          Tokens.id("msg"),
          message.to().id(),
          message.type(),
          json.writeValueAsString(new Payload(message.type(), happenedAt, message.data())),
          active ? WebhookMessage.Status.PENDING : WebhookMessage.Status.FAILED,
          active ? now.toInstant() : null);
    }
    return jdbc.sql(
            """
            insert into webhook_message (created_at, id, endpoint, type, body, status, next_attempt_at)
            select ?, * from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::timestamptz[])
            returning *
            """)
        .param(now)
        .params(rows.arrays());
  }

  private WebhookEndpoint active(Caller caller, String endpointId) {
    WebhookEndpoint endpoint = endpoints.get(caller, endpointId);
    if (endpoint.status() != WebhookEndpoint.Status.ACTIVE) {
      throw Refusal.conflict("webhook-disabled", "The endpoint is disabled: enable it first.");
    }
    return endpoint;
  }

  private OffsetDateTime now() {
    return Sql.timestamp(clock.instant());
  }
}
