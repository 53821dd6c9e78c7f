package dev.mlv.marketdata;

import java.time.LocalDate;
import java.util.Arrays;

/** Raw closes of one kind for one day, on their way to or from the store. */
public final class CloseBatch {
  /** Picks among closes. */
  public interface Filter {
    boolean test(LocalDate date, int instrument, double close);
  }

  private final LocalDate date;
  private final Mark.Kind kind;
  private int[] instruments;
  private double[] closes;
  private int size;

  CloseBatch(LocalDate date, Mark.Kind kind) {
    this(date, kind, new int[0], new double[0]);
  }

  CloseBatch(LocalDate date, Mark.Kind kind, int[] instruments, double[] closes) {
    this.date = date;
    this.kind = kind;
    this.instruments = instruments;
    this.closes = closes;
    this.size = closes.length;
  }

  /** Adds a close, or with NaN takes one away. */
  public void add(int instrument, double close) {
    if (size == closes.length) {
      instruments = Arrays.copyOf(instruments, Math.max(16, 2 * size));
      closes = Arrays.copyOf(closes, instruments.length);
    }
    instruments[size] = instrument;
    closes[size++] = close;
  }

  void removeIf(Filter unwanted) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!unwanted.test(date, instruments[i], closes[i])) {
        instruments[kept] = instruments[i];
        closes[kept++] = closes[i];
      }
    }
    size = kept;
  }

  public int size() {
    return size;
  }

  public LocalDate date() {
    return date;
  }

  Mark.Kind kind() {
    return kind;
  }

  public int[] instruments() {
    return Arrays.copyOf(instruments, size);
  }

  double[] closes() {
    return Arrays.copyOf(closes, size);
  }
}
