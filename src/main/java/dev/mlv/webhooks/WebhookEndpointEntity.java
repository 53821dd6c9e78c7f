package dev.mlv.webhooks;

import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Tokens;
import dev.mlv.database.CodedConverter;
import dev.mlv.webhooks.WebhookEndpoint.Status;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored endpoint, with its secrets and its changes of status. */
@Entity
@Table(name = "webhook_endpoint")
@SuppressWarnings("unused") // The delivery queue reads some of the columns by SQL.
class WebhookEndpointEntity {
  private static final Duration OLD_SECRET_LIFE = Duration.ofHours(24);

  @Id private String id;
  private String account;
  private Role role;
  private String url;
  private String[] topics;
  private Status status;
  private @Nullable String disabledReason;
  private String secret;
  private @Nullable String oldSecret;
  private @Nullable Instant oldSecretEnds;
  private Instant createdAt;

  @Column(updatable = false)
  private Instant freeAt;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  WebhookEndpointEntity() {}

  WebhookEndpointEntity(
      Caller owner, String url, List<Topic> topics, SigningSecret secret, Instant now) {
    this.id = Tokens.id("hook");
    this.account = owner.accountId();
    this.role = owner.role();
    this.url = url;
    this.topics = topics.stream().map(Topic::code).toArray(String[]::new);
    this.status = Status.ACTIVE;
    this.secret = secret.text();
    this.createdAt = now;
    this.freeAt = now;
  }

  /** Both secrets sign for a day, so that the receiver has time to change over. */
  void rotate(SigningSecret next, Instant now) {
    requireNotDeleted();
    oldSecret = secret;
    oldSecretEnds = now.plus(OLD_SECRET_LIFE);
    secret = next.text();
  }

  void enable() {
    requireNotDeleted();
    status = Status.ACTIVE;
    disabledReason = null;
  }

  /** Does nothing unless it is active, since its owner may have deleted it during the attempt. */
  void disable(String reason) {
    if (status == Status.ACTIVE) {
      status = Status.DISABLED;
      disabledReason = reason;
    }
  }

  void delete() {
    requireNotDeleted();
    status = Status.DELETED;
    secret = "";
    oldSecret = null;
  }

  WebhookEndpoint toEndpoint() {
    return new WebhookEndpoint(
        id, account, role, url, Topic.parseAll(topics), status, disabledReason, createdAt);
  }

  private void requireNotDeleted() {
    if (status == Status.DELETED) {
      throw WebhookEndpoint.notFound();
    }
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Status> {
    StatusConverter() {
      super(Status.class);
    }
  }
}
