package dev.mlv.accounting;

import static dev.mlv.accounting.BookChecks.assertCausesExplain;
import static dev.mlv.accounting.BookChecks.assertTrialBalanceAgrees;
import static dev.mlv.accounting.BookChecks.debit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.reserves.Reserves;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The books and their corrections when the pool and the clients hold other currencies. */
class CurrencyBooksTest {
  @AutoClose private final TestCoin coin = TestCoin.world();

  private final Api admin = coin.service().admin();
  private final Api ann = coin.service().client("ann");
  private final Api bob = coin.service().client("bob");

  @Test
  void aFalseDepositInEurosIsTakenBackAndItsClaimIsCollectedInYen() {
    coin.mint(ann, "USD", 1_000_000);
    coin.addCapital(100_000);
    LocalDate first = coin.runDays(2);
    String wrong = coin.deposit(bob.id(), "EUR", "10000.01");
    bob.post("/v1/mints", TestCoin.offer("EUR", 6_000)).ok();
    coin.mint(ann, "JPY", 1_234_567);
    coin.runDays(2);
    BigDecimal away = coin.balance(bob, "MLV").subtract(BigDecimal.valueOf(1_000));
    bob.post("/v1/transfers", Map.of("coins", away.toPlainString(), "account", ann.id())).ok();

    approve("/v1/deposits/" + wrong + "/reverse", Map.of("reason", "Never came"));
    LocalDate reversed = coin.runDay();

    Reply claims = admin.get("/v1/claims");
    BigDecimal owed = claims.decimal("/items/0/outstanding");
    assertThat(bob.get("/v1/account").json().path("balances")).isEmpty();
    assertThat(coin.bean(Balances.class).of(Book.CUSTODY).get(coin.asset("EUR"))).isZero();
    assertThat(debit(admin.get("/v1/reports/trial-balance"), 5900, 5900))
        .isCloseTo(owed, withinPercentage(3));

    coin.deposit(bob.id(), "USD", 100);
    coin.deposit(bob.id(), "JPY", 2_000_000);
    BigDecimal rate = coin.bean(Reserves.class).measure(reversed).priceOf(coin.asset("JPY"));
    approve("/v1/claims/" + claims.text("/items/0/id") + "/collect", Map.of());
    LocalDate last = coin.runDay();

    assertThat(admin.get("/v1/claims").decimal("/items/0/outstanding")).isZero();
    assertThat(coin.balance(bob, "USD")).isZero();
    assertThat(2_000_000 - coin.balance(bob, "JPY").longValueExact())
        .isEqualTo(
            owed.subtract(BigDecimal.valueOf(100))
                .divide(rate, 0, RoundingMode.UP)
                .longValueExact());
    admin
        .get("/v1/reserves/history")
        .each("date")
        .forEach(date -> assertTrialBalanceAgrees(admin, date));
    assertCausesExplain(admin, first, last);
    assertThat(coin.service().faults()).isEmpty();
  }

  private void approve(String path, Object body) {
    coin.service().approve(admin.post(path, body).expect(202).id());
  }
}
