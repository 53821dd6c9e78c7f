package dev.mlv.cli;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.demo.Demo;
import dev.mlv.demo.DemoMarket;
import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import dev.mlv.portfolio.Strategy;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description =
        "Runs the whole service on an embedded database and a local chain, replaying a market. Without --prices the market is synthetic.")
final class DemoCommand implements Callable<Integer> {
  private static final int PORT_MAX = 65_535;
  private static final int PACE_SECONDS_MAX = 86_400;

  @Spec private CommandSpec spec;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The day on which the coin costs $1 (default: the first with enough history).")
  private @Nullable LocalDate from;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The service's port, or 0 for any free one (default: 8080).")
  private int port = 8080;

  @Option(
      names = "--data-dir",
      paramLabel = "FOLDER",
      description = "Where the demo keeps everything (default: " + Demo.USUAL_FOLDER + ").")
  private Path dataDir = Path.of(Demo.USUAL_FOLDER);

  @Option(
      names = "--pace",
      paramLabel = "SECONDS",
      description = "The pause between trading days (default: 3). With 0, none passes unasked.")
  private double pace = Demo.USUAL_PACE.toSeconds();

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "dividend, basket or protected (default).")
  private @Nullable String strategy;

  @Option(
      names = "--market",
      paramLabel = "NAME",
      description =
          "The synthetic market of a new demo: world (default), with currencies, gold and the world coin's budgets, or stocks.")
  private @Nullable String synthetic;

  @Mixin private MarketOptions market;
  @Mixin private InstrumentOptions instruments;
  @Mixin private BudgetsOption budgets;

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > PORT_MAX) {
      throw Refusal.invalid("--port", "must be between 0 and " + PORT_MAX + ".");
    }
    if (!(pace >= 0 && pace <= PACE_SECONDS_MAX)) {
      throw Refusal.invalid("--pace", "must be between 0 and " + PACE_SECONDS_MAX + " seconds.");
    }
    if (market.isGiven() && synthetic != null) {
      throw Refusal.invalid("--market", "names a synthetic market, so it cannot go with --prices.");
    }
    Strategy chosen = Fields.optionalChoice("--strategy", strategy, Strategy.class);
    PrintWriter err = spec.commandLine().getErr();
    PriceHistory history =
        market.isGiven() || instruments.isGiven() ? instruments.loadForService(market, err) : null;
    Budgets shares = history == null ? budgets.value() : budgets.valueFor(history, err);
    Demo.Options options =
        new Demo.Options(
            history,
            Fields.optionalChoice("--market", synthetic, DemoMarket.class),
            budgets.isGiven() ? shares : null,
            from,
            chosen,
            port,
            Duration.ofMillis((long) Math.ceil(pace * 1000)));

    try (Demo demo = new Demo(dataDir)) {
      ShutdownHook shutdown = new ShutdownHook(demo::close);
      PrintWriter out = spec.commandLine().getOut();
      out.println(demo.start(options, err::println));
      out.flush();
      shutdown.await();
    }
    return 0;
  }
}
