package dev.mlv.issuance;

import dev.mlv.Launcher;
import dev.mlv.cycle.Initialisation;
import dev.mlv.fixings.Fixings;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.DailyCloses;
import dev.mlv.prices.imports.MarketImport;
import dev.mlv.reserves.Reserves;
import dev.mlv.testing.TestClock;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The service on a durable Postgres, with a market of 480 members and its scheduler off. */
final class BenchCoin implements AutoCloseable {
  private static final int STOCKS = 479;
  private static final int HISTORY_DAYS = 600;

  private final EmbeddedPostgres postgres;
  private final ConfigurableApplicationContext context;
  private final PriceHistory history =
      SyntheticMarket.generate(1, STOCKS, LocalDate.of(2020, 1, 6), HISTORY_DAYS + 30);
  private final TestClock clock;
  private int day = HISTORY_DAYS;

  BenchCoin() throws IOException {
    postgres =
        EmbeddedPostgres.builder()
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .start();
    LocalDate base = today();
    clock = new TestClock(base.atTime(10, 0).atZone(TradingCalendar.ZONE).toInstant());
    context =
        new Launcher()
            .withoutJobs()
            .set("mlv.database.url", postgres.getJdbcUrl("postgres", "postgres"))
            .set("server.address", "127.0.0.1")
            .set("server.port", 0)
            .set("mlv.access.requests-per-second", 1_000_000)
            .set("mlv.issuance.inflow-floor", 1_000_000_000)
            .bean(Clock.class, clock)
            .bean(Replay.class, new Replay(history))
            .start();
    bean(Initialisation.class).initialise(base, () -> bean(MarketImport.class).load(history, base));
    bean(Reserves.class).report(fixDay());
  }

  <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  JdbcClient jdbc() {
    return bean(JdbcClient.class);
  }

  int httpPort() {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  int postgresPort() {
    return postgres.getPort();
  }

  List<String> stocks() {
    return history.symbols().subList(1, STOCKS + 1);
  }

  LocalDate today() {
    return history.dates().get(day);
  }

  /** Passes today's close and fixes the day, leaving the rest of its steps to the caller. */
  LocalDate fixDay() {
    LocalDate date = history.dates().get(day++);
    clock.set(bean(TradingCalendar.class).closeOf(date).plusSeconds(60));
    bean(DailyCloses.class).collect(date);
    bean(Fixings.class).fix(date);
    return date;
  }

  @Override
  public void close() throws IOException {
    context.close();
    postgres.close();
  }
}
