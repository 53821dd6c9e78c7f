package dev.mlv.access;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import dev.mlv.http.ProblemDetails;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/**
 * The stored replies of idempotent calls. A reply commits with its effects, and a running call is
 * marked only by a lock that ends with its transaction, so a crash leaves nothing to clean up.
 */
@Component
class IdempotentCalls {
  private static final Duration RETENTION = Duration.ofDays(30);

  private record StoredReply(String fingerprint, int status, String body) {}

  private record Lookup(boolean locked, @Nullable StoredReply earlier) {}

  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;
  private final JsonMapper json;
  private final WallClock clock;

  IdempotentCalls(
      JdbcClient jdbc, TransactionTemplate transactions, JsonMapper json, WallClock clock) {
    this.jdbc = jdbc;
    this.transactions = transactions;
    this.json = json;
    this.clock = clock;
  }

  ResponseEntity<String> once(
      Caller caller, String key, String route, Object body, HttpStatus status, Supplier<?> action) {
    String fingerprint = Tokens.sha256(route + "\n" + json.writeValueAsString(body));
    try {
      return firstReply(caller, key, fingerprint, status.value(), action);
    } catch (Refusal refusal) {
      // The action's changes are rolled back by now, and only its refusal is kept.
      return firstReply(
          caller, key, fingerprint, refusal.status(), () -> ProblemDetails.of(refusal));
    }
  }

  void deleteExpired() {
    jdbc.sql("delete from idempotent_call where made_at < ?")
        .param(Sql.timestamp(clock.instant().minus(RETENTION)))
        .update();
  }

  private ResponseEntity<String> firstReply(
      Caller caller, String key, String fingerprint, int status, Supplier<?> action) {
    return Objects.requireNonNull(
        transactions.execute(
            transaction -> {
              Lookup lookup = lockAndLookUp(caller, key);
              if (lookup.earlier() != null) {
                return replay(lookup.earlier(), fingerprint);
              }
              if (lookup.locked()) {
                StoredReply reply =
                    new StoredReply(fingerprint, status, json.writeValueAsString(action.get()));
                if (store(caller, key, reply)) {
                  return respond(status).body(reply.body());
                }
                // The first request committed after our read but before our lock.
                transaction.setRollbackOnly();
              }
              return refuse(
                  Refusal.conflict(
                      "request-in-progress",
                      "A request with this Idempotency-Key is still running."));
            }));
  }

  private ResponseEntity<String> replay(StoredReply earlier, String fingerprint) {
    if (!earlier.fingerprint().equals(fingerprint)) {
      return refuse(
          Refusal.unacceptable(
              "idempotency-key-reused",
              "Idempotency-Key",
              "This Idempotency-Key was used for a different request."));
    }
    return respond(earlier.status()).header("Idempotent-Replayed", "true").body(earlier.body());
  }

  /** One statement for the lock and the look-up, which saves every order a round trip. */
  private Lookup lockAndLookUp(Caller caller, String key) {
    return jdbc.sql(
            """
            select pg_try_advisory_xact_lock(hashtextextended(?, 0)), fingerprint, status, body
            from (select) one left join idempotent_call on account = ? and key = ?
            """)
        .params("idempotency " + caller.accountId() + " " + key, caller.accountId(), key)
        .query(
            (row, n) ->
                new Lookup(
                    row.getBoolean(1),
                    row.getString(2) == null
                        ? null
                        : new StoredReply(row.getString(2), row.getInt(3), row.getString(4))))
        .single();
  }

  /** Returns false if the key has a reply already. */
  private boolean store(Caller caller, String key, StoredReply reply) {
    int stored =
        jdbc.sql("insert into idempotent_call values (?, ?, ?, ?, ?, ?) on conflict do nothing")
            .params(caller.accountId(), key, reply.fingerprint(), reply.status(), reply.body())
            .param(Sql.timestamp(clock.instant()))
            .update();
    return stored > 0;
  }

  /** Returned rather than thrown, because a thrown refusal would be stored as the key's reply. */
  private ResponseEntity<String> refuse(Refusal refusal) {
    return respond(refusal.status()).body(json.writeValueAsString(ProblemDetails.of(refusal)));
  }

  private static ResponseEntity.BodyBuilder respond(int status) {
    return ResponseEntity.status(status)
        .contentType(
            status < 400 ? MediaType.APPLICATION_JSON : MediaType.APPLICATION_PROBLEM_JSON);
  }
}
