package dev.mlv.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DailyCycleTest {
  private final TestCoin coin = new TestCoin();
  private final TestService service = coin.service();
  private final Api client = service.client("client");

  @AfterEach
  void stop() {
    coin.close();
  }

  @Test
  void afterDowntimeEachDayIsRunOnceInOrderAndOrdersGetTheirOwnClose() throws Exception {
    LocalDate base = coin.nextDate();
    String order = coin.mint(client, "USD", 1000);
    IntStream.range(0, 8).forEach(day -> coin.passClose());

    try (var replica = service.replica()) {
      var other = CompletableFuture.supplyAsync(() -> replica.bean(DailyCycle.class).catchUp());
      assertThat(coin.bean(DailyCycle.class).catchUp()).isTrue();
      assertThat(other.get()).isTrue();
      // One that fires just after the rest have finished.
      assertThat(replica.bean(DailyCycle.class).catchUp()).isTrue();
    }

    assertThat(client.get(order).text("/date")).isEqualTo(base.toString());
    assertThat(coin.balance(client, "MLV")).isEqualByComparingTo("999");
    assertThat(service.anyone().get("/v1/mlv/fixings").each("date"))
        .hasSize(8)
        .doesNotHaveDuplicates();
    assertThat(service.admin().get("/v1/days").each("complete")).hasSize(8).containsOnly("true");
    assertThat(
            service
                .jdbc()
                .sql("select max(attempts) from cycle_step")
                .query(Integer.class)
                .single())
        .isEqualTo(1);
  }

  @Test
  void aFailedStepLeavesNothingBehindRaisesAnAlertAndCanBeRetried() {
    String order = coin.mint(client, "USD", 1000);
    service
        .jdbc()
        .sql("alter table issuance_order add constraint broken check (status = 'pending')")
        .update();
    coin.passClose();

    assertThat(coin.bean(DailyCycle.class).catchUp()).isFalse();
    assertThat(service.admin().get("/v1/days").text("/items/0/steps/4/status")).isEqualTo("failed");
    assertThat(service.alerts()).contains("step-failed");
    assertThat(coin.balance(client, "MLV")).isZero();

    service.jdbc().sql("alter table issuance_order drop constraint broken").update();
    assertThat(service.admin().post("/v1/days/retry").text("/items/0/complete")).isEqualTo("true");
    assertThat(client.get(order).text("/status")).isEqualTo("settled");
    assertThat(service.alerts()).doesNotContain("step-failed");
  }

  @Test
  void ordersAreReleasedWhenPricesStayAwayForAWeek() {
    coin.runDay();
    for (String symbol : coin.history().symbols().subList(1, 11)) {
      coin.replay().scale(coin.nextDate(), symbol, Double.NaN);
    }
    String order = coin.mint(client, "USD", 1000);
    var days = coin.bean(DailyCycle.class);

    IntStream.range(0, 5).forEach(day -> coin.passClose());
    assertThat(days.catchUp()).isFalse();
    assertThat(days.latest().flatMap(Day::obstacle).map(Day.Attempt::status))
        .contains(Day.Status.WAITING);
    assertThat(service.alerts()).contains("day-late");
    assertThat(client.get(order).text("/status")).isEqualTo("pending");

    coin.passClose();
    days.catchUp();
    assertThat(client.get(order).text("/status")).isEqualTo("rejected");
    assertThat(coin.balance(client, "USD")).isEqualByComparingTo("1000");
  }
}
