package dev.mlv.webhooks;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.net.URI;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each account's endpoints. Nobody sees or changes another's. */
@Service
class WebhookEndpoints {
  private static final int PER_ACCOUNT_MAX = 5;

  /** The reply to a creation or a rotation. No other reply shows the secret. */
  record WithSecret(WebhookEndpoint endpoint, String secret) {}

  private final WebhookEndpointRepository repository;
  private final JdbcClient jdbc;
  private final DestinationPolicy destinations;
  private final Audit audit;
  private final WallClock clock;

  WebhookEndpoints(
      WebhookEndpointRepository repository,
      JdbcClient jdbc,
      DestinationPolicy destinations,
      Audit audit,
      WallClock clock) {
    this.repository = repository;
    this.jdbc = jdbc;
    this.destinations = destinations;
    this.audit = audit;
    this.clock = clock;
  }

  /** With no topics, the endpoint gets all that the caller's role may subscribe to. */
  @Transactional
  WithSecret create(
      Caller caller, @Nullable String typedUrl, @Nullable List<@Nullable String> typedTopics) {
    String url = destinations.url(typedUrl);
    List<Topic> topics = topics(caller.role(), typedTopics);
    Sql.lock(jdbc, "webhooks " + caller.accountId());
    if (list(caller).size() >= PER_ACCOUNT_MAX) {
      throw Refusal.conflict(
          "too-many-webhooks", "An account can have " + PER_ACCOUNT_MAX + " endpoints at most.");
    }
    SigningSecret secret = SigningSecret.random();
    WebhookEndpoint endpoint =
        repository
            .insert(new WebhookEndpointEntity(caller, url, topics, secret, clock.instant()))
            .toEndpoint();
    record(caller, "webhook.created", endpoint);
    return new WithSecret(endpoint, secret.text());
  }

  /** Newest first. */
  List<WebhookEndpoint> list(Caller caller) {
    return repository.findUndeleted(caller.accountId()).stream()
        .map(WebhookEndpointEntity::toEndpoint)
        .toList();
  }

  WebhookEndpoint get(Caller caller, String id) {
    return list(caller).stream()
        .filter(endpoint -> endpoint.id().equals(id))
        .findFirst()
        .orElseThrow(WebhookEndpoint::notFound);
  }

  @Transactional
  WithSecret rotate(Caller caller, String id) {
    SigningSecret secret = SigningSecret.random();
    WebhookEndpoint endpoint =
        change(caller, id, "webhook.rotated", stored -> stored.rotate(secret, clock.instant()));
    return new WithSecret(endpoint, secret.text());
  }

  @Transactional
  WebhookEndpoint enable(Caller caller, String id) {
    return change(caller, id, "webhook.enabled", WebhookEndpointEntity::enable);
  }

  @Transactional
  WebhookEndpoint delete(Caller caller, String id) {
    WebhookEndpoint endpoint = change(caller, id, "webhook.deleted", WebhookEndpointEntity::delete);
    jdbc.sql("delete from webhook_message where endpoint = ?").param(id).update();

    return endpoint;
  }

  /**
   * The endpoints of those accounts, and of all accounts with one of those roles. Plain SQL,
   * because every order runs it and a settlement names thousands of accounts.
   */
  List<WebhookEndpoint> of(Collection<String> accounts, Collection<Role> roles) {
    return jdbc.sql(
            """
            select * from webhook_endpoint
            where status <> 'deleted' and (account = any (?) or role = any (?))
            """)
        .param(accounts.toArray(String[]::new))
        .param(roles.stream().map(Role::code).toArray(String[]::new))
        .query(WebhookEndpoint::read)
        .list();
  }

  private WebhookEndpoint change(
      Caller caller, String id, String action, Consumer<WebhookEndpointEntity> change) {
    WebhookEndpoint changed =
        repository.update(get(caller, id).id(), change).orElseThrow().toEndpoint();
    record(caller, action, changed);
    return changed;
  }

  /** Only the host is recorded, because a URL's path is often a secret too. */
  private void record(Caller caller, String action, WebhookEndpoint endpoint) {
    audit.record(caller, action, endpoint.id(), URI.create(endpoint.url()).getHost());
  }

  private static List<Topic> topics(Role role, @Nullable List<@Nullable String> typed) {
    List<Topic> open = Arrays.stream(Topic.values()).filter(t -> t.roles().contains(role)).toList();
    if (typed == null) {
      return open;
    }
    List<Topic> chosen =
        typed.stream().map(code -> Fields.choice("topics", code, Topic.class)).distinct().toList();
    if (chosen.isEmpty() || !open.containsAll(chosen)) {
      String codes = String.join(", ", open.stream().map(Topic::code).toList());
      throw Refusal.invalid("topics", "must be one or more of: " + codes + ".");
    }
    return chosen;
  }
}
