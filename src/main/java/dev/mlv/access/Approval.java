package dev.mlv.access;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.Coded;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A request for a second person's consent. {@code requestedBy} and {@code decidedBy} are ids. */
public record Approval(
    String id,
    @JsonIgnore long serial,
    String kind,
    String summary,
    Status status,
    String requestedBy,
    Instant requestedAt,
    Instant expiresAt,
    @Nullable String decidedBy) {

  /** Only a pending request can change. */
  public enum Status implements Coded {
    PENDING,
    APPROVED,
    REJECTED,
    EXPIRED
  }
}
