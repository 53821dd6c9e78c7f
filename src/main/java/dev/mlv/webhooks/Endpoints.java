package dev.mlv.webhooks;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.net.URI;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each account's endpoints. Nobody sees or changes another's. */
@Service
class Endpoints {
  private static final int PER_ACCOUNT_MAX = 5;
  private static final Duration OLD_SECRET_LIFE = Duration.ofHours(24);

  /** The only time that a secret is shown. */
  record WithSecret(Endpoint endpoint, String secret) {}

  private final JdbcClient jdbc;
  private final Destinations destinations;
  private final Audit audit;
  private final WallClock clock;

  Endpoints(JdbcClient jdbc, Destinations destinations, Audit audit, WallClock clock) {
    this.jdbc = jdbc;
    this.destinations = destinations;
    this.audit = audit;
    this.clock = clock;
  }

  /** With no topics, the endpoint gets all that the caller's role may hear of. */
  @Transactional
  WithSecret create(
      Caller caller, @Nullable String typedUrl, @Nullable List<@Nullable String> typedTopics) {
    String url = destinations.url(typedUrl);
    String[] topics =
        topics(caller.role(), typedTopics).stream().map(Topic::code).toArray(String[]::new);
    Sql.lock(jdbc, "webhooks " + caller.accountId());
    if (list(caller).size() >= PER_ACCOUNT_MAX) {
      throw Refusal.conflict(
          "too-many-webhooks", "An account can have " + PER_ACCOUNT_MAX + " endpoints at most.");
    }
    Secret secret = Secret.random();
    OffsetDateTime now = Sql.timestamp(clock.instant());
    Endpoint endpoint =
        jdbc.sql(
                """
                insert into webhook_endpoint
                  (id, account, role, url, topics, status, secret, created_at, free_at)
                values (?, ?, ?, ?, ?, 'active', ?, ?, ?) returning *
                """)
            .params(Tokens.id("hook"), caller.accountId(), caller.role().code(), url)
            .params(topics, secret.text(), now, now)
            .query(Endpoint::read)
            .single();
    record(caller, "webhook.created", endpoint);
    return new WithSecret(endpoint, secret.text());
  }

  /** Newest first. */
  List<Endpoint> list(Caller caller) {
    return jdbc.sql(
            """
            select * from webhook_endpoint where account = ? and status <> 'deleted'
            order by serial desc
            """)
        .param(caller.accountId())
        .query(Endpoint::read)
        .list();
  }

  Endpoint get(Caller caller, String id) {
    return list(caller).stream()
        .filter(endpoint -> endpoint.id().equals(id))
        .findFirst()
        .orElseThrow(Endpoints::unknown);
  }

  /** Messages carry both signatures for a day, so that the receiver can change over in its time. */
  @Transactional
  WithSecret rotate(Caller caller, String id) {
    Secret secret = Secret.random();
    Endpoint endpoint =
        change(
            caller,
            id,
            "old_secret = secret, old_secret_ends = ?, secret = ?",
            Sql.timestamp(clock.instant().plus(OLD_SECRET_LIFE)),
            secret.text());
    record(caller, "webhook.rotated", endpoint);
    return new WithSecret(endpoint, secret.text());
  }

  @Transactional
  Endpoint enable(Caller caller, String id) {
    Endpoint endpoint = change(caller, id, "status = 'active', disabled_reason = null");
    record(caller, "webhook.enabled", endpoint);
    return endpoint;
  }

  @Transactional
  Endpoint delete(Caller caller, String id) {
    Endpoint endpoint = change(caller, id, "status = 'deleted', secret = '', old_secret = null");
    jdbc.sql("delete from webhook_message where endpoint = ?").param(id).update();
    record(caller, "webhook.deleted", endpoint);
    return endpoint;
  }

  /** The endpoints of those accounts, and of all accounts with one of those roles. */
  List<Endpoint> of(Collection<String> accounts, Collection<Role> roles) {
    return jdbc.sql(
            """
            select * from webhook_endpoint
            where status <> 'deleted' and (account = any (?) or role = any (?))
            """)
        .param(accounts.toArray(String[]::new))
        .param(roles.stream().map(Role::code).toArray(String[]::new))
        .query(Endpoint::read)
        .list();
  }

  private Endpoint change(Caller caller, String id, String assignments, Object... values) {
    return jdbc.sql(
            "update webhook_endpoint set "
                + assignments
                + " where id = ? and account = ? and status <> 'deleted' returning *")
        .params(values)
        .params(id, caller.accountId())
        .query(Endpoint::read)
        .optional()
        .orElseThrow(Endpoints::unknown);
  }

  /** Only the host is recorded, because a URL's path is often a secret too. */
  private void record(Caller caller, String action, Endpoint endpoint) {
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

  private static Refusal unknown() {
    return Refusal.notFound("such webhook endpoint");
  }
}
