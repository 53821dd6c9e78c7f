package dev.mlv.index;

import dev.mlv.common.Refusal;
import dev.mlv.market.PriceHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** The days and the members that one day's fixing is estimated from. Immutable. */
public final class Window {
  /** The most members a fixing can have, beside the quote currency. */
  public static final int ASSETS_MAX = 5000;

  private static final int LENGTH_MIN = 60;
  private static final int DAYS_PER_ASSET = 3;

  private final PriceHistory history;
  private final int day;
  private final int length;
  private final int[] members;

  private Window(PriceHistory history, int day, int length, int[] members) {
    this.history = history;
    this.day = day;
    this.length = length;
    this.members = members;
  }

  /** The window that ends on the day; refused if the history is too short or too wide. */
  public static Window ending(PriceHistory history, int day) {
    Span span = Span.of(history, day);
    if (span.listed() > ASSETS_MAX + 1) {
      throw Refusal.invalid(
          "%d assets are listed on %s, and a fixing takes at most %d."
              .formatted(span.listed() - 1, history.dates().get(day), ASSETS_MAX));
    }
    if (!span.isEnough()) {
      throw span.refusal(history.dates().get(day));
    }
    int length = span.length();
    int[] members = assets(history).filter(a -> history.history(day, a) >= length).toArray();
    return new Window(history, day, length, members);
  }

  /** A window of those symbols that have a price on the day, cut to the history they all have. */
  static Window over(PriceHistory history, int day, int lengthMax, Collection<String> symbols) {
    int[] members =
        symbols.stream()
            .mapToInt(history::asset)
            .filter(asset -> asset >= 0 && history.history(day, asset) >= 0)
            .sorted()
            .toArray();
    int length =
        Arrays.stream(members).map(a -> history.history(day, a)).reduce(lengthMax, Math::min);
    return new Window(history, day, length, members);
  }

  /** The first day with enough history for a fixing; refused if none up to {@code last} has. */
  public static int firstDay(PriceHistory history, int last) {
    return IntStream.rangeClosed(0, last)
        .filter(day -> Span.of(history, day).isEnough())
        .findFirst()
        .orElseThrow(() -> Span.of(history, last).refusal(history.dates().get(last)));
  }

  public PriceHistory history() {
    return history;
  }

  /** The day that the window ends on. */
  public int day() {
    return day;
  }

  public LocalDate date() {
    return history.dates().get(day);
  }

  /** The number of daily returns. */
  public int length() {
    return length;
  }

  /** The members' asset numbers, ascending. The first is 0, the quote currency. */
  public int[] members() {
    return members.clone();
  }

  public List<String> symbols() {
    return Arrays.stream(members).mapToObj(history.symbols()::get).toList();
  }

  /** The members' log price returns, by day (oldest first) and then member. */
  public double[][] returns() {
    double[][] returns = new double[length][];
    Arrays.setAll(returns, row -> returnsOn(firstReturnDay() + row));
    return returns;
  }

  public int size() {
    return members.length;
  }

  public int member(int place) {
    return members[place];
  }

  /** The asset's place among the members; negative if it is not one. */
  int placeOf(int asset) {
    return Arrays.binarySearch(members, asset);
  }

  boolean hasMembersOf(Window other) {
    return Arrays.equals(members, other.members);
  }

  int firstReturnDay() {
    return day - length + 1;
  }

  double[] returnsOn(int returnDay) {
    double[] returns = new double[members.length];
    for (int place = 0; place < members.length; place++) {
      int asset = members[place];
      returns[place] =
          Math.log(history.close(returnDay, asset) / history.close(returnDay - 1, asset));
    }
    return returns;
  }

  private static IntStream assets(PriceHistory history) {
    return IntStream.range(0, history.symbols().size());
  }

  /** How many assets are listed on a day, and the lower median of their histories. */
  private record Span(int listed, int median) {
    static Span of(PriceHistory history, int day) {
      int[] histories =
          assets(history).map(a -> history.history(day, a)).filter(h -> h >= 1).sorted().toArray();
      int listed = histories.length;
      return new Span(listed, listed > 1 ? histories[(listed - 1) / 2] : 0);
    }

    int length() {
      return Math.min(Math.max(DAYS_PER_ASSET * listed, LENGTH_MIN), median);
    }

    int needed() {
      return Math.max(listed, LENGTH_MIN);
    }

    boolean isEnough() {
      return length() >= needed();
    }

    Refusal refusal(LocalDate date) {
      return Refusal.invalid(
          "Too little history for a fixing on %s: there are %d daily returns, and %d are needed."
              .formatted(date, length(), needed()));
    }
  }
}
