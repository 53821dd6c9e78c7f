package dev.mlv.accounting;

import static dev.mlv.accounting.BookChecks.assertCausesExplain;
import static dev.mlv.accounting.BookChecks.assertTrialBalanceAgrees;
import static dev.mlv.accounting.BookChecks.debit;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlv.common.Amounts;
import dev.mlv.issuance.Capital;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Replays a market with clients, and checks the books of every day. Sums that merely add up would
 * pass with a cause in the wrong place, so each cause is also held to the records it comes from.
 *
 * <p>{@code -Daccounting.days=252} runs a year.
 */
class BooksReplayTest {
  private static final int DAYS = Integer.getInteger("accounting.days", 45);
  private static final double FEE = 0.002;
  private static final double COST = 0.0010;

  @AutoClose
  private final TestCoin coin =
      new TestCoin(
          launcher ->
              launcher
                  .set("mlv.broker.next-day-fills", true)
                  .set("mlv.broker.cost-bp", 10)
                  .set("mlv.issuance.fee", FEE)
                  .set("mlv.portfolio.rebalance-days", 10));

  private final Api admin = coin.service().admin();
  private final Api ann = coin.service().client("ann");
  private final Api bob = coin.service().client("bob");
  private final Random random = new Random(14);

  @Test
  void theBooksBalanceEveryDayAndTheCausesExplainTheSurplus() {
    coin.mint(ann, "USD", 1_000_000);
    coin.mint(bob, "USD", 300_000);
    coin.addCapital(150_000);
    LocalDate first = coin.runDay();
    assertTrialBalanceAgrees(admin, first);

    LocalDate last = first;
    for (int day = 1; day < DAYS; day++) {
      Valuation before = coin.bean(Reserves.class).measure(last);
      doBusiness(day);
      last = coin.runDay();
      assertTrialBalanceAgrees(admin, last);
      Reply change = assertCausesExplain(admin, before.date(), last);
      assertThat(change.decimal("/causes/basket").doubleValue())
          .as("%s", last)
          .isCloseTo(gain(before.basket(), before, last), within(1e-4));
      assertThat(change.decimal("/causes/dividend-part").doubleValue())
          .as("%s", last)
          .isCloseTo(gain(before.dividend(), before, last), within(1e-4));
    }

    System.out.println(DAYS + " days: " + assertCausesExplain(admin, first, last).body());
    assertCausesMatchTheirRecords(
        admin.get("/v1/reports/attribution?from=" + first.minusDays(1)).ok());
    assertJournalLeadsToTrialBalance(first);
    assertThat(coin.service().alerts()).doesNotContain("journal-disagrees");
    assertThat(coin.service().faults()).isEmpty();
  }

  private void doBusiness(int day) {
    Api client = random.nextBoolean() ? ann : bob;
    String stock = "SYN%03d".formatted(1 + random.nextInt(20));
    switch (day % 6) {
      case 0 -> coin.mint(client, "USD", 1_000 + random.nextInt(30_000));
      case 1 -> coin.redeem(client, 100 + random.nextInt(5_000), "cash");
      case 2 -> coin.mint(client, stock, 1 + random.nextInt(40));
      case 3 -> coin.redeem(client, 100 + random.nextInt(5_000), "in-kind");
      case 4 ->
          coin.replay().split(coin.nextDate(), stock, day % 12 == 4 ? 3 : 1, day % 12 == 4 ? 1 : 2);
      default -> coin.addCapital(500 + random.nextInt(2_000));
    }
    if (day % 20 == 15) {
      coin.service().approve(admin.post("/v1/capital/releases", Map.of("value", "2500")).id());
    }
  }

  /** What the holdings would have gained in coins had they been left alone, but for splits. */
  private double gain(Amounts held, Valuation before, LocalDate date) {
    Valuation after = coin.bean(Reserves.class).measure(date);
    MarketSnapshot market = coin.bean(MarketData.class).snapshot();
    double dollars =
        held.assets().stream()
            .mapToDouble(
                asset ->
                    held.get(asset).multiply(after.priceOf(asset)).doubleValue()
                        * market.splitRatio(asset, before.date(), date))
            .sum();
    return dollars / after.price().doubleValue()
        - before.valueOf(held).doubleValue() / before.price().doubleValue();
  }

  private void assertCausesMatchTheirRecords(Reply whole) {
    assertThat(whole.decimal("/surplusBefore")).isZero();
    assertThat(whole.decimal("/causes/corrections")).isZero();
    assertThat(whole.decimal("/causes/capital"))
        .isCloseTo(coin.bean(Capital.class).netCoins(), within(new BigDecimal("1e-9")));
    assertThat(admin.get("/v1/capital?status=settled").each("kind"))
        .contains("capital-in", "capital-out");

    assertThat(whole.decimal("/causes/distributions").negate())
        .isPositive()
        .isEqualByComparingTo(
            sum("/v1/distributions", "holders").add(sum("/v1/distributions", "operator")));

    double minted = sum("/v1/mints", "coins").doubleValue() / (1 - FEE);
    double redeemed = sum("/v1/redemptions", "coins").doubleValue();
    assertThat(whole.decimal("/causes/fees").doubleValue())
        .isCloseTo((minted + redeemed) * FEE, withinPercentage(0.1));

    double traded =
        coin.service()
            .jdbc()
            .sql("select sum(filled_amount) from broker_order where source <> 'redemptions'")
            .query(Double.class)
            .single();
    Reply trial = admin.get("/v1/reports/trial-balance");
    assertThat(debit(trial, 5100, 5100).doubleValue())
        .isCloseTo(traded * COST, withinPercentage(2));
    assertThat(whole.decimal("/causes/trading-costs")).isNegative();

    BigDecimal dividends =
        coin.service()
            .jdbc()
            .sql(
                """
        select sum(amount) from ledger_posting join ledger_entry e on e.id = entry
        where kind in ('dividend', 'dividend-accrued') and book in ('basket', 'dividend')
        """)
            .query(BigDecimal.class)
            .single();
    assertThat(debit(trial, 4000, 4000).negate()).isPositive().isEqualByComparingTo(dividends);
    assertThat(sum("/v1/reports/income?from=2020-01-01", "dividendsGross"))
        .isEqualByComparingTo(dividends);
    assertThat(whole.decimal("/causes/income")).isPositive();
    assertThat(whole.decimal("/causes/dividend-part")).isNotZero();
  }

  private void assertJournalLeadsToTrialBalance(LocalDate first) {
    var byEntry = new HashMap<String, BigDecimal>();
    var byAccount = new HashMap<String, BigDecimal>();
    for (JsonNode line : admin.get("/v1/reports/journal?from=" + first).ok().json().path("items")) {
      byEntry.merge(line.path("entry").asString(), debit(line), BigDecimal::add);
      byAccount.merge(line.path("account").asString(), debit(line), BigDecimal::add);
    }
    assertThat(byEntry)
        .hasSizeGreaterThan(DAYS)
        .allSatisfy((entry, sum) -> assertThat(sum).as(entry).isZero());
    for (JsonNode line : admin.get("/v1/reports/trial-balance").json().path("items")) {
      byAccount.merge(line.path("account").asString(), debit(line).negate(), BigDecimal::add);
    }
    assertThat(byAccount).allSatisfy((account, left) -> assertThat(left).as(account).isZero());
  }

  private BigDecimal sum(String list, String field) {
    return admin.get(list.contains("?") ? list : list + "?limit=1000").each(field).stream()
        .filter(text -> !text.isEmpty())
        .map(BigDecimal::new)
        .reduce(ZERO, BigDecimal::add);
  }
}
