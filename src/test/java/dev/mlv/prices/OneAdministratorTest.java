package dev.mlv.prices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Role;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.market.InputFile;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.imports.MarketImport;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What one administrator can do to prices and members, and what must wait for somebody else. */
class OneAdministratorTest {
  private static final int BASE_DAY = 520;

  private final PriceHistory history =
      SyntheticMarket.generate(3, 20, LocalDate.of(2020, 1, 6), BASE_DAY + 20);

  @AutoClose
  private final TestCoin coin = TestCoin.withoutReplay(history, history.dates().get(BASE_DAY));

  private final Api admin = coin.service().admin();
  private final Api feed = coin.service().user("feed", Role.PRICE_FEED);
  private final Api client = coin.service().client("client");

  @BeforeEach
  void fillThePool() {
    coin.mint(client, "USD", 1_000_000);
    coin.addCapital(100_000);
    coin.runDay();
  }

  @Test
  void aNewMembersFirstPriceMintsNothing() {
    admin.post("/v1/market/members/add", Map.of("symbols", List.of("SHELL"))).ok();
    coin.deposit(client.id(), "SHELL", 900);

    runDay(() -> post(admin, Map.of("SHELL", "1000")));

    assertThat(admin.get("/v1/market/held-prices").each("reason")).containsExactly("first-price");
    assertThat(client.post("/v1/mints", TestCoin.offer("SHELL", 900)).text("/code"))
        .isEqualTo("asset-not-accepted");
    String release =
        "/v1/market/held-prices/"
            + admin.get("/v1/market/held-prices").json().at("/items/0/id")
            + "/release";
    admin.post(release).expect(403);
    coin.service().approver().post(release).ok();
    client.post("/v1/mints", TestCoin.offer("SHELL", 900)).expect(202);
  }

  @Test
  void anUploadedHistoryHasNoWeightAndMintsNothingUntilItIsConfirmed() {
    StringBuilder csv = new StringBuilder("date,SHELL\n");
    var random = new Random(1);
    history
        .dates()
        .subList(0, BASE_DAY + 1)
        .forEach(date -> csv.append(date + "," + (1000 + random.nextInt(20)) + "\n"));
    var file = InputFile.of("closes.csv", csv.toString().getBytes(StandardCharsets.UTF_8));
    var report =
        coin.bean(MarketImport.class)
            .upload(
                admin.caller(),
                new MarketImport.Upload(
                    List.of(file), List.of(), List.of(), null, ReadOptions.DEFAULT, true, false));
    coin.deposit(client.id(), "SHELL", 900);

    runDay(() -> post(admin, Map.of("SHELL", "1010")));

    assertThat(admin.get("/v1/mlv/fixings/latest/weights").each("symbol")).doesNotContain("SHELL");
    client.post("/v1/mints", TestCoin.offer("SHELL", 900)).expect(422);

    coin.service().approve(report.approvalId());
    runDay(() -> post(feed, Map.of("SHELL", "1010")));

    assertThat(admin.get("/v1/mlv/fixings/latest/weights").each("symbol")).contains("SHELL");
    assertThat(coin.service().faults()).isEmpty();
  }

  @Test
  void membersCannotBeChosenOnceTheDaysMovesAreKnown() {
    runDay(
        () -> {
          var outcome =
              admin.post("/v1/market/members/retire", Map.of("symbols", List.of("SYN001"))).ok();
          assertThat(outcome.text("/approvalId")).startsWith("appr_");
        });
    assertThat(admin.get("/v1/mlv/fixings/latest/weights").each("symbol")).contains("SYN001");

    coin.service().approve(admin.get("/v1/approvals").text("/items/0/id"));
    admin.post("/v1/market/members/retire", Map.of("symbols", List.of("SYN002"))).ok();
    runDay(() -> {});

    assertThat(admin.get("/v1/mlv/fixings/latest/weights").each("symbol"))
        .doesNotContain("SYN001", "SYN002");
  }

  @Test
  void aCutOffMovesPastTheExchangesCloseOnlyWithASecondPerson() {
    var halfDay = admin.put("/v1/market/calendar/2022-11-25", Map.of("closesAt", "16:00")).ok();
    assertThat(halfDay.text("/closesAt")).isEqualTo("2022-11-25T18:00:00Z");

    coin.service().approve(halfDay.text("/approvalId"));

    assertThat(admin.get("/v1/market/calendar?from=2022-11-25").text("/items/0/closesAt"))
        .isEqualTo("2022-11-25T21:00:00Z");
  }

  /** Closes the next day, does something while its moves are known, and then lets the feed post. */
  private void runDay(Runnable afterTheClose) {
    coin.passClose();
    afterTheClose.run();
    post(feed, closes());
    finishDay();
  }

  private void finishDay() {
    assertThat(coin.bean(DailyCycle.class).catchUp()).isTrue();
  }

  private Map<String, String> closes() {
    int day = history.dayOnOrBefore(today());
    Map<String, String> closes = new HashMap<>();
    for (int stock = 1; stock <= 20; stock++) {
      closes.put(
          history.symbols().get(stock),
          String.format(Locale.ROOT, "%.4f", history.close(day, stock)));
    }
    return closes;
  }

  private void post(Api source, Map<String, String> closes) {
    source
        .post(
            "/v1/market/closes",
            Map.of("date", today().toString(), "closes", closes, "complete", true))
        .ok();
  }

  private LocalDate today() {
    return coin.bean(TradingCalendar.class).previous(coin.nextDate());
  }
}
