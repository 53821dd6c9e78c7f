package dev.mlv.index;

import java.nio.file.Files;
import java.util.List;

/**
 * The whole {@code index} process over 1,676 days in a 512 MB heap, and its largest error against
 * the expected files. Then the reference, which takes ten minutes: give {@code alone} to skip it.
 */
public final class IndexBench {
  private static final List<String> JAR = List.of("java", "-Xmx512m", "-jar", "target/mlv.jar");

  private IndexBench() {}

  public static void main(String[] args) throws Exception {
    System.out.println("program,anchor,seconds,days,largestRelativeError");
    for (Anchor anchor : Anchor.values()) {
      long began = System.nanoTime();
      print("mlv", anchor, began, Reference.output(JAR, arguments(anchor)));
    }
    if (!List.of(args).contains("alone")) {
      long began = System.nanoTime();
      Anchor anchor = Anchor.INVERSE_VARIANCE;
      print("reference", anchor, began, Reference.run(arguments(anchor)));
    }
  }

  private static List<String> arguments(Anchor anchor) {
    return List.of(
        "index", "--from", "2019-06-03", "--to", "2026-01-30", "--anchor", anchor.code());
  }

  private static void print(String program, Anchor anchor, long began, String csv)
      throws Exception {
    double seconds = (System.nanoTime() - began) / 1e9;
    List<String> actual = csv.lines().toList();
    List<String> expected =
        Files.readAllLines(Reference.SHARED.resolve("expected/index-" + anchor.code() + ".csv"));
    double error = 0;
    for (int line = 1; line < expected.size(); line++) {
      String[] ours = actual.get(line).split(",", -1);
      String[] theirs = expected.get(line).split(",", -1);
      if (!ours[0].equals(theirs[0]) || !ours[2].equals(theirs[2])) {
        throw new IllegalStateException(actual.get(line) + " should be " + expected.get(line));
      }
      error =
          Math.max(
              error, Math.abs(Double.parseDouble(ours[1]) / Double.parseDouble(theirs[1]) - 1));
    }
    System.out.printf(
        "%s,%s,%.1f,%d,%.1e%n", program, anchor.code(), seconds, actual.size() - 1, error);
  }
}
