package dev.mlv.market.files;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Buffers some rows of a wide table, and adds them to the series one column at a time. Adding row
 * by row would write to thousands of arrays in turn, which misses the processor's cache.
 */
final class CloseBlock {
  private static final int ROWS = 64;

  private final @Nullable SeriesBuilder[] series;
  private final int[] days = new int[ROWS];
  private final int[] lines = new int[ROWS];

  /** Stored by row. No close is zero, so zero stands for none. */
  private final double[] closes;

  private int rows;

  CloseBlock(int columns) {
    this.series = new SeriesBuilder[columns];
    this.closes = new double[ROWS * columns];
  }

  /** Sends the column's later closes to this series. */
  void adopt(int column, SeriesBuilder builder) {
    series[column] = builder;
  }

  boolean has(int column) {
    return series[column] != null;
  }

  void startRow(int epochDay, int line) {
    if (rows == ROWS) {
      flush();
    }
    days[rows] = epochDay;
    lines[rows++] = line;
  }

  void set(int column, double close) {
    closes[(rows - 1) * series.length + column] = close;
  }

  void flush() {
    for (int column = 0; column < series.length; column++) {
      SeriesBuilder builder = series[column];
      for (int row = 0; builder != null && row < rows; row++) {
        double close = closes[row * series.length + column];
        if (close != 0) {
          builder.add(days[row], close, lines[row]);
        }
      }
    }
    Arrays.fill(closes, 0);
    rows = 0;
  }
}
