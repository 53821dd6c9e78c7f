package dev.mlv.accounting;

import static dev.mlv.accounting.BookChecks.assertCausesExplain;
import static dev.mlv.accounting.BookChecks.assertTrialBalanceAgrees;
import static dev.mlv.accounting.BookChecks.debit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.Receivable;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.market.PriceHistory;
import dev.mlv.reserves.Reserves;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.trading.EditedMarket;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * The reports' exact figures. The pool stays in dollars, so that nothing happens to it but what a
 * test books. A coin is worth $1 on the base date, Monday 2022-01-03, and on the day after.
 */
class ReportsTest {
  @AutoClose
  private final TestCoin coin =
      new TestCoin(
          market(),
          LocalDate.of(2022, 1, 3),
          launcher ->
              launcher
                  .set("mlv.portfolio.paused", true)
                  .set("mlv.reserves.target-cover", 10)
                  .set("mlv.issuance.fee", "0.01"));

  private final Api admin = coin.service().admin();
  private final Api ann = coin.service().client("ann");

  @Test
  void theFirstDayReadsAsAnAccountantWouldBookIt() {
    admin.get("/v1/reports/trial-balance").refused(404, "not-found");
    coin.deposit(ann.id(), "USD", 250);
    open();

    assertThat(admin.get("/v1/reports/trial-balance?date=2022-01-03&format=csv").ok().body())
        .isEqualTo(
            """
        date,number,account,type,debit,credit
        2022-01-03,1010,Basket part: cash,asset,105000.00,0.00
        2022-01-03,1510,Held for clients: cash,asset,250.00,0.00
        2022-01-03,2000,Coins in issue,liability,0.00,99000.00
        2022-01-03,2500,Owed to clients,liability,0.00,250.00
        2022-01-03,3000,Operator's capital,equity,0.00,5000.00
        2022-01-03,4200,Mint and redemption fees,income,0.00,1000.00
        """);
    assertThat(admin.get("/v1/reports/journal?format=csv").ok().body())
        .endsWith(
            """
        2022-01-03,2022-01-03-mints,mints,1010,Basket part: cash,asset,100000.00,0.00
        2022-01-03,2022-01-03-mints,mints,1510,Held for clients: cash,asset,0.00,100000.00
        2022-01-03,2022-01-03-mints,mints,2000,Coins in issue,liability,0.00,99000.00
        2022-01-03,2022-01-03-mints,mints,2500,Owed to clients,liability,100000.00,0.00
        2022-01-03,2022-01-03-mints,mints,4200,Mint and redemption fees,income,0.00,1000.00
        """);
    assertThat(admin.get("/v1/reports/attribution?format=csv").ok().body())
        .contains(
            "2022-01-02,2022-01-03,fees,1000.000000000000000000",
            "2022-01-02,2022-01-03,surplus-after,6000.000000000000000000");

    assertThat(admin.get("/v1/reports/trial-balance?date=2022-01-09").text("/date"))
        .isEqualTo("2022-01-03");
    admin.get("/v1/reports/trial-balance?date=2022-01-02").refused(404, "not-found");
    admin.get("/v1/reports/journal?from=2022-01-04&to=2022-01-03").refused(400, "invalid-field");
    admin.get("/v1/reports/income?format=pdf").refused(400, "invalid-field");
    admin.get("/v1/reports/reserves/2022-13").refused(400, "invalid-field");
    admin.get("/v1/reports/reserves/2021-12").refused(404, "not-found");
  }

  @Test
  void aDividendIsIncomeOnceGrossAndWithItsTax() {
    open();
    Asset due = new Receivable(Currency.USD, 1_000);
    book(EntryKind.DIVIDEND_ACCRUED, Book.MARKET, Book.BASKET, due, "200");
    book(EntryKind.WITHHOLDING_TAX, Book.BASKET, Book.MARKET, due, "30");
    LocalDate exDate = coin.runDay();
    assertThat(debit(admin.get("/v1/reports/trial-balance"), 1030, 1030))
        .isEqualByComparingTo("170");
    assertTrialBalanceAgrees(admin, exDate);

    coin.bean(Ledger.class)
        .post(
            Entry.of(EntryKind.DIVIDEND_PAID, "paid", coin.service().clock().instant())
                .move(Book.BASKET, Book.MARKET, due, new BigDecimal("170"))
                .move(Book.MARKET, Book.BASKET, Currency.USD, new BigDecimal("170")));
    LocalDate payDate = coin.runDay();

    assertThat(debit(admin.get("/v1/reports/trial-balance"), 1030, 1030)).isZero();
    assertThat(admin.get("/v1/reports/income?format=csv").ok().body())
        .isEqualTo(
            """
        month,dividendsGross,taxWithheld,interest,fees,tradingCosts,charges,net
        2022-01,200.00,30.00,0.00,1000.00,0.00,0.00,1170.00
        """);
    assertThat(assertCausesExplain(admin, "2022-01-03", payDate).decimal("/causes/income"))
        .isEqualByComparingTo("170");
  }

  @Test
  void whatARedeemerLosesToAShortfallIsNoFee() {
    open();
    book(EntryKind.ADJUSTMENT, Book.BASKET, Book.MARKET, Currency.USD, "20900");
    // Capital settles first, so the redemption meets a cover of 89,100 / 99,000 = 0.9.
    coin.addCapital(5_000);
    coin.redeem(ann, 10_000, "in-kind");
    Reply change = assertCausesExplain(admin, "2022-01-03", coin.runDay());

    assertThat(change.decimal("/causes/shortfall")).isEqualByComparingTo("1000");
    assertThat(change.decimal("/causes/fees")).isEqualByComparingTo("90");
    assertThat(change.decimal("/causes/corrections")).isEqualByComparingTo("-20900");
  }

  @Test
  void anEntryThatCommitsAfterALaterOneFallsInTheNextDay() {
    open();
    coin.service()
        .inTransaction(
            () -> {
              // Shares, so that the rows which this transaction locks hold up nothing else.
              book(
                  EntryKind.DEPOSIT,
                  Book.CUSTODY,
                  Book.client(ann.id()),
                  coin.asset("SYN001"),
                  "3");
              CompletableFuture.runAsync(
                      () -> {
                        coin.deposit(ann.id(), "USD", 5);
                        coin.runDay();
                      })
                  .join();
            });
    LocalDate next = coin.runDay();

    assertThat(debit(admin.get("/v1/reports/trial-balance?date=2022-01-04"), 1500, 1599))
        .isEqualByComparingTo("5");
    BigDecimal price = coin.bean(Reserves.class).measure(next).priceOf(coin.asset("SYN001"));
    assertThat(debit(admin.get("/v1/reports/trial-balance"), 1520, 1520))
        .isEqualTo(Currency.USD.roundDown(price.multiply(new BigDecimal(3))));
  }

  @Test
  void twoPeopleCloseAMonthAndALaterCorrectionGoesIntoTheOpenOne() {
    open();
    String close = "/v1/reports/months/2022-01/close";
    assertThat(coin.runDays(20)).isEqualTo("2022-01-31");
    admin.post(close).refused(409, "month-not-over");
    coin.runDay();

    String approval = admin.post(close).expect(202).id();
    String second = admin.post(close).id();
    admin.post("/v1/approvals/" + approval + "/approve").refused(403, "own-request");
    Api anyone = coin.service().anyone();
    Reply open = anyone.get("/v1/reports/reserves/2022-01");
    assertThat(open.text("/status")).isEqualTo("open");
    coin.service().approve(approval);
    coin.service()
        .approver()
        .post("/v1/approvals/" + second + "/approve")
        .refused(409, "month-closed");

    Reply closed = anyone.get("/v1/reports/reserves/2022-01");
    assertThat(closed.text("/date")).isEqualTo("2022-01-31");
    assertThat(closed.text("/collateralValue")).isEqualTo("105000.00");
    assertThat(closed.text("/notice")).contains("claims compliance with no law");
    assertThat(closed.json().path("days")).hasSize(21).isEqualTo(open.json().path("days"));
    assertThat(anyone.get("/v1/reports/months").each("status")).containsExactly("open", "closed");
    List<String> january = januaryReports();

    Instant backDated = Instant.parse("2022-01-20T15:00:00Z");
    coin.bean(Ledger.class)
        .post(
            Entry.of(EntryKind.DIVIDEND, "late", backDated)
                .move(Book.MARKET, Book.BASKET, Currency.USD, new BigDecimal("40")));
    assertTrialBalanceAgrees(admin, coin.runDay());

    assertThat(januaryReports()).isEqualTo(january);
    assertThat(admin.get("/v1/reports/income").each("dividendsGross"))
        .containsExactly("0.00", "40.00");
  }

  @Test
  void aJournalThatHasMissedAnEntrySaysSo() {
    open();
    book(EntryKind.ADJUSTMENT, Book.MARKET, Book.BASKET, Currency.USD, "1");
    coin.service().jdbc().sql("delete from journal_queue").update();
    coin.runDay();

    assertThat(admin.get("/v1/reports/trial-balance").text("/agreesWithReserves"))
        .isEqualTo("false");
    assertThat(coin.service().alerts()).contains("journal-disagrees");
  }

  private static PriceHistory market() {
    var market = new EditedMarket(7, 20, 560).withoutDividends();
    market.closes[521] = market.closes[520];
    return market.history();
  }

  private List<String> januaryReports() {
    String period = "?from=2022-01-03&to=2022-01-31";
    return Stream.of(
            "reserves/2022-01",
            "reserves/2022-01?format=csv",
            "trial-balance?date=2022-01-31",
            "journal" + period,
            "income" + period,
            "attribution" + period)
        .map(report -> admin.get("/v1/reports/" + report).ok().body())
        .toList();
  }

  /** 99,000 coins, on $105,000. */
  private void open() {
    coin.mint(ann, "USD", 100_000);
    coin.addCapital(5_000);
    coin.runDay();
  }

  private void book(EntryKind kind, Book from, Book to, Asset asset, String quantity) {
    coin.bean(Ledger.class)
        .post(
            Entry.of(kind, quantity, coin.service().clock().instant())
                .move(from, to, asset, new BigDecimal(quantity)));
  }
}
