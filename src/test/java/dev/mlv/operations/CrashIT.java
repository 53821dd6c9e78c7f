package dev.mlv.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mlv.Launcher;
import dev.mlv.testing.Api;
import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.TestCoin;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * Kills replicas with SIGKILL under steady orders, and restarts Postgres. A trigger stops the
 * victim in the middle of the chosen work, so that each kill lands where it is meant to.
 *
 * <p>{@code -Dcrash.kills=50} makes it long, and {@code -Dcrash.seed} changes the draws.
 */
class CrashIT {
  private static final int KILLS = Integer.getInteger("crash.kills", 4);
  private static final long SEED = Long.getLong("crash.seed", 1);
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private enum Moment {
    MID_FIXING("insert on fixings", 1),
    MID_SETTLEMENT("update on issuance_order", 2),
    // The broker has filled the order, or the node has taken the transaction, and we do not know.
    MID_REBALANCE("update on broker_order", 3),
    MID_SEND("update on chain_attempt", 4);

    final String event;
    final int lock;

    Moment(String event, int lock) {
      this.event = event;
      this.lock = lock;
    }
  }

  @TempDir Path folder;
  private Cluster cluster;
  private JdbcClient jdbc;

  @Test
  void nothingIsLostOrDoneTwice() throws Exception {
    System.out.println("Crash test: seed " + SEED + ", " + KILLS + " kills");
    var random = new Random(SEED);
    try (var started = new Cluster(folder)) {
      cluster = started;
      jdbc = JdbcClient.create(new DriverManagerDataSource(cluster.databaseUrl()));
      String key = found();
      cluster.start(0);
      cluster.start(1);
      awaitReady();
      var days = new SteadyDays(jdbc, cluster.clock());
      var orders = new SteadyOrders(List.of(client(0, key), client(1, key)), SEED);

      var moments = new ArrayList<>(List.of(Moment.values()));
      for (int kill = 0; kill < KILLS; kill++) {
        if (kill % moments.size() == 0) {
          Collections.shuffle(moments, random);
        }
        killDuring(moments.get(kill % moments.size()), random.nextInt(2_000));
        if (kill % 10 == 2) {
          restartPostgres();
        }
      }

      List<String> acknowledged = orders.stop();
      await()
          .atMost(PATIENCE)
          .until(() -> count("issuance_order where status in ('pending', 'selling')") == 0);
      days.stop();
      await()
          .atMost(PATIENCE)
          .until(() -> count("broker_order where status in ('waiting', 'sending', 'open')") == 0);
      cluster.kill(0);
      cluster.kill(1);
      checkRecords(acknowledged);
      checkBroker();
      verify();
    }
  }

  /** A coin with its first day done, and a client who has both coins and dollars. */
  private String found() {
    try (var coin =
        new TestCoin(
            Replica.MARKET,
            Replica.BASE,
            launcher -> onCluster(launcher).set("spring.flyway.enabled", true))) {
      cluster.broker().fillAtOnce(Replica.MARKET, coin.service().clock());
      var client = coin.service().client("client");
      coin.mint(client, "USD", 500_000);
      coin.addCapital(50_000);
      coin.deposit(client.id(), "USD", 10_000_000);
      coin.runDay();
      cluster.clock().set(coin.service().clock().instant());
      cluster.broker().fillAtOnce(Replica.MARKET, cluster.clock());
      jdbc.sql(
              """
              create function pause() returns trigger language plpgsql as $$ begin
                if tg_argv[0] <> '3' or exists (select from rebalance where status in ('selling', 'buying')) then
                  perform pg_advisory_xact_lock_shared(0, tg_argv[0]::int);
                end if;
                return null;
              end $$
              """)
          .update();
      for (Moment moment : Moment.values()) {
        jdbc.sql(
                "create trigger pause after %s for each row execute function pause(%d)"
                    .formatted(moment.event, moment.lock))
            .update();
      }
      return client.key();
    }
  }

  private void killDuring(Moment moment, int delayMillis) throws Exception {
    await().pollDelay(Duration.ofMillis(delayMillis)).until(() -> true);
    int victim;
    try (var holder = DriverManager.getConnection(cluster.databaseUrl());
        var statement = holder.createStatement()) {
      statement.execute("select pg_advisory_lock(0, " + moment.lock + ")");
      var stopped =
          jdbc.sql(
              """
              select right(application_name, 1)::int from pg_locks join pg_stat_activity using (pid)
              where locktype = 'advisory' and objsubid = 2 and classid = 0 and not granted
              """);
      victim =
          await(moment.name())
              .atMost(PATIENCE)
              .until(() -> stopped.query(Integer.class).list(), found -> !found.isEmpty())
              .get(0);
      cluster.kill(victim);
    }
    cluster.start(victim);
    awaitReady();
  }

  private void restartPostgres() throws IOException {
    cluster.stopPostgres();
    client(0, null).get("/v1/mlv").refused(503, "database-unavailable");
    client(1, null).get("/actuator/health/readiness").expect(503);
    client(1, null).get("/actuator/health/liveness").ok();
    cluster.startPostgres();
    awaitReady();
  }

  private void checkRecords(List<String> acknowledged) {
    var stored =
        jdbc.sql(
                "select id from issuance_order where placed_at > (select min(placed_at) from issuance_order)")
            .query(String.class)
            .list();
    assertThat(stored).hasSizeGreaterThan(20).containsExactlyInAnyOrderElementsOf(acknowledged);
    assertThat(count("issuance_order where status <> 'settled'")).isZero();
    assertThat(count("ledger_balance where book in ('held', 'selling')")).isZero();
    assertThat(
            number(
                "sum(amount) from ledger_posting p join ledger_entry e on e.id = p.entry where book = 'issued' and kind not in ('distribution', 'operator-share')"))
        .as("the coins issued, against the orders")
        .isEqualByComparingTo(
            number(
                "sum(case kind when 'mint' then -coins when 'redemption' then coins end) from issuance_order"));

    var fixed = jdbc.sql("select date from fixings order by date").query(LocalDate.class).list();
    assertThat(fixed)
        .isEqualTo(
            Replica.MARKET.dates().subList(Replica.BASE_DAY, Replica.BASE_DAY + fixed.size()));

    System.out.printf(
        "Crash test: %d orders, %d fixings, %d broker orders, %d transactions%n",
        stored.size(), fixed.size(), count("broker_order"), count("chain_transaction"));
  }

  /** The broker keeps its own records, which no kill touches. A cancelled order was never sent. */
  private void checkBroker() {
    assertThat(cluster.broker().orderIds())
        .containsExactlyInAnyOrderElementsOf(
            jdbc.sql("select id from broker_order where status <> 'cancelled'")
                .query(String.class)
                .list());
    assertThat(
            count(
                "(select from broker_order group by batch, source, symbol, side having count(*) > 1) repeated"))
        .isZero();
    assertThat(cluster.broker().shares().amounts())
        .hasSize(20)
        .allSatisfy(
            (symbol, shares) ->
                assertThat(
                        number(
                            "-amount from ledger_balance join instruments on asset = '#' || id where book = 'market' and symbol = '"
                                + symbol
                                + "'"))
                    .isEqualByComparingTo(shares));
    assertThat(jdbc.sql("select kind from alert").query(String.class).list())
        .doesNotContain("position-break", "broker-ahead", "broker-rejected", "chain-differences");
  }

  private void verify() {
    var environment = new HashMap<String, String>();
    environment.put("MLV_DATABASE_URL", cluster.databaseUrl());
    cluster
        .chainSettings()
        .forEach((name, value) -> environment.put(Launcher.variable(name), value));
    var verified = MlvProcess.run(folder, environment, "verify");
    assertThat(verified.status()).as(verified.toString()).isZero();
  }

  private Launcher onCluster(Launcher launcher) {
    cluster.chainSettings().forEach(launcher::set);
    cluster.broker().configure(launcher);
    return launcher.set("mlv.database.url", cluster.databaseUrl());
  }

  private void awaitReady() {
    for (int replica = 0; replica < 2; replica++) {
      var anyone = client(replica, null);
      await()
          .atMost(PATIENCE)
          .pollInterval(Duration.ofMillis(300))
          .ignoreExceptions()
          .until(() -> anyone.get("/actuator/health/readiness").status() == 200);
    }
  }

  private Api client(int replica, String key) {
    return new Api(() -> cluster.url(replica), key, null);
  }

  private long count(String rows) {
    return number("count(*) from " + rows).longValue();
  }

  private BigDecimal number(String select) {
    return jdbc.sql("select " + select).query(BigDecimal.class).single();
  }
}
