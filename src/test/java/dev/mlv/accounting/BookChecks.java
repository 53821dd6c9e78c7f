package dev.mlv.accounting;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import java.math.BigDecimal;
import tools.jackson.databind.JsonNode;

/** Holds the reports to the reserve reports and to each other, as an auditor would over HTTP. */
public final class BookChecks {
  private BookChecks() {}

  /** The day's trial balance balances, and shows the collateral and the coins as reported. */
  public static void assertTrialBalanceAgrees(Api auditor, Object date) {
    Reply reserves = auditor.get("/v1/reserves?date=" + date).ok();
    Reply trial = auditor.get("/v1/reports/trial-balance?date=" + date).ok();
    assertThat(trial.text("/date")).isEqualTo(date.toString());
    assertThat(debit(trial, 1000, 5999)).as("all accounts on %s", date).isZero();
    assertThat(debit(trial, 1000, 1499))
        .as("the pool on %s", date)
        .isEqualByComparingTo(reserves.decimal("/collateralValue"));
    assertThat(debit(trial, 2000, 2000).negate())
        .as("the coins on %s", date)
        .isCloseTo(
            reserves.decimal("/supply").multiply(reserves.decimal("/price")),
            within(new BigDecimal("0.01")));
    assertThat(debit(trial, 1500, 1999).add(debit(trial, 2500, 2999)))
        .as("what is not the pool's on %s", date)
        .isZero();
    assertThat(trial.text("/agreesWithReserves")).isEqualTo("true");
  }

  /** The causes lead exactly from one reserve report's surplus to the other's. */
  public static Reply assertCausesExplain(Api auditor, Object from, Object to) {
    Reply reply = auditor.get("/v1/reports/attribution?from=" + from + "&to=" + to).ok();
    BigDecimal causes =
        reply
            .json()
            .path("causes")
            .valueStream()
            .map(coins -> new BigDecimal(coins.asString()))
            .reduce(ZERO, BigDecimal::add);
    assertThat(reply.decimal("/surplusBefore").add(causes))
        .as(reply.body())
        .isEqualByComparingTo(reply.decimal("/surplusAfter"));
    assertSurplus(auditor, from, reply.decimal("/surplusBefore"));
    assertSurplus(auditor, to, reply.decimal("/surplusAfter"));
    return reply;
  }

  /** The debits less the credits of a report's lines, for a range of account numbers. */
  public static BigDecimal debit(Reply report, int first, int last) {
    return report
        .ok()
        .json()
        .path("items")
        .valueStream()
        .filter(line -> line.path("number").asInt() >= first && line.path("number").asInt() <= last)
        .map(BookChecks::debit)
        .reduce(ZERO, BigDecimal::add);
  }

  static BigDecimal debit(JsonNode line) {
    return new BigDecimal(line.path("debit").asString())
        .subtract(new BigDecimal(line.path("credit").asString()));
  }

  private static void assertSurplus(Api auditor, Object date, BigDecimal coins) {
    Reply reserves = auditor.get("/v1/reserves?date=" + date).ok();
    assertThat(coins.add(reserves.decimal("/supply")).multiply(reserves.decimal("/price")))
        .as("the collateral on %s", date)
        .isCloseTo(reserves.decimal("/collateralValue"), within(new BigDecimal("0.01")));
  }
}
