package dev.mlv.issuance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Role;
import dev.mlv.common.Currency;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What orders and operators get to know of closes that are old, or one administrator's word. */
class DoubtfulPricesTest {

  private static final PriceHistory MARKET =
      SyntheticMarket.generate(7, 12, LocalDate.of(2020, 1, 6), 100);

  @Test
  void noOrderIsPricedOnOneAdministratorsClosesWhereAFeedIsUsual() {
    try (var coin = TestCoin.withoutReplay(MARKET, MARKET.dates().get(70))) {
      var service = coin.service();
      var client = service.client("client");
      coin.runDay();

      var inKind = coin.mint(client, "SYN002", 10);
      var inCash = coin.mint(client, "USD", 1000);
      runDayOnClosesOf(coin, service.admin());
      assertThat(client.get(inKind).text("/reason"))
          .isEqualTo("The close of SYN002 comes from one administrator alone.");
      assertThat(client.get(inCash).text("/status"))
          .as("with no other source")
          .isEqualTo("settled");

      runDayOnClosesOf(coin, service.user("feed", Role.PRICE_FEED));
      assertThat(client.get(inKind).text("/status")).isEqualTo("settled");

      var redemption = coin.redeem(client, 100, "in-kind");
      runDayOnClosesOf(coin, service.admin());
      assertThat(client.get(redemption).text("/reason"))
          .isEqualTo("The day's closes come from one administrator alone.");

      runDayOnClosesOf(coin, service.admin(), service.approver());
      assertThat(client.get(redemption).text("/status")).isEqualTo("settled");
    }
  }

  @Test
  void nothingLeavesTheSurplusOnOneAdministratorsCloses() {
    try (var coin = TestCoin.withoutReplay(MARKET, MARKET.dates().get(70))) {
      var service = coin.service();
      var admin = service.admin();
      var feed = service.user("feed", Role.PRICE_FEED);
      service.set("portfolio.paused", true);
      service.set("portfolio.rebalance-days", 2);
      coin.mint(service.client("client"), "USD", 100_000);
      coin.addCapital(50_000);
      coin.runDay();
      runDayOnClosesOf(coin, feed);
      coin.bean(Ledger.class)
          .post(
              Entry.of(EntryKind.DIVIDEND, "a return", service.clock().instant())
                  .move(Book.MARKET, Book.BASKET, Currency.USD, new BigDecimal("20000")));
      service.approve(admin.post("/v1/capital/releases", Map.of("value", "1000")).id());

      runDayOnClosesOf(coin, admin);

      assertThat(admin.get("/v1/distributions").text("/items/0/outcome")).isEqualTo("unpriced");
      assertThat(admin.get("/v1/capital").text("/items/0/reason"))
          .isEqualTo("The day's closes come from one administrator alone.");

      runDayOnClosesOf(coin, feed);
      runDayOnClosesOf(coin, feed);
      assertThat(admin.get("/v1/distributions").text("/items/0/outcome")).isEqualTo("in-full");
    }
  }

  @Test
  void aHoldingWhosePriceStaysStaleRaisesAnAlert() {
    try (var coin = new TestCoin(launcher -> launcher.set("mlv.portfolio.paused", true))) {
      var service = coin.service();
      var client = service.client("client");
      coin.mint(client, "USD", 100_000);
      // Too little of the pool to stop orders, which has an alert of its own.
      coin.mint(client, "SYN002", 1);
      coin.runDays(2);
      coin.history().dates().stream()
          .filter(date -> !date.isBefore(coin.nextDate()))
          .limit(6)
          .forEach(date -> coin.replay().omit(date, "SYN002"));

      coin.runDays(5);
      assertThat(service.alerts()).doesNotContain("price-stale");
      coin.runDay();
      assertThat(service.alerts()).contains("price-stale").doesNotContain("collateral-unpriced");
      coin.runDay();
      assertThat(service.alerts()).doesNotContain("price-stale");
    }
  }

  private static void runDayOnClosesOf(TestCoin coin, Api... sources) {
    LocalDate date = coin.passClose();
    Map<String, String> closes = new HashMap<>();
    new Replay(MARKET)
        .closesOn(date)
        .forEach((symbol, close) -> closes.put(symbol, close.toString()));
    for (Api source : sources) {
      source.post("/v1/market/closes", Map.of("date", date.toString(), "closes", closes)).ok();
    }
    assertThat(coin.bean(DailyCycle.class).catchUp()).isTrue();
  }
}
