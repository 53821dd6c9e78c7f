package dev.mlv.index;

import dev.mlv.market.InputFile;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.NyseRules;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/**
 * One fixing of the shared stocks, alone and as a world coin, cold and warm, timed as the reference
 * times itself: the median over the eleven trading days up to a date. A cold fixing starts with no
 * buffers either.
 */
public final class FixingBench {
  private static final String DATE = "2025-12-31";
  private static final Path RATES = Reference.SHARED.resolve("data/world/currencies-gold.csv");
  private static final Path TERMS = Reference.SHARED.resolve("data/world/instruments.csv");
  private static final int DAYS = 11;
  private static final int WARM_UP_ROUNDS = 3;

  private record Times(double coldMillis, double warmMillis) {}

  private FixingBench() {}

  public static void main(String[] args) throws Exception {
    PriceHistory stocks =
        PriceFiles.read(List.of(Reference.CLOSES), List.of(), ReadOptions.DEFAULT, warning -> {});
    PriceHistory world = readWorld();
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      time(stocks, Budgets.NONE);
      time(world, Budgets.WORLD);
    }
    System.out.println("fixing,millis,referenceMillis,ratio");
    print("stocks", time(stocks, Budgets.NONE), timeReference());
    print(
        "world",
        time(world, Budgets.WORLD),
        timeReference(
            "--prices",
            Reference.CLOSES,
            RATES,
            "--instruments",
            TERMS,
            "--budgets",
            Budgets.WORLD));
  }

  private static PriceHistory readWorld() {
    List<InputFile> prices = List.of(InputFile.of(Reference.CLOSES), InputFile.of(RATES));
    return PriceFiles.history(
        PriceFiles.contents(prices, List.of(), List.of(), ReadOptions.DEFAULT, warning -> {}),
        InstrumentTable.read(InputFile.of(TERMS), ReadOptions.DEFAULT),
        NyseRules.MIC,
        ReadOptions.DEFAULT,
        warning -> {});
  }

  private static Times timeReference(Object... options) throws IOException, InterruptedException {
    List<String> arguments =
        Stream.concat(Stream.of("time", "--date", DATE), Stream.of(options).map(String::valueOf))
            .toList();
    return JsonMapper.shared().readValue(Reference.run(arguments), Times.class);
  }

  private static Times time(PriceHistory history, Budgets budgets) {
    int last = history.dayOnOrBefore(LocalDate.parse(DATE));
    var warm = new Estimator(Anchor.INVERSE_VARIANCE, budgets);
    warm.fix(history, last - DAYS);
    double[] coldMillis = new double[DAYS];
    double[] warmMillis = new double[DAYS];
    for (int i = 0; i < DAYS; i++) {
      int day = last - DAYS + 1 + i;
      coldMillis[i] =
          millis(() -> new Estimator(Anchor.INVERSE_VARIANCE, budgets).fix(history, day));
      warmMillis[i] = millis(() -> warm.fix(history, day));
    }
    return new Times(percentile(coldMillis, 50), percentile(warmMillis, 50));
  }

  static double millis(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e6;
  }

  static double percentile(double[] values, int percent) {
    return Arrays.stream(values).sorted().toArray()[(values.length * percent + 99) / 100 - 1];
  }

  private static void print(String coin, Times ours, Times numpy) {
    print(coin + " cold", ours.coldMillis(), numpy.coldMillis());
    print(coin + " warm", ours.warmMillis(), numpy.warmMillis());
  }

  private static void print(String kind, double ours, double numpy) {
    System.out.printf("%s,%.1f,%.1f,%.1f%n", kind, ours, numpy, numpy / ours);
  }
}
