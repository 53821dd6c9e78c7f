package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.actions.CorporateActions;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A split is entered only after redemptions have sliced the pool's unsplit shares. */
class LateSplitTest {
  private static final String STOCK = "SYN005";
  private static final Offset<Double> DUST = within(1e-7);

  private final Fund fund = new Fund().open();
  private final LocalDate exDate = fund.coin.nextDate();
  private final double onEve = pooled();

  @AfterEach
  void stop() {
    fund.close();
  }

  @ParameterizedTest
  @CsvSource({"1, 10", "4, 1"})
  void everySliceIsSplitWithThePool(int newShares, int oldShares) {
    double ratio = (double) newShares / oldShares;
    goExUnrecorded(ratio);
    fund.coin.redeem(fund.holder, 450_000, "in-kind");
    fund.coin.redeem(fund.holder, 100_000, "cash");
    fund.runDay();
    double redeemed = redeemed();
    double selling = selling();
    assertThat(redeemed).isGreaterThan(selling);
    assertThat(selling).isPositive();

    enterSplit(newShares, oldShares);

    assertThat(redeemed()).isCloseTo(redeemed * ratio, DUST);
    assertThat(selling()).isCloseTo(selling * ratio, DUST);
    assertThat(pooled()).isCloseTo((onEve - redeemed - selling) * ratio, DUST);
    assertThat(fund.alerts()).doesNotContain("action-uncovered");

    double cash = fund.pool().get("USD").doubleValue();
    double paidOut = fund.coin.balance(fund.holder, "USD").doubleValue();
    enter("dividend", Map.of("cashPerShare", "0.5"));
    assertThat(fund.pool().get("USD").doubleValue() - cash)
        .as("a late dividend of the same day follows the shares")
        .isCloseTo(pooled() / 2, within(0.05));
    assertThat(fund.coin.balance(fund.holder, "USD").doubleValue() - paidOut)
        .isCloseTo(redeemed() / 2, within(0.05));
  }

  @Test
  void sharesThatCameInSinceTheExDateAreNotSplitAgain() {
    goExUnrecorded(4);
    fund.openNextDay();
    fund.coin.mint(fund.holder, STOCK, 1_000);
    fund.runDay();
    fund.coin.redeem(fund.holder, 450_000, "in-kind");
    fund.runDay();
    double fraction = redeemed() / (onEve + 1_000);
    assertThat(fraction).isBetween(0.3, 0.5);

    enterSplit(4, 1);

    assertThat(redeemed()).isCloseTo(fraction * (4 * onEve + 1_000), DUST);
    assertThat(pooled()).isCloseTo((1 - fraction) * (4 * onEve + 1_000), DUST);
  }

  private void goExUnrecorded(double ratio) {
    fund.set("portfolio.paused", true);
    fund.coin.replay().scale(exDate, STOCK, 1 / ratio);
  }

  private void enterSplit(int newShares, int oldShares) {
    enter("split", Map.of("newShares", "" + newShares, "oldShares", "" + oldShares));
  }

  private void enter(String kind, Map<String, String> terms) {
    var body = new HashMap<>(terms);
    body.putAll(Map.of("kind", kind, "symbol", STOCK, "exDate", exDate.toString()));
    fund.coin.service().approve(fund.admin.post("/v1/market/corporate-actions", body).id());
    fund.coin.bean(CorporateActions.class).apply(fund.date());
  }

  private double pooled() {
    return fund.pool().get(STOCK).doubleValue();
  }

  private double redeemed() {
    return fund.coin.balance(fund.holder, STOCK).doubleValue();
  }

  private double selling() {
    return fund.selling().get(STOCK).doubleValue();
  }
}
