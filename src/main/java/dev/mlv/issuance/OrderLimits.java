package dev.mlv.issuance;

import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Refuses, as it is placed, an order that is too large. Sizes are estimates at the last close. */
@Component
class OrderLimits {
  private final JdbcClient jdbc;

  OrderLimits(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** Counts the order toward its account's day. Concurrent orders queue for that row's lock. */
  void admit(Order order, Settings.Snapshot settings, String field) {
    require(
        order.estimate(),
        settings.get(IssuanceSettings.ORDER_LIMIT),
        "order-limit",
        field,
        "one order");
    BigDecimal total = add(order, order.date(), order.estimate());
    require(
        total,
        settings.get(IssuanceSettings.DAILY_LIMIT),
        "daily-limit",
        field,
        "one account's day");
  }

  /** Gives back what a cancelled order used of the day for which it was placed. */
  void refund(Order order, LocalDate placedFor) {
    add(order, placedFor, order.estimate().negate());
  }

  static void require(BigDecimal value, BigDecimal limit, String code, String field, String what) {
    if (value.compareTo(limit) > 0) {
      throw Refusal.unacceptable(
          code,
          field,
          "That comes to about $%s, and the limit for %s is $%s."
              .formatted(dollars(value), what, dollars(limit)));
    }
  }

  private BigDecimal add(Order order, LocalDate date, BigDecimal value) {
    return jdbc.sql(
            """
            insert into daily_volume as v values (?, ?, ?)
            on conflict (account, date) do update set value = v.value + excluded.value returning value
            """)
        .params(order.account(), date, value)
        .query(BigDecimal.class)
        .single();
  }

  private static String dollars(BigDecimal amount) {
    return Currency.USD.roundDown(amount).toPlainString();
  }
}
