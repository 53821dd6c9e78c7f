package dev.mlv.prices.guards;

import dev.mlv.common.Tokens;
import dev.mlv.controls.Alerts;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Alerts that stay dismissed: each message is raised once, however often it comes up. */
@Component
public class MarketNotices {
  /** More than this at once have one cause, and would bury other alerts. */
  private static final int AT_ONCE_MAX = 20;

  private final JdbcClient jdbc;
  private final Alerts alerts;

  MarketNotices(JdbcClient jdbc, Alerts alerts) {
    this.jdbc = jdbc;
    this.alerts = alerts;
  }

  public void tell(List<String> messages) {
    int told = 0;
    for (int i = 0; i < messages.size() && told < AT_ONCE_MAX; i++) {
      String digest = Tokens.sha256(messages.get(i)).substring(0, 16);
      String insert = "insert into market_notices values (?) on conflict do nothing";
      if (jdbc.sql(insert).param(digest).update() > 0) {
        alerts.raise(PriceAlert.MARKET_NOTICE, digest, messages.get(i));
        told++;
      }
    }
  }
}
