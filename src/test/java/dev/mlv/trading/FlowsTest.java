package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Weights;
import dev.mlv.trading.orders.BrokerOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowsTest {
  @Test
  void whateverComesInIsTradedIntoTheBasketThatDay() {
    try (var fund = new Fund().open()) {
      double invested = 1_098_900 - fund.book(Book.BASKET).get("USD").doubleValue();
      assertThat(fund.valuation().collateral().doubleValue())
          .isCloseTo(1_098_900 - invested * 0.0005, within(1.0));
      assertThat(fund.value(Book.DIVIDEND) / 1_098_900).isCloseTo(3 * (1 - 1 / 1.1), within(0.001));
      assertThat(fund.basketError()).isLessThan(0.001);
      var dividendPart = fund.book(Book.DIVIDEND);

      fund.coin.mint(fund.holder, "USD", 500_000);
      fund.runDay();
      assertThat(fund.basketError()).isLessThan(0.001);
      assertThat(fund.ordersOfToday()).allMatch(order -> order.side() == Side.BUY);

      int shares = (int) (300_000 / fund.price("SYN003").doubleValue());
      fund.coin.mint(fund.holder, "SYN003", shares);
      fund.runDay();
      assertThat(fund.basketError()).isLessThan(0.001);
      assertThat(fund.ordersOfToday())
          .filteredOn(order -> order.side() == Side.SELL)
          .extracting(BrokerOrder::symbol)
          .containsExactly("SYN003");
      assertThat(fund.book(Book.DIVIDEND))
          .as("the risky part does not grow")
          .isEqualTo(dividendPart);
    }
  }

  @Test
  void underTheDividendStrategyInflowsGoToTheDividendPortfolio() {
    try (var fund =
        new Fund(launcher -> launcher.set("mlv.portfolio.strategy", "dividend")).open()) {
      var chosen = fund.weights(Book.DIVIDEND);
      assertThat(chosen).as("it pays no dividend").doesNotContainKey("SYN005");

      fund.coin.mint(fund.holder, "USD", 400_000);
      fund.coin.mint(fund.holder, "SYN005", 500);
      fund.runDay();

      assertThat(fund.book(Book.BASKET).isEmpty()).isTrue();
      assertThat(Weights.distance(fund.weights(Book.DIVIDEND), chosen)).isLessThan(1e-4);
    }
  }

  @Test
  void cashRedemptionsShareOneOrderForEachStockAndGetWhatItFetched() {
    try (var fund = new Fund().open()) {
      var large = fund.coin.redeem(fund.holder, 200_000, "cash");
      var tiny = fund.coin.redeem(fund.holder, "0.25", "cash");
      fund.runDay();

      double price = fund.valuation().price().doubleValue();
      double owed = 200_000 * price * 0.999;
      assertThat(fund.holder.get(large).decimal("/value").doubleValue())
          .isBetween(owed * 0.9995 - 0.05, owed * 0.9996);
      assertThat(fund.holder.get(tiny).text("/status")).isEqualTo("settled");
      assertThat(fund.holder.get(tiny).decimal("/value").doubleValue())
          .isCloseTo(0.25 * price, within(0.025));
      assertThat(fund.coin.bean(Balances.class).ofKind(Book.Kind.SELLING)).isEmpty();
      assertThat(fund.ordersOfToday())
          .filteredOn(order -> order.source() == Source.REDEMPTIONS)
          .hasSize(20);
      assertThat(fund.book(Source.SUSPENSE.book()).isEmpty()).isTrue();
    }
  }

  @Test
  void partlyFilledOrdersLeaveARemainderThatIsTriedAgain() {
    try (var fund = new Fund(launcher -> launcher.set("mlv.broker.fill-share", "0.8")).open()) {
      var rebalance = fund.lastRebalance();
      double idle = fund.pool().get("USD").doubleValue();
      assertThat(rebalance.path("status").asString()).isEqualTo("completed");
      assertThat(rebalance.path("unfilled").asDouble()).isBetween(0.18 * 1_098_900, idle);
      assertThat(fund.admin.get("/v1/broker/orders?status=expired").decimal("/items/0/remainder"))
          .isPositive();
      assertThat(fund.alerts()).contains("rebalance-incomplete");

      var redemption = fund.coin.redeem(fund.holder, 100_000, "cash");
      fund.runDay();
      assertThat(fund.holder.get(redemption).text("/status")).isEqualTo("selling");
      IntStream.range(0, 5).forEach(day -> fund.runDay());

      assertThat(fund.holder.get(redemption).text("/status")).isEqualTo("settled");
      assertThat(fund.book(Book.DIVIDEND).get("USD")).isZero();
      assertThat(fund.weights(Book.BASKET).get("USD"))
          .isCloseTo(fund.basketWeights().get("USD"), within(0.01));
    }
  }

  @Test
  void sharesThatTheBrokerKeepsRefusingGoToTheClient() {
    try (var fund = new Fund().open()) {
      fund.set("broker.fill-share", 0);
      var redemption = fund.coin.redeem(fund.holder, 100_000, "cash");
      IntStream.range(0, 3).forEach(day -> fund.runDay());
      assertThat(fund.holder.get(redemption).text("/status")).isEqualTo("selling");
      assertThat(fund.alerts()).contains("broker-rejected");

      fund.runDay();

      assertThat(fund.holder.get(redemption).text("/status")).isEqualTo("settled");
      assertThat(fund.coin.balance(fund.holder, "SYN001")).isPositive();
    }
  }

  @Test
  void nextDayFillsAreAtTheNextValuationsPrices() {
    try (var fund = new Fund(launcher -> launcher.set("mlv.broker.next-day-fills", true)).open()) {
      assertThat(fund.pool().assets()).containsExactly("USD");
      assertThat(fund.lastStatus()).isEqualTo("buying");

      fund.runDay();

      assertThat(fund.lastStatus()).isEqualTo("completed");
      var order = fund.orders().get(fund.orders().size() - 1);
      assertThat(order.filledAmount().doubleValue() / order.filledQuantity().doubleValue())
          .isCloseTo(fund.price(order.symbol()).doubleValue() * 1.0005, within(1e-6));
    }
  }
}
