package dev.mlv.issuance;

import dev.mlv.common.Amounts;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Tokens;
import dev.mlv.custody.ClientAccounts;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.distribution.DistributionHistory;
import dev.mlv.distribution.Distributions;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketData;
import dev.mlv.reserves.Reserves;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Settlement and distribution at full size and at a tenth, commit included, and the cost of reading
 * a balance as its history grows. All rounds share one database, the largest last.
 */
public final class SettlementBench {
  private static final double SECONDS_MAX = 60;
  private static final double GROWTH_MAX = 12;
  private static final double READ_GROWTH_MAX = 1.5;
  private static final int HOLDERS = 100_000;
  private static final int REDEMPTIONS = 1_000;
  private static final int HISTORY = 200_000;

  private record Seconds(double mints, double distribution, double redemptions) {}

  private final BenchCoin coin;
  private final List<String> accounts = new ArrayList<>();
  private boolean passed = true;

  private SettlementBench(BenchCoin coin) {
    this.coin = coin;
  }

  public static void main(String[] args) throws IOException {
    boolean passed;
    try (BenchCoin coin = new BenchCoin()) {
      passed = new SettlementBench(coin).run();
    }
    System.exit(passed ? 0 : 1);
  }

  private boolean run() {
    round(10); // Warms the JVM up, lest the tenth look slower than it is.
    Seconds tenth = round(10);
    Seconds whole = round(1);
    report("settle %,d cash mints", HOLDERS, tenth.mints(), whole.mints());
    report("distribute to %,d holders", HOLDERS, tenth.distribution(), whole.distribution());
    report("settle %,d in-kind redemptions", REDEMPTIONS, tenth.redemptions(), whole.redemptions());
    readBalances();
    return passed;
  }

  private Seconds round(int divisor) {
    int holders = HOLDERS / divisor;
    openAccounts(holders);
    place(Order.Kind.MINT, holders, Amounts.of(Currency.USD, BigDecimal.valueOf(1_000)));
    // Shares in every stock, which are both the return to share and the positions to slice.
    Entry gain = Entry.of(EntryKind.ADJUSTMENT, Tokens.id("gain"), now());
    coin.stocks()
        .forEach(
            s ->
                gain.move(
                    Book.MARKET,
                    Book.BASKET,
                    coin.bean(MarketData.class).labels().find(s).orElseThrow(),
                    BigDecimal.valueOf(holders, 2)));
    coin.bean(Ledger.class).post(gain);
    double mints = settle(holders);

    place(
        Order.Kind.REDEMPTION,
        REDEMPTIONS / divisor,
        Amounts.of(Coin.MLV, BigDecimal.valueOf(500)));
    double redemptions = settle(REDEMPTIONS / divisor);

    LocalDate date = coin.fixDay();
    double distribution = timed(() -> coin.bean(Distributions.class).distribute(date));
    var made = coin.bean(DistributionHistory.class).list(PageRequest.first(1)).items().get(0);
    // The operator holds coins too, from the first distribution on.
    expect("holders paid", Math.min(made.holderCount(), holders), holders);
    expect("positions", coin.bean(Reserves.class).measure(date).pool().assets().size(), 480);
    return new Seconds(mints, distribution, redemptions);
  }

  private double settle(int orders) {
    LocalDate date = coin.fixDay();
    double seconds = timed(() -> coin.bean(Settlement.class).settle(date));
    expect(
        "orders settled",
        coin.jdbc()
            .sql("select count(*) from issuance_order where date = ? and status = 'settled'")
            .param(date)
            .query(Integer.class)
            .single(),
        orders);
    return seconds;
  }

  private void openAccounts(int total) {
    String[] ids =
        IntStream.range(accounts.size(), total)
            .mapToObj(i -> Tokens.id("acct"))
            .toArray(String[]::new);
    coin.jdbc()
        .sql(
            """
            insert into account (id, name, role, status, opened_at)
            select id, id, 'client', 'active', now() from unnest(?::text[]) id
            """)
        .param(ids)
        .update();
    accounts.addAll(List.of(ids));
  }

  /** Stores in bulk what placing one order from each of that many accounts would. */
  private void place(Order.Kind kind, int count, Amounts funds) {
    boolean mint = kind == Order.Kind.MINT;
    UnnestRows orders = new UnnestRows(2);
    List<Entry> holds = new ArrayList<>();
    for (String account : accounts.subList(0, count)) {
      String id = Tokens.id(kind.code());
      orders.add(id, account);
      holds.add(
          Entry.of(EntryKind.valueOf(kind.name()), id, now())
              .move(mint ? Book.CUSTODY : Book.client(account), Book.held(account, id), funds));
    }
    coin.jdbc()
        .sql(
            """
            insert into issuance_order (kind, status, placed_at, date, fee, estimate, assets, payout, id, account)
            select ?, 'pending', ?, ?, 0.001, 0, ?::jsonb, ?, * from unnest(?::text[], ?::text[])
            """)
        .params(kind.code(), Sql.timestamp(now()), coin.today())
        .param(mint ? "{\"USD\": \"%s\"}".formatted(funds.get(Currency.USD)) : "{}")
        .param(mint ? null : Order.Payout.IN_KIND.code())
        .params(orders.arrays())
        .update();
    coin.bean(Ledger.class).post(holds);
  }

  private void readBalances() {
    String young = accounts.get(HOLDERS - 1);
    String old = accounts.get(HOLDERS - 2);
    deposit(young, 1);
    deposit(old, HISTORY);
    double[] youngTimes = new double[5_000];
    double[] oldTimes = new double[youngTimes.length];
    ClientAccounts reader = coin.bean(ClientAccounts.class);
    for (int i = 0; i < youngTimes.length; i++) {
      youngTimes[i] = seconds(() -> reader.view(young));
      oldTimes[i] = seconds(() -> reader.view(old));
    }
    double growth = median(oldTimes) / median(youngTimes);
    passed &= growth <= READ_GROWTH_MAX;
    System.out.printf(
        "read a balance: %.0f us after 1 deposit, %.0f us after %,d: %.2f times as long%n",
        median(youngTimes) * 1e6, median(oldTimes) * 1e6, HISTORY, growth);
  }

  private void deposit(String account, int times) {
    coin.bean(Ledger.class)
        .post(
            IntStream.range(0, times)
                .mapToObj(i -> Entry.of(EntryKind.DEPOSIT, account + i, now()))
                .map(
                    entry ->
                        entry.move(
                            Book.CUSTODY, Book.client(account), Currency.USD, BigDecimal.ONE))
                .toList());
  }

  private void report(String what, int count, double tenth, double whole) {
    passed &= whole < SECONDS_MAX && whole / tenth <= GROWTH_MAX;
    System.out.printf(
        "%s: %.1f s; a tenth as many: %.2f s; %.1f times as long%n",
        what.formatted(count), whole, tenth, whole / tenth);
  }

  /** First does the housekeeping that Postgres would have had a whole day for. */
  private double timed(Runnable work) {
    coin.jdbc().sql("vacuum analyze").update();
    coin.jdbc().sql("checkpoint").update();
    return seconds(work);
  }

  private Instant now() {
    return coin.bean(Clock.class).instant();
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElseThrow();
  }

  private static void expect(String what, int actual, int expected) {
    if (actual != expected) {
      throw new IllegalStateException("%s: %d, not %d".formatted(what, actual, expected));
    }
  }
}
