package dev.mlv.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.common.Currency;
import dev.mlv.console.ui.Cell;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pages say of a world coin, and its forms in other currencies than the dollar. */
class WorldPagesTest {
  private static TestCoin coin;
  private static TestService service;
  private static Api client;

  @BeforeAll
  static void start() {
    coin = TestCoin.world();
    service = coin.service();
    client = service.client("client");
    coin.runDay();
    coin.mint(client, "EUR", 500_000);
    coin.addCapital(100_000);
    coin.runDays(3);
  }

  @AfterAll
  static void stop() {
    coin.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /                | de-CH,de;q=0.9 | CHF
      /                | de,en;q=0.5    | EUR
      /                | ja             | JPY
      /?currency=gbp   | de-DE          | GBP
      /?currency=XAU   | sv-SE          | SEK
      """)
  void thePriceIsInTheReadersCurrency(String path, String languages, String currency) {
    BigDecimal price =
        client.get("/v1/mlv/convert?amount=1&from=MLV&to=" + currency).decimal("/rate");

    assertThat(publicPage(path, languages))
        .contains(
            "Price in %s %s "
                .formatted(
                    currency, Cell.price(price.doubleValue(), new Currency(currency)).text()))
        .contains("Price of one coin, in " + currency);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "en-US", "pt-BR", "es-419", "*", ";;q=x"})
  void withoutARateItIsInDollars(String languages) {
    assertThat(publicPage("/?currency=%3Cb%3E", languages))
        .contains("Price of one coin, in dollars")
        .doesNotContain("Price in ");
  }

  @Test
  void theBasketStandsBesideTheCollateralAndTheRules() {
    service.set("index.budgets", "currency=0.75,equity=0.125,metal=0.125");
    Reply reserves = client.get("/v1/reserves");
    Reply rules = client.get("/v1/mlv/rules");

    assertThat(publicPage("/", "en"))
        .containsPattern(
            "Metal 10.0% [0-9.]+% "
                + Pattern.quote(Cell.wholeDollars(reserves.decimal("/byClass/metal")).text()))
        .containsPattern(
            "JPY [0-9.]+% [0-9.]+% "
                + Pattern.quote(Cell.wholeDollars(reserves.decimal("/byCurrency/JPY")).text()))
        .contains(
            "Budgets in force 80% currency, 10% equity, 10% metal",
            "Budgets announced 75% currency, 12.5% equity, 12.5% metal",
            "Next step toward them " + rules.text("/announced/nextStep"),
            "Next cut-off for orders 2022-04-19 12:00 UTC");
  }

  @Test
  void yenAreDepositedAndShownWhole() {
    var custodian = ConsoleClient.signedIn(service, service.custodian());
    Function<String, Reply> deposit =
        yen ->
            custodian.post(
                "/console/deposits",
                "account",
                "client",
                "asset",
                "jpy",
                "quantity",
                yen,
                "reference",
                "wire");

    deposit.apply("1500.5").expect(400);
    deposit.apply("1500").ok();

    assertThat(custodian.read("/console/deposits"))
        .contains("JPY 1,500 Credited", "EUR 500,000.00 Credited");
  }

  @Test
  void everyPageOpensAndAYensPriceIsNotRoundedToACent() {
    var admin = ConsoleClient.signedIn(service, service.admin());

    assertThat(admin.crawl("/console"))
        .allSatisfy((path, page) -> assertThat(page.status()).as(path).isEqualTo(200));
    assertThat(admin.read("/console/members"))
        .containsPattern("JPY Currency Member \\$0\\.00[0-9]{3,5} ");
  }

  private static String publicPage(String path, String languages) {
    return ConsoleClient.text(
        service.anyone().sendUnchecked("GET", path, null, "Accept-Language", languages));
  }
}
