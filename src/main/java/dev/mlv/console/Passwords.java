package dev.mlv.console;

import dev.mlv.access.Account;
import dev.mlv.access.Audit;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.function.SingletonSupplier;

/**
 * The passwords of staff. No administrator can set another's, or one person could approve their own
 * requests.
 */
@Service
public class Passwords {
  static final Set<Role> STAFF = Set.of(Role.ADMIN, Role.AUDITOR, Role.CUSTODIAN);
  static final int LENGTH_MIN = 12;

  /** bcrypt ignores any further bytes. */
  private static final int BYTES_MAX = 72;

  private static final PasswordEncoder ENCODER =
      PasswordEncoderFactories.createDelegatingPasswordEncoder();

  /** Checked where there is no password, so that the time taken does not tell who has one. */
  private static final SingletonSupplier<String> DECOY =
      SingletonSupplier.of(() -> ENCODER.encode(Tokens.id("decoy")));

  /** The stamp is a random id that changes with the password. A session holds it. */
  private record Stored(String hash, String stamp) {}

  private final JdbcClient jdbc;
  private final Audit audit;

  Passwords(JdbcClient jdbc, Audit audit) {
    this.jdbc = jdbc;
    this.audit = audit;
  }

  /** Sets the password of an account whose holder has proved who they are. Ends its sessions. */
  @Transactional
  public void set(Account account, @Nullable String typed) {
    if (!STAFF.contains(account.role())) {
      throw Refusal.forbidden(
          "staff-only", "The console is for administrators, auditors and custodians.");
    }
    String password = Fields.required("password", typed);
    if (password.codePointCount(0, password.length()) < LENGTH_MIN) {
      throw Refusal.invalid("password", "must be at least " + LENGTH_MIN + " characters long.");
    }
    if (isTooLong(password)) {
      throw Refusal.invalid("password", "must be at most " + BYTES_MAX + " bytes long.");
    }
    jdbc.sql(
            """
            insert into console_password values (?, ?, ?)
            on conflict (account) do update set hash = excluded.hash, stamp = excluded.stamp
            """)
        .params(account.id(), Objects.requireNonNull(ENCODER.encode(password)), Tokens.id("stamp"))
        .update();
    audit.record(account.asCaller(), "password.set", account.id(), account.name());
  }

  /** The stamp of the account's password, if this is that password. */
  public Optional<String> check(@Nullable Account account, String password) {
    Optional<Stored> stored = Optional.ofNullable(account).flatMap(known -> stored(known.id()));
    boolean right =
        !isTooLong(password)
            && ENCODER.matches(password, stored.map(Stored::hash).orElseGet(DECOY::obtain));
    return stored.filter(any -> right).map(Stored::stamp);
  }

  /** Whether the password is still the one that gave this stamp. */
  boolean isCurrent(String accountId, String stamp) {
    return stored(accountId).filter(stored -> stored.stamp().equals(stamp)).isPresent();
  }

  private Optional<Stored> stored(String accountId) {
    return jdbc.sql("select hash, stamp from console_password where account = ?")
        .param(accountId)
        .query(Stored.class)
        .optional();
  }

  private static boolean isTooLong(String password) {
    return password.getBytes(StandardCharsets.UTF_8).length > BYTES_MAX;
  }
}
