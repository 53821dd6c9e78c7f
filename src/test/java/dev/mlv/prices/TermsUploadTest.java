package dev.mlv.prices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Role;
import dev.mlv.common.Currency;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.index.Budgets;
import dev.mlv.market.PriceDecimals;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticWorld;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A running stock coin gets currencies and gold through the API alone. */
class TermsUploadTest {
  private static final String UPLOADS = "/v1/market/uploads?asMembers=true";
  private static final List<String> MONEY = List.of("EUR", "JPY", "GBP", "CHF", "XAU");
  private static final String TERMS =
      "symbol,class\nUSD,currency\nEUR,currency\nJPY,currency\nGBP,currency\nCHF,currency\nXAU,metal\n";
  private static final int STOCKS = 20;
  private static final int BASE_DAY = 520;
  private static final PriceHistory WORLD =
      SyntheticWorld.generate(3, STOCKS, LocalDate.of(2020, 1, 6), BASE_DAY + 30).history();

  @AutoClose
  private final TestCoin coin = TestCoin.withoutReplay(stocks(), WORLD.dates().get(BASE_DAY));

  private final TestService service = coin.service();
  private final Api admin = service.admin();
  private final Api client = service.client("client");

  @BeforeEach
  void fillThePool() {
    coin.mint(client, "USD", 1_000_000);
    coin.addCapital(100_000);
    coin.runDay();
  }

  @Test
  void aStockCoinBecomesAWorldCoin() {
    Reply upload =
        admin.upload(UPLOADS, Map.of("prices", closes(MONEY), "instruments", TERMS)).ok();
    runDay();

    assertThat(upload.json().path("termsChanged")).hasSize(5);
    assertThat(admin.get("/v1/approvals").text("/items/0/summary"))
        .contains("EUR from equity to currency", "XAU (metal, 521 closes");
    assertThat(weighted()).doesNotContainAnyElementsOf(MONEY);
    admin.post("/v1/approvals/" + upload.text("/approvalId") + "/approve").expect(403);

    service.approve(upload.text("/approvalId"));
    runDay();

    assertThat(coin.asset("JPY")).isEqualTo(new Currency("JPY"));
    assertThat(weighted()).doesNotContainAnyElementsOf(MONEY);

    service.set("portfolio.rebalance-days", 1);
    service.set("index.budgets", Budgets.WORLD);
    for (int day = 0; day < 11; day++) {
      runDay();
      assertThat(coin.cover()).isGreaterThan(BigDecimal.ONE);
    }
    String mint = coin.mint(client, "EUR", "1000.50");
    runDay();

    assertThat(admin.get("/v1/mlv/rules").decimal("/budgets/currency")).isEqualByComparingTo("0.8");
    assertThat(weighted()).containsAll(MONEY);
    Reply reserves = admin.get("/v1/reserves");
    assertThat(reserves.decimal("/byClass/currency"))
        .isGreaterThan(reserves.decimal("/byClass/equity"));
    for (String parts : List.of("byClass", "byCurrency")) {
      assertThat(
              reserves
                  .json()
                  .path(parts)
                  .valueStream()
                  .map(part -> new BigDecimal(part.asString()))
                  .reduce(BigDecimal.ZERO, BigDecimal::add))
          .isEqualByComparingTo(reserves.decimal("/collateralValue"));
    }
    assertThat(client.get(mint).text("/status")).isEqualTo("settled");
    admin
        .post("/v1/market/members/retire", Map.of("symbols", List.of("XAU")))
        .refused(409, "class-needs-member");
    uploadTerms("XAU,equity,USD").refused(409, "class-needs-member");
    uploadTerms("EUR,equity,USD").refused(409, "asset-in-use");

    admin.post("/v1/market/members/add", Map.of("symbols", List.of("BRL"))).ok();
    service.approve(uploadTerms("BRL,currency,USD").ok().text("/approvalId"));
    assertThat(
            client
                .post("/v1/redemptions", Map.of("coins", "10", "currency", "BRL"))
                .text("/detail"))
        .isEqualTo("BRL is not accepted. It has no recent rate.");
    assertThat(client.post("/v1/mints", TestCoin.offer("BRL", 10)).text("/detail"))
        .isEqualTo("BRL is not accepted. It has no price yet.");
    assertThat(service.faults()).isEmpty();
  }

  @Test
  void whatHasBeenAStockDoesNotBecomeACurrency() {
    Reply asStock = admin.upload(UPLOADS, Map.of("prices", closes(List.of("EUR")))).ok();
    assertThat(asStock.text("/warnings/0")).contains("taken for stocks", "EUR");
    service.approve(asStock.text("/approvalId"));
    runDay();
    assertThat(uploadTerms("EUR,currency,USD").refused(409, "asset-in-use").text("/detail"))
        .startsWith("EUR has been held or weighted as a stock");

    Reply yen =
        admin
            .upload(
                UPLOADS,
                Map.of(
                    "prices",
                    closes(List.of("JPY")),
                    "instruments",
                    "symbol,class\nJPY,currency\n"))
            .ok();
    coin.deposit(client.id(), "JPY", "0.5");

    service
        .approver()
        .post("/v1/approvals/" + yen.text("/approvalId") + "/approve")
        .refused(409, "asset-in-use");
  }

  @Test
  void termsAreRefusedOrLeftOutWithTheirCause() {
    assertThat(uploadTerms("SYN001,equity,JPY").expect(400).text("/detail"))
        .contains("SYN001 is quoted in JPY");
    assertThat(
            admin
                .upload(UPLOADS, Map.of("instruments", "symbol,exchange\nSYN001,XTKS\n"))
                .expect(400)
                .text("/detail"))
        .contains("SYN001 trades on XTKS");
    assertThat(uploadTerms("SYN001,metal,USD\nSYN001,equity,USD").expect(400).body())
        .contains("SYN001 is listed twice");

    Reply others =
        admin
            .upload(
                UPLOADS,
                Map.of(
                    "prices",
                    closes(List.of("XAU")),
                    "instruments",
                    "symbol,currency\n7203.T,JPY\n"))
            .ok();

    assertThat(others.json().path("warnings").toString())
        .contains("1 unknown symbol are left out: 7203.T", "lacks 1 new symbol");
  }

  private Reply uploadTerms(String rows) {
    return admin.upload(UPLOADS, Map.of("instruments", "symbol,class,currency\n" + rows + "\n"));
  }

  private List<String> weighted() {
    return admin.get("/v1/mlv/fixings/latest/weights").each("symbol");
  }

  /** The feed posts the whole world's closes, of which the coin takes those that it knows. */
  private void runDay() {
    LocalDate date = coin.passClose();
    Map<String, String> closes = new HashMap<>();
    WORLD.symbols().stream()
        .skip(1)
        .forEach(symbol -> closes.put(symbol, close(WORLD.dayOnOrBefore(date), symbol)));
    service
        .user("feed", Role.PRICE_FEED)
        .post(
            "/v1/market/closes",
            Map.of("date", date.toString(), "closes", closes, "complete", true))
        .ok();
    var cycle = coin.bean(DailyCycle.class);
    assertThat(cycle.catchUp()).as(() -> cycle.latest().toString()).isTrue();
  }

  private static String closes(List<String> symbols) {
    var csv = new StringBuilder("date,symbol,close\n");
    for (int day = 0; day <= BASE_DAY; day++) {
      for (String symbol : symbols) {
        csv.append(WORLD.dates().get(day) + "," + symbol + "," + close(day, symbol) + "\n");
      }
    }
    return csv.toString();
  }

  private static String close(int day, String symbol) {
    return PriceDecimals.text(WORLD.close(day, WORLD.asset(symbol)));
  }

  private static PriceHistory stocks() {
    double[][] closes = new double[BASE_DAY + 1][STOCKS + 1];
    for (int day = 0; day <= BASE_DAY; day++) {
      for (int asset = 0; asset <= STOCKS; asset++) {
        closes[day][asset] = WORLD.close(day, asset);
      }
    }
    return new PriceHistory(
        WORLD.dates().subList(0, BASE_DAY + 1),
        WORLD.symbols().subList(0, STOCKS + 1),
        closes,
        new double[BASE_DAY + 1][STOCKS + 1]);
  }
}
