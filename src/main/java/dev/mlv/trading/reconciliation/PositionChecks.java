package dev.mlv.trading.reconciliation;

import dev.mlv.common.Counts;
import dev.mlv.controls.Alerts;
import dev.mlv.trading.brokers.Broker;
import dev.mlv.trading.orders.TradingAlert;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

/** Keeps each comparison of positions, and the alerts that follow from the latest. */
@Repository
public class PositionChecks {
  private static final int SYMBOLS_NAMED_MAX = 10;

  private final JdbcClient jdbc;
  private final JsonMapper json;
  private final Broker broker;
  private final Alerts alerts;

  PositionChecks(JdbcClient jdbc, JsonMapper json, Broker broker, Alerts alerts) {
    this.jdbc = jdbc;
    this.json = json;
    this.broker = broker;
    this.alerts = alerts;
  }

  /** Raises an alert if a real broker's positions were last compared before the date. */
  public void requireOneSince(LocalDate date, LocalDate baseDate) {
    if (broker.isLive() && latest().map(PositionCheck::date).orElse(baseDate).isBefore(date)) {
      alerts.raise(
          TradingAlert.POSITIONS_UNCHECKED,
          TradingAlert.POOL,
          "The books have not been reconciled with the broker's positions since before "
              + date
              + ".");
    }
  }

  Optional<PositionCheck> latest() {
    return jdbc.sql("select result from position_check order by serial desc limit 1")
        .query((row, n) -> json.readValue(row.getString(1), PositionCheck.class))
        .optional();
  }

  void add(PositionCheck check) {
    jdbc.sql("insert into position_check (result) values (?)")
        .param(json.writeValueAsString(check))
        .update();
    alerts.clear(TradingAlert.POSITIONS_UNCHECKED, TradingAlert.POOL);
    if (check.breaks().isEmpty()) {
      alerts.clear(TradingAlert.POSITION_BREAK, TradingAlert.POOL);
    } else {
      alerts.raise(TradingAlert.POSITION_BREAK, TradingAlert.POOL, describe(check.breaks()));
    }
  }

  private static String describe(List<PositionCheck.Mismatch> breaks) {
    String named =
        breaks.stream()
            .limit(SYMBOLS_NAMED_MAX)
            .map(PositionCheck.Mismatch::symbol)
            .collect(Collectors.joining(", "));
    return "The broker and the books differ in %s: %s%s"
        .formatted(
            Counts.of(breaks.size(), "position"),
            named,
            breaks.size() > SYMBOLS_NAMED_MAX ? " and more." : ".");
  }
}
