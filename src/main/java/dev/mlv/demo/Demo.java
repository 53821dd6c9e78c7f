package dev.mlv.demo;

import dev.mlv.chain.Contracts;
import dev.mlv.chain.LocalChain;
import dev.mlv.common.MarketOrigin;
import dev.mlv.common.Refusal;
import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Strategy;
import dev.mlv.reserves.ReserveSummary;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.orders.TradingSettings;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts a demo, and stops all that it started. */
public final class Demo implements AutoCloseable {
  public static final String USUAL_FOLDER = "mlv-demo";
  public static final Duration USUAL_PACE = Duration.ofSeconds(3);

  private static final String INFO = "demo.json";
  private static final String KEYS = "keys.json";

  /**
   * In New York, and two hours before the earliest cut-off. The replay clock runs for six hours at
   * most, so from here it cannot reach even an early close.
   */
  private static final LocalTime START_TIME = LocalTime.of(6, 0);

  /** What the user asked for. What is null comes from the folder's demo, or else is the default. */
  public record Options(
      @Nullable PriceHistory history,
      @Nullable DemoMarket market,
      @Nullable Budgets budgets,
      @Nullable LocalDate from,
      @Nullable Strategy strategy,
      int port,
      Duration pace) {}

  private final Backends backends;

  public Demo(Path folder) {
    this.backends = new Backends(folder);
  }

  /** Returns, once the demo is ready, what to tell the user. */
  public synchronized String start(Options options, Consumer<String> progress) {
    DataFolder folder = backends.folder();
    if (!folder.holdsLock()) {
      throw Refusal.invalid(
          "A demo is running in " + folder + " already. Stop it, or name another --data-dir.");
    }
    if (LocalPostgres.isForeign(folder)) {
      throw Refusal.invalid(
          "--data-dir", "holds a 'postgres' folder that no demo made: name another.");
    }
    folder.delete(INFO);
    DemoPlan plan = SavedPlan.loadOrCreate(folder, options);
    Instant morning = plan.from().atTime(START_TIME).atZone(TradingCalendar.ZONE).toInstant();

    progress.accept("Starting Postgres and the chain in " + folder + " ...");
    LocalChain chain = backends.start(morning);
    progress.accept("Starting the service ...");
    ConfigurableApplicationContext service = launch(plan, morning, options.port());
    backends.stopFirst(service::close);
    ReplayTimer timer = service.getBean(ReplayTimer.class);
    backends.stopFirst(timer::close);

    DemoAccounts.Keys keys =
        service.getBean(DemoAccounts.class).keys(folder.read(KEYS, DemoAccounts.Keys.class));
    folder.writeJson(KEYS, keys);
    service.getBean(Replayer.class).finishDay();
    ReserveSummary today = service.getBean(Reserves.class).latestSummary().orElseThrow();
    String url = "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port");
    Contracts contracts = chain.contracts();
    Banner.Info info =
        new Banner.Info(
            url,
            chain.rpcUrl(),
            contracts.oracle(),
            contracts.reserveFeed(),
            contracts.coin(),
            keys);
    folder.writeJson(INFO, info);
    timer.start(options.pace());
    return Banner.ready(info, plan, today, options.pace(), folder);
  }

  private ConfigurableApplicationContext launch(DemoPlan plan, Instant morning, int port) {
    return backends
        .launcher()
        .set("server.address", "127.0.0.1")
        .set("server.port", port)
        .set("mlv." + TradingSettings.STRATEGY.name(), plan.strategy().code())
        .set("mlv." + TradingSettings.AUTO_APPROVE.name(), true)
        .set("mlv.webhooks.allowed-networks", "127.0.0.0/8,::1")
        .set("mlv.broker.kind", "simulated")
        .bean(DemoPlan.class, plan)
        .bean(Replay.class, new Replay(plan.history()))
        .bean(MarketOrigin.class, new MarketOrigin(plan.synthetic()))
        .bean(ReplayClock.class, new ReplayClock(Clock.systemUTC(), morning))
        .start();
  }

  /** Waits for a start that is under way, so that nothing is started after this and left behind. */
  @Override
  public synchronized void close() {
    backends.close();
  }
}
