package dev.mlv.market;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * Times the reading of a wide file of closes, and of one with ten times the instruments, beside a
 * baseline that only splits lines and parses numbers. The argument is the file.
 */
public final class ReadBench {
  private static final int COPIES = 10;
  private static final int RUNS = 5;

  private record Timing(double seconds, double cpuSeconds, long closes) {}

  private ReadBench() {}

  public static void main(String[] args) throws Exception {
    Path file = Path.of(args.length > 0 ? args[0] : "../shared/data/sp500/closes.csv");
    System.out.println("case,closes,seconds,threadCpuSeconds");
    print("first read in a new JVM", time(() -> read(file)));
    Path wider = widen(file);
    try {
      // The larger goes first, lest JIT compilation make the smaller look slow.
      Timing tenfold = print("read ten times as much", median(() -> read(wider)));
      Timing once = print("read", median(() -> read(file)));
      Timing baseline = print("baseline", median(() -> splitAndParse(file)));
      System.out.printf(
          "read / baseline: %.2f; tenfold / read: %.2f (CPU %.2f)%n",
          once.seconds() / baseline.seconds(),
          tenfold.seconds() / once.seconds(),
          tenfold.cpuSeconds() / once.cpuSeconds());
    } finally {
      Files.delete(wider);
    }
  }

  private static long read(Path file) {
    FileContents contents =
        PriceFiles.contents(
            List.of(InputFile.of(file)), List.of(), List.of(), ReadOptions.DEFAULT, warning -> {});
    PriceFiles.history(contents, ReadOptions.DEFAULT, warning -> {});
    return contents.series().stream().mapToLong(PriceSeries::size).sum();
  }

  private static long splitAndParse(Path file) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      return in.lines()
          .skip(1)
          .mapToLong(
              line ->
                  Arrays.stream(line.split(",", -1))
                      .skip(1)
                      .filter(cell -> !cell.isEmpty() && Double.parseDouble(cell) > 0)
                      .count())
          .sum();
    }
  }

  private static Path widen(Path file) throws IOException {
    Path wider = Files.createTempFile("mlv-bench", ".csv");
    List<String> lines = Files.readAllLines(file);
    try (BufferedWriter out = Files.newBufferedWriter(wider)) {
      for (int i = 0; i < lines.size(); i++) {
        int dateEnd = lines.get(i).indexOf(',');
        String cells = lines.get(i).substring(dateEnd);
        out.write(lines.get(i), 0, dateEnd);
        for (int copy = 0; copy < COPIES; copy++) {
          out.write(i == 0 ? cells.replace(",", "," + copy + "_") : cells);
        }
        out.newLine();
      }
    }
    return wider;
  }

  private static Timing median(Callable<Long> work) throws Exception {
    Timing[] timings = new Timing[RUNS];
    for (int run = 0; run < RUNS; run++) {
      timings[run] = time(work);
    }
    Arrays.sort(timings, (a, b) -> Double.compare(a.seconds(), b.seconds()));
    return timings[RUNS / 2];
  }

  private static Timing time(Callable<Long> work) throws Exception {
    long cpuStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long start = System.nanoTime();
    long closes = work.call();
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Timing(
        seconds,
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuStart) / 1e9,
        closes);
  }

  private static Timing print(String name, Timing timing) {
    System.out.printf(
        "%s,%d,%.2f,%.2f%n", name, timing.closes(), timing.seconds(), timing.cpuSeconds());
    return timing;
  }
}
