package dev.mlv.index;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The numpy statement of the method, on one thread, and the data that both sides run on. */
final class Reference {
  static final Path SHARED = Path.of("..", "shared");
  static final Path CLOSES = SHARED.resolve("data/sp500/closes.csv");

  private Reference() {}

  static String run(List<String> arguments) throws IOException, InterruptedException {
    return output(
        List.of("python3", SHARED.resolve("reference/reference.py").toString()), arguments);
  }

  /** What a program prints, given the arguments and, unless they name others, the shared closes. */
  static String output(List<String> program, List<String> arguments)
      throws IOException, InterruptedException {
    var command = new ArrayList<>(program);
    command.addAll(arguments);
    if (!arguments.contains("--prices")) {
      command.addAll(List.of("--prices", CLOSES.toString()));
    }
    var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command + " failed");
    }
    return output;
  }
}
