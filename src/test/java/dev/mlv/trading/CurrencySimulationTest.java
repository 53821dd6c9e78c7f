package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.common.Amounts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Clients of a world coin come and go in any currency, while the broker fills a day late, in part
 * or not at all. No unit of any currency may be lost, and every client must be paid.
 */
class CurrencySimulationTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int DAYS = Integer.getInteger("days", 10);
  private static final int DAYS_TO_CLEAR = 5;
  private static final List<String> CURRENCIES = List.of("EUR", "JPY", "CHF");

  private final Random random = new Random(SEED);
  private final Map<String, BigDecimal> deposited = new HashMap<>();

  @AutoClose
  private final Fund fund =
      Fund.world(
          launcher ->
              launcher
                  .set("mlv.broker.next-day-fills", true)
                  .set("mlv.issuance.inflow-share", 1000));

  @Test
  void booksHoldWhatWasDepositedAndTraded() {
    fund.runDay();

    for (int day = 0; day < DAYS; day++) {
      fund.set("broker.fill-share", List.of("1", "1", "0.6", "0").get(random.nextInt(4)));
      placeAnOrder();
      placeAnOrder();
      runDay();
    }
    fund.set("broker.fill-share", 1);
    IntStream.range(0, DAYS_TO_CLEAR).forEach(day -> runDay());

    assertThat(fund.holder.get("/v1/redemptions").each("status"))
        .as("seed %d", SEED)
        .containsOnly("settled");
    assertThat(fund.book(Book.SUSPENSE).assets()).as("seed %d", SEED).isSubsetOf("USD");
    assertThat(fund.coin.service().faults()).as("seed %d", SEED).isEmpty();
  }

  private void placeAnOrder() {
    String currency = CURRENCIES.get(random.nextInt(CURRENCIES.size()));
    int coins = 1 + random.nextInt(fund.coin.balance(fund.holder, "MLV").intValue() / 4);
    switch (random.nextInt(4)) {
      case 0 ->
          mint(
              currency,
              (long) ((100 + random.nextInt(200_000)) / fund.price(currency).doubleValue()));
      case 1 -> fund.coin.redeem(fund.holder, coins, "in-kind");
      default -> fund.redeemFor(currency, coins);
    }
  }

  private void mint(String currency, long amount) {
    fund.coin.mint(fund.holder, currency, amount);
    deposited.merge(currency, BigDecimal.valueOf(amount), BigDecimal::add);
  }

  private void runDay() {
    fund.runDay();
    var balances = fund.coin.bean(Balances.class);
    var books =
        Arrays.stream(Book.Kind.values())
            .filter(kind -> !kind.isOutside())
            .map(balances::total)
            .reduce(balances.of(Book.SUSPENSE), Amounts::plus);
    for (String currency : CURRENCIES) {
      var bought =
          fund.coin
              .service()
              .jdbc()
              .sql(
                  "select coalesce(sum(case side when 'buy' then 1 else -1 end * filled_quantity), 0) from broker_order where currency = ?")
              .param(currency)
              .query(BigDecimal.class)
              .single();
      assertThat(books.get(fund.coin.asset(currency)))
          .as("seed %d, %s on %s", SEED, currency, fund.date())
          .isEqualByComparingTo(bought.add(deposited.getOrDefault(currency, BigDecimal.ZERO)));
    }
  }
}
