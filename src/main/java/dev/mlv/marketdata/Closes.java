package dev.mlv.marketdata;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Every stored day's raw closes. Immutable: a new version shares the days it does not touch. */
public final class Closes {
  static final Closes NONE = new Closes(List.of(), List.of());

  private final List<LocalDate> dates;
  private final List<Day> days;

  private Closes(List<LocalDate> dates, List<Day> days) {
    this.dates = dates;
    this.days = days;
  }

  Closes with(List<CloseBatch> batches) {
    if (batches.isEmpty()) {
      return this;
    }
    List<LocalDate> newDates = new ArrayList<>(dates);
    List<Day> newDays = new ArrayList<>(days);
    for (CloseBatch batch : batches) {
      int day = Collections.binarySearch(newDates, batch.date());
      if (day < 0) {
        day = -day - 1;
        newDates.add(day, batch.date());
        newDays.add(day, Day.EMPTY);
      }
      newDays.set(day, newDays.get(day).with(batch));
    }
    return new Closes(Collections.unmodifiableList(newDates), newDays);
  }

  List<LocalDate> dates() {
    return dates;
  }

  /** The date's number among the stored days; negative if it is not one of them. */
  public int day(LocalDate date) {
    return Collections.binarySearch(dates, date);
  }

  /** The last stored day on or before the date, or -1. */
  public int dayOnOrBefore(LocalDate date) {
    int found = day(date);
    return found >= 0 ? found : -found - 2;
  }

  /** The accepted close or fair value; NaN if there is neither. */
  public double close(int day, int instrument) {
    double[] closes = days.get(day).closes;
    return instrument < closes.length ? closes[instrument] : Double.NaN;
  }

  /** The instrument's own close on the date; NaN if it has none. */
  public double ownClose(LocalDate date, int instrument) {
    int day = day(date);
    return day < 0 || isFairValue(day, instrument) ? Double.NaN : close(day, instrument);
  }

  /** The last day, up to this one, on which the instrument has a price; -1 if there is none. */
  public int lastPriced(int day, int instrument) {
    int priced = day;
    while (priced >= 0 && Double.isNaN(close(priced, instrument))) {
      priced--;
    }
    return priced;
  }

  /** The first date on which the instrument has a price; {@link LocalDate#MAX} if there is none. */
  public LocalDate firstPriced(int instrument) {
    for (int day = 0; day < dates.size(); day++) {
      if (!Double.isNaN(close(day, instrument))) {
        return dates.get(day);
      }
    }
    return LocalDate.MAX;
  }

  /** Whether a batch of that kind with that close would change nothing. */
  boolean has(LocalDate date, int instrument, Mark.Kind kind, double close) {
    int day = day(date);
    return day >= 0
        && Double.compare(close(day, instrument), close) == 0
        && isHeld(day, instrument) == (kind == Mark.Kind.HELD)
        && isFairValue(day, instrument) == (kind == Mark.Kind.FAIR_VALUE);
  }

  public boolean isHeld(int day, int instrument) {
    return days.get(day).held.get(instrument);
  }

  boolean isFairValue(int day, int instrument) {
    return days.get(day).fairValues.get(instrument);
  }

  private static final class Day {
    static final Day EMPTY = new Day(new double[0], new BitSet(), new BitSet());

    private final double[] closes;
    private final BitSet held;
    private final BitSet fairValues;

    private Day(double[] closes, BitSet held, BitSet fairValues) {
      this.closes = closes;
      this.held = held;
      this.fairValues = fairValues;
    }

    Day with(CloseBatch batch) {
      int[] instruments = batch.instruments();
      double[] prices = batch.closes();
      int width = Math.max(closes.length, Arrays.stream(instruments).max().orElse(-1) + 1);
      Day day = new Day(Arrays.copyOf(closes, width), copy(held), copy(fairValues));
      Arrays.fill(day.closes, closes.length, width, Double.NaN);
      for (int i = 0; i < instruments.length; i++) {
        day.closes[instruments[i]] = prices[i];
        day.held.set(instruments[i], batch.kind() == Mark.Kind.HELD);
        day.fairValues.set(instruments[i], batch.kind() == Mark.Kind.FAIR_VALUE);
      }
      return day;
    }

    private static BitSet copy(BitSet bits) {
      return BitSet.valueOf(bits.toLongArray());
    }
  }
}
