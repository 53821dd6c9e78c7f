package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Holdings;
import dev.mlv.portfolio.Source;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Clients come and go at random while the broker fills late, in part or not at all. Whatever the
 * order of events, the books must hold exactly what the broker's account does.
 */
class TradingSimulationTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int DAYS = 25;

  private final Random random = new Random(SEED);
  private final LocalAlpaca alpaca = new LocalAlpaca();
  private final Fund fund =
      new Fund(launcher -> alpaca.configure(launcher.set("mlv.portfolio.rebalance-days", 10)))
          .open();

  @AfterEach
  void stop() {
    fund.close();
    alpaca.close();
  }

  @Test
  void booksHoldWhatTheBrokerDoes() {
    redeemTheDollarsThatTheFirstPurchasesNeed();
    for (int day = 0; day < DAYS; day++) {
      placeAnOrder();
      fund.openNextDay();
      trade(random.nextInt(3), 0.6);
      fund.runDay();
      assertBooksMatch(day);
    }
    for (int day = DAYS; day < DAYS + 5; day++) {
      fund.openNextDay();
      trade(6, 1);
      fund.runDay();
      assertBooksMatch(day);
    }
    assertThat(fund.holder.get("/v1/redemptions").each("status"))
        .as("seed %d", SEED)
        .containsOnly("settled");
    assertThat(fund.book(Source.SUSPENSE.book()).assets()).as("seed %d", SEED).isSubsetOf("USD");
    assertThat(fund.orders())
        .as("seed %d", SEED)
        .anyMatch(order -> order.source() == Source.SUSPENSE);
  }

  /** Few seeds would otherwise leave anything in suspense that has to be traded back. */
  private void redeemTheDollarsThatTheFirstPurchasesNeed() {
    fund.coin.redeem(fund.holder, 300_000, "in-kind");
    fund.runDay();
    fund.openNextDay();
    trade(1, 1);
    fund.runDay();
  }

  private void placeAnOrder() {
    int coins = 1 + random.nextInt(fund.coin.balance(fund.holder, "MLV").intValue() / 3);
    String symbol = "SYN%03d".formatted(1 + random.nextInt(20));
    switch (random.nextInt(4)) {
      case 0 -> fund.coin.mint(fund.holder, "USD", 1 + random.nextInt(200_000));
      case 1 -> {
        var shares = BigDecimal.valueOf(1 + random.nextInt(1_000));
        fund.coin.mint(fund.holder, symbol, shares);
        alpaca.positions.merge(symbol, shares, BigDecimal::add);
      }
      case 2 -> fund.coin.redeem(fund.holder, coins, "cash");
      default -> fund.coin.redeem(fund.holder, coins, "in-kind");
    }
  }

  private void trade(int rounds, double chanceOfFullFill) {
    var prices = fund.valuation();
    for (int round = 0; round < rounds && !alpaca.open().isEmpty(); round++) {
      for (var order : alpaca.open()) {
        var price =
            prices
                .priceOf(fund.coin.asset(order.symbol))
                .multiply(BigDecimal.valueOf(980 + random.nextInt(41), 3));
        boolean inFull = random.nextDouble() < chanceOfFullFill;
        alpaca.fill(
            order,
            inFull ? 1 : random.nextInt(4) / 4.0,
            price,
            fund.morning(),
            inFull ? "filled" : "expired");
      }
      fund.work();
    }
  }

  private void assertBooksMatch(int day) {
    var balances = fund.coin.bean(Balances.class);
    var books =
        Arrays.stream(Book.Kind.values())
            .filter(kind -> !kind.isOutside())
            .map(balances::total)
            .map(fund::labelled)
            .reduce(fund.book(Source.SUSPENSE.book()), Holdings::plus);
    alpaca.positions.forEach(
        (symbol, shares) ->
            assertThat(books.get(symbol))
                .as("seed %d, day %d, %s", SEED, day, symbol)
                .isEqualByComparingTo(shares));

    double traded =
        alpaca.orders.stream()
            .filter(order -> order.price != null)
            .mapToDouble(
                order ->
                    order
                            .filled
                            .multiply(order.price)
                            .setScale(2, RoundingMode.HALF_EVEN)
                            .doubleValue()
                        * (order.side.equals("buy") ? -1 : 1))
            .sum();
    double received =
        fund.coin
            .service()
            .jdbc()
            .sql(
                """
            select -sum(amount) from ledger_posting p join ledger_entry e on e.id = p.entry
            where asset = 'USD' and (book = 'custody' or (book, purpose, kind) = ('market', '', 'dividend'))
            """)
            .query(Double.class)
            .single();
    assertThat(books.get("USD").doubleValue())
        .as("seed %d, day %d", SEED, day)
        .isCloseTo(received + traded, within(0.5));
  }
}
