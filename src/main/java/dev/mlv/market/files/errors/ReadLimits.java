package dev.mlv.market.files.errors;

import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;

/** The limits on the files of one read. */
public final class ReadLimits {
  static final int INSTRUMENTS_MAX = 5_000;
  public static final long UNPACKED_BYTES_MAX = 1_000_000_000;
  public static final int LINE_CHARS_MAX = 1_000_000;

  /** Room for ten fields of each instrument. */
  public static final int COLUMNS_MAX = 10 * INSTRUMENTS_MAX + 1;

  public static final int FILES_MAX = 4 * INSTRUMENTS_MAX;

  /** A close is held as read and again in the history, and the caller needs room to work. */
  private static final int HEAP_BYTES_PER_VALUE = 64;

  private ReadLimits() {}

  /** Refuses input that is within the fixed limits but would not fit in the heap. */
  public static void checkHeap(long values) {
    long heap = Runtime.getRuntime().maxMemory();
    if (values > heap / HEAP_BYTES_PER_VALUE) {
      throw Refusal.tooLarge(
          "The files hold more than fits in Java's "
              + (heap >> 20)
              + " MB of memory (about "
              + Counts.of(heap / HEAP_BYTES_PER_VALUE, "close")
              + "). Give fewer, or raise the memory with -Xmx.");
    }
  }

  public static void checkInstruments(int count, String file) {
    if (count > INSTRUMENTS_MAX) {
      throw tooManyInstruments(file);
    }
  }

  public static Refusal tooManyInstruments(String file) {
    return Refusal.tooLarge(file + " goes past the limit of 5,000 instruments.");
  }

  public static Refusal tooManyBytes(String file) {
    return Refusal.tooLarge(file + " goes past the limit of 1 GB, unpacked, for all files.");
  }

  public static Refusal lineTooLong(String place) {
    return Refusal.tooLarge(place + " goes past the limit of 1 MB in a line.");
  }
}
