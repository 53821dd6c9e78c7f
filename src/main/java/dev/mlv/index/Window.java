package dev.mlv.index;

import dev.mlv.common.Refusal;
import dev.mlv.index.solver.Grouping;
import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The days and the members that one day's fixing is estimated from. Immutable. */
public final class Window {
  /** The most members a fixing can have, beside the quote currency. */
  public static final int ASSETS_MAX = 5000;

  private static final int LENGTH_MIN = 60;
  private static final int DAYS_PER_ASSET = 3;

  private final PriceHistory history;
  private final Budgets budgets;
  private final int day;
  private final int length;
  private final int[] members;

  private Window(PriceHistory history, Budgets budgets, int day, int length, int[] members) {
    this.history = history;
    this.budgets = budgets;
    this.day = day;
    this.length = length;
    this.members = members;
  }

  /** The window that ends on the day; refused if the history is too short or too wide. */
  public static Window ending(PriceHistory history, int day) {
    return ending(history, day, Budgets.NONE);
  }

  /** The window among the classes that have a budget; also refused if one of them has no member. */
  public static Window ending(PriceHistory history, int day, Budgets budgets) {
    requireClasses(history, budgets);
    Span span = Span.of(history, day, budgets);
    if (span.listed() > ASSETS_MAX + 1) {
      throw Refusal.invalid(
          "%d assets are listed on %s, and a fixing takes at most %d."
              .formatted(span.listed() - 1, history.dates().get(day), ASSETS_MAX));
    }
    if (!span.isEnough()) {
      throw span.refusal(history.dates().get(day));
    }
    Window window = spanning(history, day, budgets, span.length());
    Optional<AssetClass> empty = window.classWithoutMember();
    if (empty.isPresent()) {
      throw Refusal.invalid(
          "The class %s has a budget, but no member on %s: none of its instruments has the %d daily returns of the window."
              .formatted(empty.get(), window.date(), window.length));
    }
    return window;
  }

  private static Window spanning(PriceHistory history, int day, Budgets budgets, int length) {
    int[] members =
        universe(history, budgets).filter(a -> history.history(day, a) >= length).toArray();
    return new Window(history, budgets, day, length, members);
  }

  /** A window of those symbols that have a price on the day, cut to the history they all have. */
  static Window over(
      PriceHistory history, int day, int lengthMax, Budgets budgets, Collection<String> symbols) {
    int[] members =
        symbols.stream()
            .mapToInt(history::asset)
            .filter(asset -> asset >= 0 && history.history(day, asset) >= 0)
            .sorted()
            .toArray();
    int length =
        Arrays.stream(members).map(a -> history.history(day, a)).reduce(lengthMax, Math::min);
    return new Window(history, budgets, day, length, members);
  }

  /** The first day with enough history for a fixing; refused if none up to {@code last} has. */
  public static int firstDay(PriceHistory history, int last) {
    return firstDay(history, last, Budgets.NONE);
  }

  /** The first day with enough history for a fixing in which each budgeted class has a member. */
  public static int firstDay(PriceHistory history, int last, Budgets budgets) {
    requireClasses(history, budgets);
    for (int day = 0; day < last; day++) {
      Span span = Span.of(history, day, budgets);
      if (span.isEnough()
          && spanning(history, day, budgets, span.length()).classWithoutMember().isEmpty()) {
        return day;
      }
    }
    return ending(history, last, budgets).day;
  }

  public Budgets budgets() {
    return budgets;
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

  /** The members' asset numbers, ascending. */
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

  /** The members' places, by class. */
  SortedMap<AssetClass, List<Integer>> placesByClass() {
    return IntStream.range(0, members.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                place -> history.terms(members[place]).assetClass(),
                TreeMap::new,
                Collectors.toList()));
  }

  /** The members as the solver takes them: a group for each class, if there are budgets. */
  Grouping grouped(ToDoubleFunction<AssetClass> share) {
    if (budgets.isEmpty()) {
      return Grouping.inOneGroup(symbols());
    }
    List<Grouping.Group> groups = new ArrayList<>();
    placesByClass()
        .forEach(
            (assetClass, places) ->
                groups.add(
                    new Grouping.Group(
                        places.stream().mapToInt(Integer::intValue).toArray(),
                        share.applyAsDouble(assetClass))));
    return new Grouping(symbols(), groups);
  }

  private Optional<AssetClass> classWithoutMember() {
    return budgets.shares().keySet().stream()
        .filter(
            assetClass ->
                Arrays.stream(members)
                    .noneMatch(a -> history.terms(a).assetClass().equals(assetClass)))
        .findFirst();
  }

  /** Refuses a budget for a class that the prices lack altogether, such as a misspelt one. */
  private static void requireClasses(PriceHistory history, Budgets budgets) {
    SortedSet<AssetClass> present =
        IntStream.range(0, history.symbols().size())
            .mapToObj(asset -> history.terms(asset).assetClass())
            .collect(Collectors.toCollection(TreeSet::new));
    for (AssetClass assetClass : budgets.shares().keySet()) {
      if (!present.contains(assetClass)) {
        throw Refusal.invalid(
            "The class %s has a budget, but no member. The classes of the instruments with prices are: %s."
                .formatted(
                    assetClass,
                    present.stream().map(AssetClass::name).collect(Collectors.joining(", "))));
      }
    }
  }

  private static IntStream universe(PriceHistory history, Budgets budgets) {
    return IntStream.range(0, history.symbols().size())
        .filter(asset -> budgets.admits(history.terms(asset).assetClass()));
  }

  /** How many assets are listed on a day, and the lower median of their histories. */
  private record Span(int listed, int median) {
    static Span of(PriceHistory history, int day, Budgets budgets) {
      int[] histories =
          universe(history, budgets)
              .map(a -> history.history(day, a))
              .filter(h -> h >= 1)
              .sorted()
              .toArray();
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
