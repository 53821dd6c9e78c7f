package dev.mlv.prices.announcements;

import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which corporate actions a provider has delivered after another source did. */
@Repository
public class ActionConfirmations {
  private final JdbcClient jdbc;

  ActionConfirmations(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  public void add(String provider, Set<Long> actions) {
    jdbc.sql("insert into confirmed_actions select unnest(?::bigint[]), ? on conflict do nothing")
        .param(actions.toArray(new Long[0]))
        .param(provider)
        .update();
  }

  /** The first provider to have confirmed the action. */
  public Optional<String> of(long action) {
    return jdbc.sql("select source from confirmed_actions where action = ?")
        .param(action)
        .query(String.class)
        .optional();
  }
}
