package dev.mlv.research;

import dev.mlv.cli.Mlv;
import dev.mlv.testing.SharedData;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times {@code backtest} beside the reference's, each as a whole process. Arguments replace the
 * default period and go to both.
 */
public final class BacktestBench {
  private static final List<String> WHOLE_PERIOD =
      List.of("--from", "2019-06-03", "--to", "2026-01-30");

  private BacktestBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> options = args.length > 0 ? List.of(args) : WHOLE_PERIOD;
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    double ours = seconds(List.of(java, "-cp", classPath, Mlv.class.getName()), options);
    double reference =
        seconds(List.of("python3", SharedData.file("reference/reference.py").toString()), options);
    System.out.printf(
        "ours %.1f s, reference %.1f s, ratio %.3f%n", ours, reference, ours / reference);
  }

  private static double seconds(List<String> program, List<String> options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(program);
    command.add("backtest");
    command.addAll(List.of("--prices", SharedData.file("data/sp500/closes.csv").toString()));
    command.addAll(List.of("--dividends", SharedData.file("data/sp500/dividends.csv").toString()));
    command.addAll(options);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(program.get(0) + " failed with status " + process.exitValue() + ".");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
