package dev.mlv.access;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A stored API key. Only the hash of its secret is kept. */
@Entity
@Table(name = "api_key")
class ApiKeyEntity {
  /** How long a rotated key keeps working, so that its holder can deploy the new one. */
  private static final Duration OVERLAP = Duration.ofHours(24);

  @Id private String id;
  private String account;

  @SuppressWarnings("unused") // Read by the SQL that authenticates.
  private String secretHash;

  private boolean approved;
  private Instant issuedAt;
  private @Nullable Instant endsAt;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  ApiKeyEntity() {}

  ApiKeyEntity(String account, String secret, boolean approved, Instant issuedAt) {
    this.id = Tokens.id("key");
    this.account = account;
    this.secretHash = Tokens.sha256(secret);
    this.approved = approved;
    this.issuedAt = issuedAt;
  }

  void approve() {
    approved = true;
  }

  void rotate(Instant now) {
    if (endsAt != null) {
      throw Refusal.conflict("wrong-status", "The key has already been rotated or revoked.");
    }
    endsAt = now.plus(OVERLAP);
  }

  /** Ends the key at once. One that has ended already keeps its time. */
  void revoke(Instant now) {
    if (endsAt == null || endsAt.isAfter(now)) {
      endsAt = now;
    }
  }

  ApiKeys.Key toKey() {
    return new ApiKeys.Key(id, account, approved, issuedAt, endsAt);
  }
}
