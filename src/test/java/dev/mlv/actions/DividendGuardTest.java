package dev.mlv.actions;

import static dev.mlv.actions.ActionDesk.A;
import static dev.mlv.actions.ActionDesk.ACTIONS;
import static dev.mlv.actions.ActionDesk.B;
import static dev.mlv.actions.ActionDesk.C;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.console.ConsoleClient;
import dev.mlv.prices.announcements.ActionConfirmations;
import dev.mlv.testing.Api;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DividendGuardTest {
  private static final String HELD = "/v1/market/held-dividends";

  @AutoClose private static final ActionDesk desk = new ActionDesk();

  @Test
  void halfThePriceWithNoFallStaysOutOfTheCoverUntilItIsRejected() {
    BigDecimal collateral = desk.valuation().collateral();
    String dividend = deliverHalfThePrice(A, 1);

    assertThat(desk.admin.get("/v1/reserves").decimal("/collateralValue"))
        .isCloseTo(collateral, within(new BigDecimal("0.05")));
    assertThat(desk.service.alerts()).contains("dividend-held");
    assertThat(desk.admin.get(HELD + "?status=held").text("/items/0/detail"))
        .contains("is 50% of the last price, which went from");

    assertThat(desk.admin.post(dividend + "/reject").text("/status")).isEqualTo("rejected");
    desk.admin.post(dividend + "/release").refused(409, "wrong-status");
    assertThat(desk.service.alerts()).doesNotContain("dividend-held");
    assertThat(desk.admin.get(ACTIONS).each("id")).doesNotContain(idOf(dividend));
  }

  @Test
  void aFallInThePriceBearsItOut() {
    Api client = desk.shareholder(B, 2);
    BigDecimal price = desk.price(B);
    deliverHalfThePrice(B, 0.52);

    assertThat(desk.coin.balance(client, "USD")).isCloseTo(price, within(new BigDecimal("0.01")));
    assertThat(desk.service.alerts()).doesNotContain("dividend-held");
  }

  @Test
  void anAdministratorOrASecondSourceReleasesAProvidersDividend() {
    Api client = desk.shareholder(C, 2);
    String first = deliverHalfThePrice(C, 1);
    String second = deliverHalfThePrice(C, 1);
    assertThat(desk.coin.balance(client, "USD")).isZero();

    assertThat(desk.admin.post(first + "/release").text("/decidedBy")).isEqualTo("admin");
    BigDecimal paid = desk.coin.balance(client, "USD");
    assertThat(paid).isCloseTo(desk.price(C), within(new BigDecimal("0.01")));

    desk.coin.bean(ActionConfirmations.class).add("tiingo", Set.of(Long.valueOf(idOf(second))));
    desk.catchUp();
    desk.catchUp();
    assertThat(desk.coin.balance(client, "USD")).isEqualByComparingTo(paid.add(paid));
  }

  @Test
  void oneThatAdministratorsEnteredWaitsForTheCloseAndThenForTwoOfThem() {
    Api client = desk.shareholder(A, 1);
    String dividend =
        HELD + "/" + desk.enter("dividend", A, desk.coin.nextDate(), "cashPerShare", 5000);
    desk.openNextDay();
    desk.admin.post(dividend + "/release").refused(409, "wrong-status");
    assertThat(desk.service.alerts()).doesNotContain("dividend-held");
    desk.runDay();

    String rejection = desk.admin.post(dividend + "/reject").text("/approvalId");
    desk.admin.post("/v1/approvals/" + rejection + "/reject").ok();
    String release = desk.admin.post(dividend + "/release").text("/approvalId");
    assertThat(desk.coin.balance(client, "USD")).isZero();
    desk.service.approve(release);

    assertThat(desk.coin.balance(client, "USD")).isEqualByComparingTo("5000");
    desk.reverse(idOf(dividend));
    assertThat(desk.coin.balance(client, "USD")).isZero();
  }

  @Test
  void theConsoleOffersBothDecisions() {
    deliverHalfThePrice(A, 1);
    var console = ConsoleClient.signedIn(desk.service, desk.admin);
    assertThat(console.read("/console/held-dividends")).contains("Release the dividend of " + A);

    console.post(console.forms("/console/held-dividends", "/reject").get(0)).ok();

    assertThat(desk.admin.get(HELD).text("/items/0/status")).isEqualTo("rejected");
  }

  /**
   * Runs the ex-date, on which the price is multiplied by the factor. Returns the last hold's path.
   */
  private static String deliverHalfThePrice(String symbol, double factor) {
    LocalDate exDate = desk.coin.nextDate();
    BigDecimal price = desk.price(symbol);
    desk.freezePrices();
    desk.coin
        .replay()
        .close(exDate, symbol, price.doubleValue() * factor)
        .dividend(exDate, symbol, price.multiply(new BigDecimal("0.5")).toPlainString());
    desk.runDay();
    return HELD + "/" + desk.admin.get(HELD).json().at("/items/0/id").asLong();
  }

  private static String idOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
