package dev.mlv.console;

import dev.mlv.market.SyntheticMarket;
import dev.mlv.testing.TestCoin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Times every page over HTTP, with 500 stocks, ten years of fixings and 100,000 orders. Three
 * trading days are really run; the years before them are copies of their rows under earlier dates.
 */
public final class PageBench {
  private static final int DAYS = 2_520;
  private static final int ORDERS = 100_000;
  private static final int ROUNDS = 9;

  /** The cheapest reply that reads the database, as a measure of the machine. */
  private static final String BASELINE = "/v1/reserves/history?limit=1";

  private PageBench() {}

  public static void main(String[] arguments) {
    var history = SyntheticMarket.generate(1, 500, LocalDate.of(2010, 1, 4), DAYS + 10);
    LocalDate base = history.dates().get(DAYS);
    try (var coin = new TestCoin(history, base, launcher -> {})) {
      var service = coin.service();
      coin.mint(service.client("holder"), "USD", 900_000);
      coin.addCapital(90_000);
      coin.runDay();
      coin.redeem(service.client("holder"), 1_000, "in-kind");
      coin.runDays(2);
      service.inTransaction(() -> age(service.jdbc(), history.dates().get(0), base));
      service.jdbc().sql("vacuum analyze").update();
      report(ConsoleClient.signedIn(service, service.admin()));
    }
    System.exit(0);
  }

  private static void report(ConsoleClient admin) {
    var paths = new ArrayList<>(List.of(BASELINE, "/"));
    paths.addAll(admin.crawl("/console").keySet());
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (String path : paths) {
        long start = System.nanoTime();
        admin.get(path).expect(200);
        times
            .computeIfAbsent(path, unused -> new ArrayList<>())
            .add((System.nanoTime() - start) / 1e6);
      }
    }
    times.values().forEach(Collections::sort);
    double baseline = times.get(BASELINE).get(ROUNDS / 2);
    System.out.println("median ms   worst ms   x baseline   page");
    times.entrySet().stream()
        .sorted(Comparator.comparing(page -> -page.getValue().get(ROUNDS / 2)))
        .forEach(
            page ->
                System.out.printf(
                    Locale.ROOT,
                    "%9.1f %10.1f %12.1f   %s%n",
                    page.getValue().get(ROUNDS / 2),
                    page.getValue().get(ROUNDS - 1),
                    page.getValue().get(ROUNDS / 2) / baseline,
                    page.getKey()));
  }

  private static void age(JdbcClient jdbc, LocalDate first, LocalDate base) {
    jdbc.sql("set local session_replication_role = replica").update();
    jdbc.sql(
            """
            create temp table past on commit drop as
            select day::date, lag(day::date) over (order by day) as before, row_number() over (order by day) as n
            from generate_series(?::date, ?::date - 1, interval '1 day') day where extract(isodow from day) < 6
            """)
        .params(first, base)
        .update();
    jdbc.sql("update fixings set previous_date = (select max(day) from past) where date = ?")
        .param(base)
        .update();
    copy(
        jdbc,
        "fixings",
        base,
        "'date', day, 'previous_date', before, 'weights_date', day, 'price', 1 + sin(n / 99.0) / 9");
    copy(jdbc, "reserve_report", base, "'date', day");
    copy(jdbc, "cycle_step", base, "'date', day");
    // One in five of the newest thousand is a redemption in kind, which lists all 500 stocks.
    jdbc.sql(
            """
            insert into issuance_order (id, kind, account, status, placed_at, date, payout, estimate, price, coins, value, assets)
            select split_part(o.id, '_', 1) || '_' || md5(i::text), kind, account, status, day, day, payout, estimate, price, coins, value, assets
            from generate_series(1, :orders) i
            join past on n = 1 + (i - 1) * :days / :orders
            join issuance_order o on kind = case when i > :orders - 1000 and i % 5 = 0 then 'redemption' else 'mint' end
            order by i
            """)
        .param("orders", ORDERS)
        .param("days", DAYS)
        .update();
  }

  /** Copies the base date's rows to each past day, with some columns changed. */
  private static void copy(JdbcClient jdbc, String table, LocalDate base, String changes) {
    jdbc.sql(
            "insert into "
                + table
                + " select copied.* from "
                + table
                + " t, past, jsonb_populate_record(t, jsonb_build_object("
                + changes
                + ")) copied where t.date = ?")
        .param(base)
        .update();
  }
}
