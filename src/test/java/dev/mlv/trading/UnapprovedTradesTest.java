package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.ledger.Book;
import dev.mlv.trading.orders.BrokerOrder;
import org.junit.jupiter.api.Test;

/** What protects the cover without waiting for anyone's approval. */
class UnapprovedTradesTest {
  @Test
  void theDividendPartIsCutBackProRataOnceItIsAQuarterOverItsShare() {
    try (var fund = Fund.world(launcher -> launcher.set("mlv.portfolio.cut-back", "off"))) {
      var before = fund.book(Book.DIVIDEND);
      before.assets().forEach(stock -> fund.coin.replay().scale(fund.coin.nextDate(), stock, 0.85));
      fund.runDay();
      assertThat(multipleOfItsShare(fund)).isBetween(1.3, 2.0);
      assertThat(fund.book(Book.DIVIDEND)).isEqualTo(before);

      fund.set("portfolio.cut-back", "2");
      fund.runDay();
      assertThat(fund.book(Book.DIVIDEND)).isEqualTo(before);

      fund.set("portfolio.cut-back", "1.25");
      fund.set("portfolio.auto-approve", false);
      fund.set("broker.cost-bp", 0);
      fund.set("broker.class-cost-bp", "");
      fund.runDay();
      var after = fund.book(Book.DIVIDEND);
      var first = after.amounts().firstKey();
      double kept = after.get(first).doubleValue() / before.get(first).doubleValue();
      assertThat(multipleOfItsShare(fund)).isCloseTo(1, within(1e-4));
      assertThat(before.assets())
          .allSatisfy(
              stock ->
                  assertThat(after.get(stock).doubleValue())
                      .isCloseTo(kept * before.get(stock).doubleValue(), within(1e-6)));
      assertThat(fund.ordersOfToday())
          .extracting(BrokerOrder::batch)
          .containsOnly("cut-back-" + fund.date());
      assertThat(fund.basketError()).isLessThan(0.005);

      fund.runDay();
      assertThat(fund.book(Book.DIVIDEND)).isEqualTo(after);
    }
  }

  @Test
  void theBasketFollowsAStepOfTheBudgetsWhileTheRebalanceAwaitsApproval() {
    try (var fund = Fund.world(launcher -> launcher.set("mlv.portfolio.rebalance-days", 3))) {
      fund.set("portfolio.auto-approve", false);
      fund.set("portfolio.cut-back", "off");
      fund.set("index.budgets", "currency=0.7,equity=0.1,metal=0.2");
      var dividendPart = fund.book(Book.DIVIDEND);
      for (int day = 0; day < 8 && fund.basketWeights().get("XAU") < 0.15; day++) {
        assertThat(fund.weights(Book.BASKET).get("XAU")).isCloseTo(0.1, within(0.005));
        fund.runDay();
      }

      assertThat(fund.lastStatus()).isEqualTo("proposed");
      assertThat(fund.ordersOfToday())
          .extracting(BrokerOrder::batch)
          .containsOnly("budgets-" + fund.date());
      assertThat(fund.weights(Book.BASKET).get("XAU")).isCloseTo(0.2, within(0.0002));
      assertThat(fund.basketError()).isLessThan(0.001);
      assertThat(fund.book(Book.DIVIDEND)).isEqualTo(dividendPart);
    }
  }

  private static double multipleOfItsShare(Fund fund) {
    var valuation = fund.valuation();
    return fund.value(Book.DIVIDEND)
        / (3 * valuation.collateral().subtract(valuation.owed()).doubleValue());
  }
}
