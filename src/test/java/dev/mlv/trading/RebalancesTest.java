package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.Launcher;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.issuance.Settlement;
import dev.mlv.ledger.Book;
import dev.mlv.portfolio.Weights;
import dev.mlv.portfolio.optimiser.Deadline;
import dev.mlv.portfolio.optimiser.Solver;
import dev.mlv.portfolio.optimiser.StubSolver;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.rebalancing.Rebalances;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class RebalancesTest {
  @Test
  void proposalWaitsForASecondPersonWhileFlowsAreInvested() {
    try (var fund =
        new Fund(launcher -> launcher.set("mlv.portfolio.auto-approve", false)).open()) {
      var first = fund.lastRebalance();
      assertThat(first.path("status").asString()).isEqualTo("proposed");
      assertThat(fund.alerts()).containsExactly("rebalance-proposed");
      assertThat(fund.basketError()).isLessThan(0.001);
      assertThat(fund.book(Book.DIVIDEND).isEmpty()).isTrue();

      fund.coin.passClose();
      fund.admin
          .post("/v1/approvals/" + first.path("approval").asString() + "/approve")
          .refused(409, "stale-proposal");
      fund.coin.bean(DailyCycle.class).catchUp();
      fund.runDay();
      assertThat(fund.admin.get("/v1/rebalances").each("status"))
          .containsExactly("proposed", "expired", "expired");

      var id = fund.lastRebalance().path("id").asString();
      var proposal = fund.admin.get("/v1/rebalances/" + id + "/proposal").ok();
      double before = fund.valuation().collateral().doubleValue();
      fund.coin.service().approve(fund.lastRebalance().path("approval").asString());
      fund.work();

      assertThat(fund.lastStatus()).isEqualTo("completed");
      assertThat(fund.alerts()).isEmpty();
      double after = fund.valuation().collateral().doubleValue();
      assertThat(before - after)
          .isCloseTo(proposal.decimal("/summary/cost").doubleValue(), within(0.5));
      assertThat(fund.value(Book.DIVIDEND) / after)
          .isCloseTo(proposal.decimal("/summary/after/dividendShare").doubleValue(), within(1e-3));
      assertThat(proposal.decimal("/summary/after/poolYield"))
          .isGreaterThan(proposal.decimal("/summary/before/poolYield"));
      var sides = fund.admin.get("/v1/broker/orders?batch=" + id).each("side");
      assertThat(sides)
          .hasSameSizeAs(proposal.json().path("trades"))
          .contains("buy", "sell")
          .isSorted();
    }
  }

  @Test
  void extraRebalanceDoesNotMoveTheCalendar() {
    try (var fund = new Fund()) {
      fund.admin.get("/v1/rebalances/preview").refused(409, "no-valuation");
      assertThat(fund.coin.bean(Rebalances.class).poolRisk()).isEmpty();
      LocalDate base = fund.open().date();
      var risk = fund.coin.bean(Rebalances.class).poolRisk().orElseThrow();
      assertThat(risk.profile().risk())
          .isCloseTo(fund.lastRebalance().at("/summary/after/risk").asDouble(), within(1e-5));
      assertThat(Weights.total(risk.targets())).isCloseTo(1, within(1e-9));
      fund.set("portfolio.auto-approve", false);
      fund.set("portfolio.strategy", "basket");
      fund.runDay();

      assertThat(fund.admin.get("/v1/rebalances/preview").decimal("/summary/after/dividendShare"))
          .isZero();
      assertThat(fund.admin.get("/v1/rebalances").each("id")).hasSize(1);
      var rejected = fund.admin.post("/v1/rebalances").expect(202);
      fund.admin.post("/v1/rebalances").refused(409, "rebalance-under-way");
      fund.admin
          .post("/v1/approvals/" + rejected.text("/approval") + "/approve")
          .refused(403, "own-request");
      fund.admin.post("/v1/approvals/" + rejected.text("/approval") + "/reject").ok();
      assertThat(fund.admin.get("/v1/rebalances/" + rejected.id()).text("/status"))
          .isEqualTo("rejected");

      fund.set("portfolio.auto-approve", true);
      fund.set("portfolio.paused", true);
      fund.admin.post("/v1/rebalances").expect(202);
      fund.work();
      assertThat(fund.lastStatus()).isEqualTo("approved");
      fund.set("portfolio.paused", false);
      fund.work();
      assertThat(fund.book(Book.DIVIDEND).isEmpty()).isTrue();

      assertThat(fund.admin.get("/v1/rebalances/schedule").text("/next"))
          .isEqualTo(base.plusDays(35).toString());
      fund.coin.runDays(25);
      assertThat(fund.admin.get("/v1/rebalances").each("date"))
          .isEqualTo(Stream.of(35, 1, 1, 0).map(days -> base.plusDays(days).toString()).toList());
    }
  }

  @Test
  void unsoundAnswerOfTheSolverKeepsTheHoldingsAndAlerts() {
    var solver = new AtomicReference<>(Solver.standard());
    var switched =
        new StubSolver(
            problem -> solver.get().best(problem, 1, new Deadline(Duration.ofMinutes(1))));
    Consumer<Launcher> daily =
        launcher ->
            launcher
                .bean(Solver.class, switched)
                .set("mlv.portfolio.rebalance-days", 1)
                .set("mlv.portfolio.max-tail-loss", 1);
    try (var fund = new Fund(daily).open()) {
      var held = fund.book(Book.DIVIDEND);
      for (Solver broken : List.of(StubSolver.breakingTheCap(), StubSolver.claimingInfeasible())) {
        solver.set(broken);
        fund.runDay();

        assertThat(fund.lastStatus()).isEqualTo("failed");
        assertThat(fund.alerts()).containsExactly("rebalance-failed");
        assertThat(fund.ordersOfToday()).allMatch(order -> order.batch().startsWith("flows-"));
        assertThat(fund.book(Book.DIVIDEND)).isEqualTo(held);
        fund.admin.post("/v1/rebalances").refused(409, "no-portfolio");
      }

      solver.set(Solver.standard());
      fund.set("portfolio.weeks", 4);
      fund.runDay();
      assertThat(fund.lastRebalance().path("failure").asString())
          .contains("tail-weeks must be between 1 and 4");

      fund.set("portfolio.weeks", 52);
      fund.runDay();
      assertThat(fund.lastStatus()).isEqualTo("completed");
      assertThat(fund.alerts()).isEmpty();
    }
  }

  @Test
  void weightsDoNotDependOnTheSizeOfThePool() {
    var weights = new ArrayList<Map<String, Double>>();
    for (long dollars : new long[] {1_000, 1_000_000_000}) {
      try (var fund = new Fund()) {
        fund.coin.addCapital(dollars);
        fund.runDay();
        weights.add(fund.weights(Book.DIVIDEND));
      }
    }
    assertThat(weights.get(0)).hasSizeGreaterThanOrEqualTo(10);
    assertThat(Weights.distance(weights.get(0), weights.get(1))).isLessThan(2e-3);
  }

  @Test
  void limitThatIsMissedByAHairGivesTheSameAnswerTwiceAndAlerts() {
    try (var fund =
        new Fund(
                launcher ->
                    launcher
                        .set("mlv.portfolio.max-tail-loss", 0)
                        .set("mlv.portfolio.risk-slack", "0.00000001"))
            .open()) {
      assertThat(fund.alerts()).containsExactly("risk-limit-unmet");
      assertThat(fund.lastStatus()).isEqualTo("completed");
      double least = fund.lastRebalance().at("/summary/after/risk").asDouble();
      fund.set(
          "portfolio.max-tail-loss",
          BigDecimal.valueOf(least - 1e-13).setScale(18, RoundingMode.DOWN));

      var once = fund.admin.get("/v1/rebalances/preview").ok();
      assertThat(fund.admin.get("/v1/rebalances/preview").body()).isEqualTo(once.body());
      assertThat(once.decimal("/summary/after/risk").doubleValue()).isCloseTo(least, within(1e-5));

      fund.set("portfolio.max-volatility", "0.5");
      assertThat(fund.admin.post("/v1/rebalances").text("/summary/riskMeasure"))
          .isEqualTo("volatility");
      assertThat(fund.alerts()).isEmpty();
    }
  }

  @Test
  void rebalanceIsOwedUntilThePoolHoldsSomethingAndLowCoverAlerts() {
    try (var fund = new Fund()) {
      fund.runDay();
      assertThat(fund.admin.get("/v1/rebalances").each("id")).isEmpty();
      fund.coin.mint(fund.holder, "USD", 100_000);
      fund.runDay();
      assertThat(fund.lastStatus()).isEqualTo("completed");
      assertThat(fund.alerts()).containsExactly("cover-low");

      fund.coin.addCapital(5_000);
      fund.runDay();
      assertThat(fund.alerts()).isEmpty();
    }
  }

  @Test
  void rebalanceThatStallsWhileAnotherTakesOverMakesOneSetOfOrders() throws Exception {
    var stalled = new CountDownLatch(1);
    var resume = new CountDownLatch(1);
    var slow =
        new StubSolver(
            problem -> {
              stalled.countDown();
              Awaitility.await().until(() -> resume.getCount() == 0);
              return Solver.standard().best(problem, 1, new Deadline(Duration.ofMinutes(1)));
            });
    var threads = Executors.newFixedThreadPool(2);
    try (var fund =
        new Fund(
            launcher -> launcher.bean(Solver.class, slow).set("mlv.portfolio.max-tail-loss", 1))) {
      fund.coin.addCapital(100_000);
      var date = fund.coin.passClose();
      fund.coin.bean(Settlement.class).settle(date);
      Runnable replica =
          () -> {
            fund.coin.bean(Trading.class).trade(date);
            fund.work();
          };

      var first = threads.submit(replica);
      assertThat(stalled.await(30, TimeUnit.SECONDS)).isTrue();
      var second = threads.submit(replica);
      var blocked =
          fund.coin
              .service()
              .jdbc()
              .sql(
                  "select count(*) from pg_stat_activity where wait_event = 'advisory' and datname = current_database()");
      Awaitility.await().until(() -> blocked.query(Long.class).single() > 0);
      resume.countDown();
      first.get(30, TimeUnit.SECONDS);
      second.get(30, TimeUnit.SECONDS);

      assertThat(fund.admin.get("/v1/rebalances").each("status")).containsExactly("completed");
      assertThat(fund.orders())
          .extracting(BrokerOrder::symbol)
          .hasSizeGreaterThanOrEqualTo(10)
          .doesNotHaveDuplicates();
      fund.orders()
          .forEach(
              order ->
                  assertThat(fund.pool().get(order.symbol()))
                      .isEqualByComparingTo(order.filledQuantity()));
    } finally {
      threads.shutdownNow();
    }
  }
}
