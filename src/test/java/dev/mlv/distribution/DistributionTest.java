package dev.mlv.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Account;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.fixings.Fixings;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Distributions on the real books. The pool stays in dollars and no price moves, so the coin is
 * worth 1 throughout and the only returns are those that a test books.
 */
class DistributionTest {
  private static final Offset<BigDecimal> ROUNDING = within(new BigDecimal("1e-17"));

  @AutoClose
  private final TestCoin coin =
      new TestCoin(
          launcher ->
              launcher
                  .set("mlv.portfolio.paused", true)
                  .set("mlv.portfolio.strategy", "basket")
                  .set("mlv.portfolio.rebalance-days", 2)
                  .set("mlv.issuance.fee", 0));

  private final Api admin = coin.service().admin();
  private final Api ann = coin.service().client("ann");
  private final Api bob = coin.service().client("bob");

  @Test
  void paysByTimeWeightedBalanceOnceAndShowsEachHolderItsOwn() {
    admin.get("/v1/distributions/preview").refused(404, "not-found");
    found();
    earn("50000");
    run(1);
    // Half way through the period, less the minute by which the clock passes the close.
    coin.service().clock().set(coin.service().clock().instant().minusSeconds(60));
    ann.post("/v1/transfers", Map.of("coins", "400000", "account", bob.id())).ok();
    assertThat(admin.get("/v1/distributions/preview").decimal("/holders"))
        .isEqualByComparingTo("35000");
    assertThat(coin.balance(ann, "MLV")).isEqualByComparingTo("600000");

    LocalDate date = run(1);
    coin.bean(Distributions.class).distribute(date);

    assertThat(coin.balance(ann, "MLV")).isEqualByComparingTo("628000");
    assertThat(coin.balance(bob, "MLV")).isEqualByComparingTo("407000");
    assertThat(coin.bean(Balances.class).of(Book.client(Account.OPERATOR)).get(Coin.MLV))
        .isEqualByComparingTo("5000");
    assertThat(latest().text("/items/0/coverAfter")).isEqualTo("1.076923");
    assertThat(coin.cover()).isCloseTo(new BigDecimal("1.076923"), within(new BigDecimal("1e-6")));
    assertThat(latest().each("outcome")).containsExactly("in-full", "no-return");
    assertThat(bob.get("/v1/payouts?account=" + ann.id()).each("account"))
        .containsExactly(bob.id());
    assertThat(admin.get("/v1/payouts?date=" + date).each("account")).hasSize(2);
    assertThat(bob.get("/v1/account/statement").each("kind")).contains("distribution");
  }

  @Test
  void aLossIsMadeGoodFirstAndNeitherCapitalNorTheKeptShareIsSharedAgain() {
    found();
    earn("1000");
    run(2);
    assertThat(latest().decimal("/items/0/shared")).isEqualByComparingTo("1000");

    earn("-3000");
    coin.addCapital(20_000);
    run(2);
    assertThat(latest().text("/items/0/outcome")).isEqualTo("no-return");
    assertThat(latest().decimal("/items/0/carriedForward")).isEqualByComparingTo("-3000");

    earn("3500");
    coin.service().set("distribution.shares", "0, 0.5, 0.5");
    run(1);
    assertThat(latest().decimal("/items/0/shared")).isEqualByComparingTo("500");
    assertThat(latest().decimal("/items/0/holders")).isCloseTo(new BigDecimal(250), ROUNDING);
    assertThat(latest().text("/items/0/periodStart"))
        .isEqualTo(latest().text("/items/1/periodEnd"));
  }

  @Test
  void aNewcomerWhoseMintHoldsAReturnBackGetsNoneOfIt() {
    coin.service().set("issuance.inflow-floor", 2_000_000);
    found();
    earn("50000");
    run(1);
    coin.mint(bob, "USD", 1_500_000);
    run(1);
    assertThat(coin.balance(bob, "MLV")).isEqualByComparingTo("1500000");
    assertThat(latest().text("/items/0/outcome")).isEqualTo("below-target");
    assertThat(latest().decimal("/items/0/periods/0/carriedForward")).isEqualByComparingTo("50000");

    earn("10000");
    coin.addCapital(100_000);
    var date = run(2);

    // Ann alone held for the 50,000. Of the next 10,000 she has two fifths. Holders get 70%.
    assertThat(coin.balance(ann, "MLV")).isEqualByComparingTo("1037800");
    assertThat(coin.balance(bob, "MLV")).isEqualByComparingTo("1504200");
    var payout = ann.get("/v1/payouts?date=" + date).ok();
    assertThat(payout.decimal("/items/0/periods/0/coins")).isEqualByComparingTo("35000");
    assertThat(payout.decimal("/items/0/periods/1/coins")).isEqualByComparingTo("2800");
    assertThat(payout.text("/items/0/periods/0/end"))
        .isEqualTo(latest().text("/items/1/periodEnd"));
    assertThat(latest().decimal("/items/0/periods/0/broughtForward")).isEqualByComparingTo("50000");
    assertThat(latest().decimal("/items/0/carriedForward")).isZero();
  }

  /** A million coins, and 70,000 of capital, on the base date, a Monday. */
  private void found() {
    coin.mint(ann, "USD", 1_000_000);
    coin.addCapital(70_000);
    coin.runDay();
  }

  private void earn(String dollars) {
    coin.bean(Ledger.class)
        .post(
            Entry.of(EntryKind.DIVIDEND, dollars, coin.service().clock().instant())
                .move(Book.MARKET, Book.BASKET, Currency.USD, new BigDecimal(dollars)));
  }

  private LocalDate run(int days) {
    var history = coin.history();
    int base = history.dayOnOrBefore(coin.bean(Fixings.class).baseDate().orElseThrow());
    LocalDate last = null;
    for (int day = 0; day < days; day++) {
      for (int asset = 1; asset < history.symbols().size(); asset++) {
        coin.replay()
            .close(coin.nextDate(), history.symbols().get(asset), history.close(base, asset));
      }
      last = coin.runDay();
    }
    return last;
  }

  private Reply latest() {
    return admin.get("/v1/distributions").ok();
  }
}
