package dev.mlv.demo;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Counts;
import dev.mlv.reserves.ReserveSummary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** What the demo tells its user. */
final class Banner {
  /** The contents of {@code demo.json}. */
  record Info(
      String url,
      String rpcUrl,
      String oracle,
      String reserveFeed,
      String coin,
      DemoAccounts.Keys keys) {
    @JsonProperty
    SignIn signIn() {
      return new SignIn(url + "/console", DemoAccounts.STAFF, keys.password());
    }
  }

  /** How to get into the console: as any of the names, all with the one password. */
  record SignIn(String url, List<String> names, String password) {}

  private Banner() {}

  static String ready(
      Info info, DemoPlan plan, ReserveSummary today, Duration pace, DataFolder folder) {
    DemoAccounts.Keys keys = info.keys();
    String passing =
        pace.isZero()
            ? "No day passes until you advance the replay"
            : "A trading day passes every "
                + BigDecimal.valueOf(pace.toMillis(), 3).stripTrailingZeros().toPlainString()
                + " s";
    return """

        MLV Operator is replaying %s of %s.
        %s

          Public page   %s
          Console       %s
                        Sign in as one of: %s
                        Password: %s
          API docs      %s/docs
          Chain         %s
          Oracle        %s
          Data folder   %s

          admin         %s
          approver      %s
          custodian     %s
          client1       %s
          client2       %s

        Mint coins for $1,000 as client1. The order settles at the next close:

          curl %s/v1/mints -H 'Authorization: Bearer %s' \\
            -H 'Idempotency-Key: %s' -H 'Content-Type: application/json' \\
            -d '{"assets": [{"asset": "USD", "quantity": "1000"}]}'

        %s. Ctrl-C stops everything, and the next start carries on.
        """
        .formatted(
            plan.synthetic() ? "a synthetic market" : "your market",
            contents(plan),
            dayLine(today, plan.synthetic()),
            info.url(),
            info.signIn().url(),
            String.join(", ", info.signIn().names()),
            info.signIn().password(),
            info.url(),
            info.rpcUrl(),
            info.oracle(),
            folder,
            keys.admin(),
            keys.approver(),
            keys.custodian(),
            keys.client1(),
            keys.client2(),
            info.url(),
            keys.client1(),
            UUID.randomUUID(),
            passing);
  }

  private static String contents(DemoPlan plan) {
    int count = plan.history().symbols().size() - 1;
    return plan.budgets().isEmpty()
        ? Counts.of(count, "stock")
        : Counts.of(count, "instrument") + ", with the budgets " + plan.budgets();
  }

  static String dayLine(ReserveSummary day, boolean synthetic) {
    return String.format(
        Locale.ROOT,
        "%s  price $%.4f  supply %,.0f  cover %s%s",
        day.date(),
        day.price(),
        day.supply(),
        day.cover() == null ? "none" : day.cover().setScale(4, RoundingMode.DOWN),
        synthetic ? "  (synthetic)" : "");
  }
}
