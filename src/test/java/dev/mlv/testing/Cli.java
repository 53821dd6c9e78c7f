package dev.mlv.testing;

import dev.mlv.cli.Mlv;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one run of the command line printed and returned. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    var words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Mlv.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }
}
