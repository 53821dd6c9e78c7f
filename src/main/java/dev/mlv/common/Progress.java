package dev.mlv.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error. It draws nothing unless that is a terminal. Thread-safe. */
public final class Progress implements AutoCloseable {
  private static final int COLUMNS = 79;
  private static final int REDRAW_MILLIS = 200;

  private final @Nullable ProgressBar bar;

  private Progress(@Nullable ProgressBar bar) {
    this.bar = bar;
  }

  public static Progress start(String task, long steps) {
    if (!isTerminal()) {
      return new Progress(null);
    }
    return new Progress(
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(steps)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .setConsumer(new DelegatingProgressBarConsumer(Progress::draw, COLUMNS))
            .build());
  }

  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  /** Wipes the bar, so that results and messages start on a clean line. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      draw(" ".repeat(COLUMNS) + "\r");
    }
  }

  private static void draw(String line) {
    System.err.print("\r" + line);
    System.err.flush();
  }

  /** The JDK reports no console once results are redirected, which is when a bar helps most. */
  @SuppressWarnings("SystemConsoleNull") // Its replacement, Console.isTerminal, needs Java 22.
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}
