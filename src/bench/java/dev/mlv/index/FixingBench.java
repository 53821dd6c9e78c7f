package dev.mlv.index;

import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/**
 * One fixing of the shared stocks, cold and warm, timed as the reference times itself: the median
 * over the eleven trading days up to a date. A cold fixing starts with no buffers either.
 */
public final class FixingBench {
  private static final String DATE = "2025-12-31";
  private static final int DAYS = 11;
  private static final int WARM_UP_ROUNDS = 3;

  private record Times(double coldMillis, double warmMillis) {}

  private FixingBench() {}

  public static void main(String[] args) throws Exception {
    PriceHistory history =
        PriceFiles.read(List.of(Reference.CLOSES), List.of(), ReadOptions.DEFAULT, warning -> {});
    int last = history.dayOnOrBefore(LocalDate.parse(DATE));
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      time(history, last);
    }
    Times ours = time(history, last);
    Times numpy =
        JsonMapper.shared().readValue(Reference.run(List.of("time", "--date", DATE)), Times.class);
    System.out.println("fixing,millis,referenceMillis,ratio");
    print("cold", ours.coldMillis(), numpy.coldMillis());
    print("warm", ours.warmMillis(), numpy.warmMillis());
  }

  private static Times time(PriceHistory history, int last) {
    var warm = new Estimator(Anchor.INVERSE_VARIANCE);
    warm.fix(history, last - DAYS);
    double[] coldMillis = new double[DAYS];
    double[] warmMillis = new double[DAYS];
    for (int i = 0; i < DAYS; i++) {
      int day = last - DAYS + 1 + i;
      coldMillis[i] = millis(() -> new Estimator(Anchor.INVERSE_VARIANCE).fix(history, day));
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

  private static void print(String kind, double ours, double numpy) {
    System.out.printf("%s,%.1f,%.1f,%.1f%n", kind, ours, numpy, numpy / ours);
  }
}
