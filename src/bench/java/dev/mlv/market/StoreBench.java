package dev.mlv.market;

import dev.mlv.Launcher;
import dev.mlv.access.Caller;
import dev.mlv.marketdata.MarketArchive;
import dev.mlv.marketdata.MarketData;
import dev.mlv.prices.DailyCloses;
import dev.mlv.prices.imports.MarketImport;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.springframework.context.ApplicationContext;

/**
 * Times the store on a Postgres that syncs to disk: a history, ten times as much, an upload, and
 * the days of a replay. Takes a folder with {@code closes.csv} and {@code dividends.csv}.
 */
public final class StoreBench {
  private static final int RUNS = 3;
  private static final int REPLAY_DAYS = 1676;
  private static final int DAYS_COMPARED = 200;

  private StoreBench() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args.length > 0 ? args[0] : "../shared/data/sp500");
    Path closes = folder.resolve("closes.csv");
    Path dividends = folder.resolve("dividends.csv");
    PriceHistory history =
        PriceFiles.read(List.of(closes), List.of(dividends), ReadOptions.DEFAULT, warning -> {});
    var upload =
        new MarketImport.Upload(
            List.of(InputFile.of(closes)),
            List.of(InputFile.of(dividends)),
            List.of(),
            null,
            ReadOptions.DEFAULT,
            true,
            false);

    // The larger goes first, lest JIT compilation make the smaller look slow.
    PriceHistory wide = widened(history, 10);
    double tenfold = median("store ten times as many symbols", service -> store(service, wide));
    double once = median("store", service -> store(service, history));
    System.out.printf("ratio %.1f%n", tenfold / once);
    median(
        "upload: read, check and store",
        service -> {
          MarketImport imports = service.getBean(MarketImport.class);
          return seconds(() -> imports.upload(Caller.SYSTEM, upload));
        });
    withService(
        launcher -> launcher.bean(Replay.class, new Replay(history)), s -> replay(s, history));
  }

  private static double store(ApplicationContext service, PriceHistory history) {
    MarketImport imports = service.getBean(MarketImport.class);
    return seconds(() -> imports.load(history, LocalDate.MAX));
  }

  private static double replay(ApplicationContext service, PriceHistory history) {
    List<LocalDate> dates = history.dates();
    int first = Math.max(1, dates.size() - REPLAY_DAYS);
    service.getBean(MarketImport.class).load(history, dates.get(first - 1));
    MarketData market = service.getBean(MarketData.class);
    MarketArchive archive = market.archive();
    double cold = seconds(() -> archive.at(market.snapshot().version()));
    double[] days = new double[dates.size() - first];
    for (int day = 0; day < days.length; day++) {
      LocalDate date = dates.get(first + day);
      days[day] =
          seconds(
              () -> {
                service.getBean(DailyCloses.class).collect(date);
                market.snapshot().history(date);
              });
    }
    int compared = Math.min(DAYS_COMPARED, days.length);
    System.out.printf("read %d days after a restart: %.2f s%n", first, cold);
    System.out.printf(
        "collect a day and read its history: %.1f ms at first, %.1f ms at last%n",
        1000 * median(Arrays.copyOf(days, compared)),
        1000 * median(Arrays.copyOfRange(days, days.length - compared, days.length)));
    return cold;
  }

  private static PriceHistory widened(PriceHistory history, int copies) {
    int stocks = history.symbols().size() - 1;
    List<String> symbols = new ArrayList<>(List.of(history.symbols().get(0)));
    double[][] quoted = new double[history.dates().size()][1 + copies * stocks];
    double[][] dividends = new double[quoted.length][1 + copies * stocks];
    for (int column = 0; column <= copies * stocks; column++) {
      int asset = column == 0 ? 0 : 1 + (column - 1) % stocks;
      if (column > 0) {
        symbols.add(history.symbols().get(asset) + "_" + column);
      }
      for (int day = 0; day < quoted.length; day++) {
        quoted[day][column] = history.isQuoted(day, asset) ? history.close(day, asset) : Double.NaN;
        dividends[day][column] = history.dividend(day, asset);
      }
    }
    return new PriceHistory(history.dates(), symbols, quoted, dividends);
  }

  private static double median(String what, ToDoubleFunction<ApplicationContext> work)
      throws IOException {
    double[] runs = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      runs[run] = withService(launcher -> {}, work);
    }
    System.out.printf("%s: %.2f s; the first run took %.2f s%n", what, median(runs), runs[0]);
    return median(runs);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static double withService(
      Consumer<Launcher> customizer, ToDoubleFunction<ApplicationContext> work) throws IOException {
    try (var postgres =
        EmbeddedPostgres.builder()
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .start()) {
      Launcher launcher =
          new Launcher()
              .offline()
              .set("mlv.database.url", postgres.getJdbcUrl("postgres", "postgres"))
              .set("spring.main.lazy-initialization", true)
              .set("logging.level.dev.mlv", "error");
      customizer.accept(launcher);
      try (var service = launcher.start()) {
        return work.applyAsDouble(service);
      }
    }
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
