package dev.mlv.custody;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Account;
import dev.mlv.access.Role;
import dev.mlv.accounting.BookChecks;
import dev.mlv.common.Amounts;
import dev.mlv.common.Coin;
import dev.mlv.fixings.Fixings;
import dev.mlv.issuance.Capital;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Trading is paused, so that a reversal must leave everything exactly as it would have been. */
class CapitalReversalTest {
  private static final String STOCK = "SYN005";
  private static final Offset<BigDecimal> CENT = within(new BigDecimal("0.01"));

  @AutoClose
  private static final TestCoin COIN =
      new TestCoin(
          launcher ->
              launcher
                  .set("mlv.portfolio.paused", true)
                  .set("mlv.portfolio.strategy", "basket")
                  .set("mlv.portfolio.rebalance-days", 1)
                  .set("mlv.distribution.shares", "1,0,0"));

  private final TestService service = COIN.service();
  private final Api admin = service.admin();
  private final BigDecimal capital = netCapital();
  private final Amounts pool = book(Book.BASKET);

  @BeforeAll
  static void found() {
    COIN.mint(COIN.service().client("holder"), "USD", 100_000);
    COIN.addCapital(20_000);
    COIN.runDay();
  }

  @AfterEach
  void theBooksStillAddUp() {
    BookChecks.assertTrialBalanceAgrees(admin, COIN.runDay());
    assertThat(service.faults()).isEmpty();
  }

  @Test
  void neitherTheHoldersNorTheOperatorsCoinsPayForCapitalThatNeverCame() {
    Api holder = service.client("holder");
    holder.post("/v1/transfers", Map.of("coins", "500", "account", Account.OPERATOR)).ok();
    Amounts operator = book(Book.client(Account.OPERATOR));
    List<String> claims = admin.get("/v1/claims").each("id");
    String wrong = addCapital("USD", 50_000);
    LocalDate added = COIN.runDay();
    COIN.runDay();
    BigDecimal unshared = unsharedReturn();

    reverse(wrong);

    assertThat(netCapital()).isEqualByComparingTo(capital);
    assertThat(book(Book.BASKET)).isEqualTo(pool);
    assertThat(book(Book.client(Account.OPERATOR))).isEqualTo(operator);
    assertThat(admin.get("/v1/claims").each("id")).isEqualTo(claims);
    // All that goes is what those dollars had gained or lost against the coin.
    BigDecimal gain =
        inCoins(50_000, COIN.bean(Fixings.class).requireLatest().date())
            .subtract(inCoins(50_000, added));
    assertThat(unsharedReturn()).isCloseTo(unshared.subtract(gain), CENT);
    assertThat(admin.get("/v1/capital").text("/items/0/reason")).contains(wrong);
    LocalDate date = COIN.runDay();
    assertThat(admin.get("/v1/reports/journal?from=" + date + "&to=" + date).each("activity"))
        .contains("capital")
        .doesNotContain("corrections");
  }

  @Test
  void twoDepositsInOneAdditionAreTakenBackOneByOneWithTheirSplitAndDividend() {
    String first = COIN.deposit(Account.OPERATOR, STOCK, 30);
    String second = COIN.deposit(Account.OPERATOR, STOCK, 10);
    admin.post("/v1/capital/additions", TestCoin.offer(STOCK, 40)).expect(202);
    COIN.runDay();
    BigDecimal added = netCapital().subtract(capital);
    COIN.replay().split(COIN.nextDate(), STOCK, 2, 1).dividend(COIN.nextDate(), STOCK, "0.25");
    COIN.runDay();

    reverse(first);
    assertThat(netCapital().subtract(capital).multiply(new BigDecimal(4))).isCloseTo(added, CENT);
    reverse(second);

    assertThat(netCapital()).isCloseTo(capital, within(new BigDecimal("1e-17")));
    assertThat(book(Book.BASKET)).isEqualTo(pool);
  }

  @Test
  void whatWasReleasedAndWithdrawnIsOwedAndLeavesEarlierCapitalAlone() {
    Api operator = service.user(Account.OPERATOR, Role.CLIENT);
    String wrong = addCapital("USD", 50_000);
    LocalDate date = COIN.runDay();
    service.approve(admin.post("/v1/capital/releases", Map.of("value", "10000")).id());
    LocalDate released = COIN.runDay();
    String withdrawal =
        operator
            .post(
                "/v1/withdrawals",
                Map.of(
                    "asset",
                    "USD",
                    "quantity",
                    COIN.balance(operator, "USD").toPlainString(),
                    "destination",
                    "bank"))
            .id();
    service
        .custodian()
        .post("/v1/withdrawals/" + withdrawal + "/confirm", Map.of("reference", "out"))
        .ok();
    BigDecimal coins = COIN.balance(operator, "MLV");

    reverse(wrong);

    assertThat(netCapital()).isEqualByComparingTo(capital);
    BigDecimal burned = coins.subtract(COIN.balance(operator, "MLV")).multiply(price(released));
    assertThat(admin.get("/v1/claims").decimal("/items/0/outstanding").add(burned))
        .isCloseTo(inCoins(10_000, released).multiply(price(date)), within(new BigDecimal("0.05")));
  }

  /** Returns the deposit's id. */
  private String addCapital(String asset, int quantity) {
    String deposit = COIN.deposit(Account.OPERATOR, asset, quantity);
    admin.post("/v1/capital/additions", TestCoin.offer(asset, quantity)).expect(202);
    return deposit;
  }

  private void reverse(String deposit) {
    service.approve(
        admin
            .post("/v1/deposits/" + deposit + "/reverse", Map.of("reason", "It never came."))
            .id());
  }

  private BigDecimal unsharedReturn() {
    Reply preview = admin.get("/v1/distributions/preview");
    return preview.decimal("/shared").add(preview.decimal("/carriedForward"));
  }

  private static BigDecimal inCoins(int dollars, LocalDate date) {
    return Coin.MLV.divideDown(new BigDecimal(dollars), price(date));
  }

  private static BigDecimal price(LocalDate date) {
    return COIN.bean(Fixings.class).on(date).orElseThrow().price();
  }

  private static BigDecimal netCapital() {
    return COIN.bean(Capital.class).netCoins();
  }

  private static Amounts book(Book book) {
    return COIN.bean(Balances.class).of(book);
  }
}
