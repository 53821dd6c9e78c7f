package dev.mlv.index;

import com.sun.management.ThreadMXBean;
import dev.mlv.common.Refusal;
import dev.mlv.market.PriceHistory;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/**
 * A cold fixing of N simulated assets over 3N days: its time over N³ and its memory over N². Memory
 * is all that the fixing allocates, on the heap and off it. Needs a heap of 4 GB.
 */
public final class ScaleBench {
  private ScaleBench() {}

  public static void main(String[] args) {
    System.out.println("assets,steps,millis,nanosPerCube,megabytes,bytesPerSquare");
    int[] given = Arrays.stream(args).mapToInt(Integer::parseInt).toArray();
    for (int assets : given.length > 0 ? given : new int[] {50, 500, 2000, 5000}) {
      PriceHistory history = Markets.history(Markets.closes(1, 3 * assets + 1, assets + 1));
      double[] millis = new double[Math.max(1, 10_000 / assets - 2)];
      long bytes = 0;
      int steps = 0;
      for (int run = 0; run < millis.length; run++) {
        System.gc();
        long heapBefore = heapAllocated();
        long began = System.nanoTime();
        var estimator = new Estimator(Anchor.INVERSE_VARIANCE);
        steps = estimator.fix(history, 3 * assets).steps();
        millis[run] = (System.nanoTime() - began) / 1e6;
        bytes = heapAllocated() - heapBefore + nativeInUse();
      }
      double median = FixingBench.percentile(millis, 50);
      System.out.printf(
          "%d,%d,%.1f,%.2f,%.1f,%.0f%n",
          assets,
          steps,
          median,
          1e6 * median / Math.pow(assets, 3),
          bytes / 1e6,
          bytes / Math.pow(assets, 2));
    }
    refuseOneMore();
  }

  private static void refuseOneMore() {
    PriceHistory history = Markets.history(Markets.closes(1, 100, Window.ASSETS_MAX + 2));
    long began = System.nanoTime();
    try {
      new Estimator(Anchor.INVERSE_VARIANCE).fix(history, 99);
    } catch (Refusal e) {
      System.out.printf("After %.0f ms: %s%n", (System.nanoTime() - began) / 1e6, e.getMessage());
    }
  }

  private static long heapAllocated() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }

  private static long nativeInUse() {
    return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
        .mapToLong(BufferPoolMXBean::getMemoryUsed)
        .sum();
  }
}
