package dev.mlv.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Issues, rotates and revokes API keys. A key holds 256 random bits, so one round of SHA-256 is
 * enough to make the stored hash useless to a thief.
 */
@Service
public class ApiKeys implements Approvable<ApiKeys.Grant> {
  /** How long a rotated key keeps working, so that its holder can deploy the new one. */
  private static final Duration OVERLAP = Duration.ofHours(24);

  private static final int LIVE_KEYS_MAX = 10;

  /** A key as it is listed. {@code endsAt} is set once it has been rotated or revoked. */
  public record Key(
      String id, String account, boolean approved, Instant issuedAt, @Nullable Instant endsAt) {}

  /** What awaits approval. */
  public record Grant(String keyId) {}

  /** A new key, and the approval that it waits for, if any. Its secret is shown this once. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Issued(String id, String secret, @Nullable Approval approval) {
    @Override
    public String toString() {
      return id;
    }
  }

  private final JdbcClient jdbc;
  private final Accounts accounts;
  private final Approvals approvals;
  private final Audit audit;
  private final WallClock clock;

  ApiKeys(JdbcClient jdbc, Accounts accounts, Approvals approvals, Audit audit, WallClock clock) {
    this.jdbc = jdbc;
    this.accounts = accounts;
    this.approvals = approvals;
    this.audit = audit;
    this.clock = clock;
  }

  /** The first key of an account that has just been opened. */
  @Transactional
  public Issued issueFirst(Caller caller, Account account) {
    return create(caller, account, true);
  }

  /**
   * A key for another account works only once a second administrator approves it. Otherwise one
   * administrator could spend a client's assets, or be their own second person.
   */
  @Transactional
  public Issued issue(Caller caller, String accountId) {
    Account account = managed(caller, accountId);
    if (liveKeys(accountId) >= LIVE_KEYS_MAX) {
      throw Refusal.conflict(
          "too-many-keys", "An account has at most " + LIVE_KEYS_MAX + " live keys.");
    }
    if (accountId.equals(caller.accountId())) {
      return create(caller, account, true);
    }
    Issued key = create(caller, account, false);
    String summary =
        "Give %s a key of the %s account %s"
            .formatted(caller.name(), account.role().code(), account.name());
    return new Issued(
        key.id(), key.secret(), approvals.request(caller, this, new Grant(key.id()), summary));
  }

  @Transactional
  public Issued rotate(Caller caller, String keyId) {
    Key old = get(caller, keyId);
    if (!old.account().equals(caller.accountId())) {
      throw Refusal.forbidden(
          "own-keys-only", "Only its holder rotates a key. Issue a new one, and revoke this.");
    }
    if (old.endsAt() != null) {
      throw Refusal.conflict("wrong-status", "The key has already been rotated or revoked.");
    }
    end(caller, old, clock.instant().plus(OVERLAP), "key.rotated");
    return issue(caller, old.account());
  }

  @Transactional
  public Key revoke(Caller caller, String keyId) {
    Key key = get(caller, keyId);
    end(caller, key, clock.instant(), "key.revoked");
    if (caller.role() == Role.ADMIN
        && key.account().equals(caller.accountId())
        && liveKeys(key.account()) == 0) {
      throw Refusal.conflict("last-key", "Issue another key first: nobody else can give you one.");
    }
    return get(caller, keyId);
  }

  /** The account's newest keys. */
  public List<Key> list(Caller caller, String accountId) {
    String id = caller.role() == Role.AUDITOR ? accountId : managed(caller, accountId).id();
    return new Query("select * from api_key")
        .where("account = ?", id)
        .list(jdbc, "issued_at desc", PageRequest.LIMIT_DEFAULT, ApiKeys::read);
  }

  /** The account to which a live key belongs. */
  public Optional<Account> authenticate(String secret) {
    return jdbc.sql(
            """
            select a.* from api_key k join account a on a.id = k.account
            where k.secret_hash = ? and k.approved and (k.ends_at is null or k.ends_at > ?)
            """)
        .params(Tokens.sha256(secret), now())
        .query(Account::read)
        .optional();
  }

  @Override
  public String kind() {
    return "key";
  }

  @Override
  public Class<Grant> type() {
    return Grant.class;
  }

  @Override
  public void apply(Grant grant, Caller approver) {
    jdbc.sql("update api_key set approved = true where id = ?").param(grant.keyId()).update();
  }

  @Override
  public void discard(Grant grant, Caller caller) {
    end(caller, get(caller, grant.keyId()), clock.instant(), "key.revoked");
  }

  private Issued create(Caller caller, Account account, boolean approved) {
    String secret = "mlv_" + HexFormat.of().formatHex(Tokens.randomBytes(32));
    Issued key = new Issued(Tokens.id("key"), secret, null);
    jdbc.sql(
            "insert into api_key (id, account, secret_hash, issued_at, approved) values (?, ?, ?, ?, ?)")
        .params(key.id(), account.id(), Tokens.sha256(secret), now(), approved)
        .update();
    audit.record(caller, "key.issued", key.id(), "for " + account.name());
    return key;
  }

  private Account managed(Caller caller, String accountId) {
    if (!manages(caller, accountId)) {
      throw Refusal.notFound("such account");
    }
    return accounts.get(accountId);
  }

  private Key get(Caller caller, String keyId) {
    return jdbc.sql("select * from api_key where id = ? for update")
        .param(keyId)
        .query(ApiKeys::read)
        .optional()
        .filter(key -> manages(caller, key.account()))
        .orElseThrow(() -> Refusal.notFound("such key"));
  }

  private static boolean manages(Caller caller, String accountId) {
    return caller.role() == Role.ADMIN || caller.accountId().equals(accountId);
  }

  private void end(Caller caller, Key key, Instant at, String action) {
    jdbc.sql("update api_key set ends_at = least(ends_at, ?) where id = ?")
        .params(Sql.timestamp(at), key.id())
        .update();
    audit.record(caller, action, key.id(), "of " + key.account());
  }

  private int liveKeys(String accountId) {
    return jdbc.sql("select count(*) from api_key where account = ? and ends_at is null")
        .param(accountId)
        .query(Integer.class)
        .single();
  }

  private OffsetDateTime now() {
    return Sql.timestamp(clock.instant());
  }

  private static Key read(ResultSet row, int unused) throws SQLException {
    return new Key(
        row.getString("id"),
        row.getString("account"),
        row.getBoolean("approved"),
        Sql.instant(row, "issued_at"),
        Sql.instantOrNull(row, "ends_at"));
  }
}
