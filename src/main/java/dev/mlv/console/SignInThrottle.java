package dev.mlv.console;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.Sql;
import dev.mlv.database.WallClock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Throttles guessing, across replicas. The tight limit is for one name from one address, so that a
 * stranger's few wrong guesses do not lock an operator out.
 */
@Component
class SignInThrottle {
  private static final Duration WINDOW = Duration.ofMinutes(15);
  private static final int PAIR_MAX = 5;
  private static final int NAME_OR_ADDRESS_MAX = 50;

  private final JdbcClient jdbc;
  private final WallClock clock;

  SignInThrottle(JdbcClient jdbc, WallClock clock) {
    this.jdbc = jdbc;
    this.clock = clock;
  }

  /** Counts an attempt before its password is checked, so that parallel guesses count too. */
  @Transactional
  void admit(String name, String address) {
    Instant now = clock.instant();
    Sql.lock(jdbc, "sign-in");
    jdbc.sql("delete from sign_in_attempt where at <= ?")
        .param(Sql.timestamp(now.minus(WINDOW)))
        .update();
    boolean overLimit =
        jdbc.sql(
                """
                select count(*) filter (where name_hash = :name and address = :address) >= :pair
                    or count(*) filter (where name_hash = :name) >= :either
                    or count(*) filter (where address = :address) >= :either
                from sign_in_attempt where name_hash = :name or address = :address
                """)
            .param("name", hash(name))
            .param("address", address)
            .param("pair", PAIR_MAX)
            .param("either", NAME_OR_ADDRESS_MAX)
            .query(Boolean.class)
            .single();
    if (overLimit) {
      throw Refusal.tooOften(
          "Too many attempts. Wait "
              + WINDOW.toMinutes()
              + " minutes, or choose a new password with your API key.");
    }
    jdbc.sql("insert into sign_in_attempt values (?, ?, ?)")
        .params(hash(name), address, Sql.timestamp(now))
        .update();
  }

  /** Clears the count after a successful sign-in. Attempts from other addresses still count. */
  void forget(String name, String address) {
    jdbc.sql("delete from sign_in_attempt where name_hash = ? and address = ?")
        .params(hash(name), address)
        .update();
  }

  private static String hash(String name) {
    return Tokens.sha256(name.toLowerCase(Locale.ROOT));
  }
}
