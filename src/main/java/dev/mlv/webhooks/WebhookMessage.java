package dev.mlv.webhooks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.mlv.common.Coded;
import dev.mlv.database.RecordMapper;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/**
 * One event for one endpoint. Its id and body are the same in every attempt and replay.
 *
 * @param attempts how many were made since it was queued or last replayed
 */
record WebhookMessage(
    String id,
    @JsonIgnore long serial,
    String type,
    @JsonRawValue String body,
    Status status,
    int attempts,
    Instant createdAt,
    @Nullable Instant nextAttemptAt,
    @Nullable Instant lastAttemptAt,
    @Nullable String lastResult) {

  static final RowMapper<WebhookMessage> MAPPER = new RecordMapper<>(WebhookMessage.class);

  /** A failed message is not tried again unless it is replayed. */
  enum Status implements Coded {
    PENDING,
    DELIVERED,
    FAILED
  }
}
