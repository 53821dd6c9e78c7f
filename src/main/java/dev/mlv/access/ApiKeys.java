package dev.mlv.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Issues, rotates and revokes API keys. A key has 256 random bits, so a plain SHA-256 of it cannot
 * be reversed by guessing.
 */
@Service
public class ApiKeys implements Approvable<ApiKeys.Grant> {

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

  private final ApiKeyRepository repository;
  private final JdbcClient jdbc;
  private final Accounts accounts;
  private final Approvals approvals;
  private final Audit audit;
  private final WallClock clock;

  ApiKeys(
      ApiKeyRepository repository,
      JdbcClient jdbc,
      Accounts accounts,
      Approvals approvals,
      Audit audit,
      WallClock clock) {
    this.repository = repository;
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
    Account account = managedAccount(caller, accountId);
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
    change(caller, keyId, "key.rotated", key -> key.rotate(clock.instant()));
    return issue(caller, old.account());
  }

  @Transactional
  public Key revoke(Caller caller, String keyId) {
    Key key = end(caller, keyId);
    if (caller.role() == Role.ADMIN
        && key.account().equals(caller.accountId())
        && liveKeys(key.account()) == 0) {
      throw Refusal.conflict("last-key", "Issue another key first: nobody else can give you one.");
    }
    return key;
  }

  /** The account's newest keys. */
  public List<Key> list(Caller caller, String accountId) {
    String id = caller.role() == Role.AUDITOR ? accountId : managedAccount(caller, accountId).id();
    return repository
        .findByAccountOrderByIssuedAtDesc(id, Limit.of(PageRequest.LIMIT_DEFAULT))
        .stream()
        .map(ApiKeyEntity::toKey)
        .toList();
  }

  /** The account to which a live key belongs. Plain SQL, because every request runs it. */
  public Optional<Account> authenticate(String secret) {
    return jdbc.sql(
            """
            select a.* from api_key k join account a on a.id = k.account
            where k.secret_hash = ? and k.approved and (k.ends_at is null or k.ends_at > ?)
            """)
        .params(Tokens.sha256(secret), Sql.timestamp(clock.instant()))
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
    repository.update(grant.keyId(), ApiKeyEntity::approve);
  }

  @Override
  public void discard(Grant grant, Caller caller) {
    end(caller, grant.keyId());
  }

  private Issued create(Caller caller, Account account, boolean approved) {
    String secret = "mlv_" + HexFormat.of().formatHex(Tokens.randomBytes(32));
    Key key =
        repository
            .insert(new ApiKeyEntity(account.id(), secret, approved, clock.instant()))
            .toKey();
    audit.record(caller, "key.issued", key.id(), "for " + account.name());
    return new Issued(key.id(), secret, null);
  }

  private Account managedAccount(Caller caller, String accountId) {
    if (!manages(caller, accountId)) {
      throw Refusal.notFound("such account");
    }
    return accounts.get(accountId);
  }

  private Key get(Caller caller, String keyId) {
    return repository
        .findById(keyId)
        .map(ApiKeyEntity::toKey)
        .filter(key -> manages(caller, key.account()))
        .orElseThrow(() -> Refusal.notFound("such key"));
  }

  private static boolean manages(Caller caller, String accountId) {
    return caller.role() == Role.ADMIN || caller.accountId().equals(accountId);
  }

  private Key end(Caller caller, String keyId) {
    return change(
        caller, get(caller, keyId).id(), "key.revoked", key -> key.revoke(clock.instant()));
  }

  private Key change(Caller caller, String keyId, String action, Consumer<ApiKeyEntity> change) {
    Key key = repository.update(keyId, change).orElseThrow().toKey();
    audit.record(caller, action, keyId, "of " + key.account());
    return key;
  }

  private int liveKeys(String accountId) {
    return repository.countByAccountAndEndsAtIsNull(accountId);
  }
}
