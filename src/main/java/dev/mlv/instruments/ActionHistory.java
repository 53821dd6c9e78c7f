package dev.mlv.instruments;

import dev.mlv.market.CorporateAction.Kind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The corporate actions that stand. Immutable. */
public final class ActionHistory {
  public static final ActionHistory NONE =
      new ActionHistory(new TreeMap<>(), Map.of(), List.of(), 0);

  private static final Comparator<RecordedAction> ORDER =
      Comparator.comparing((RecordedAction recorded) -> recorded.action().exDate())
          .thenComparing(recorded -> recorded.action().kind())
          .thenComparing(RecordedAction::id);

  private final NavigableMap<LocalDate, List<RecordedAction>> byDate;
  private final Map<Integer, List<RecordedAction>> structural;
  private final List<RecordedAction> withdrawn;
  private final long lastId;

  private ActionHistory(
      NavigableMap<LocalDate, List<RecordedAction>> byDate,
      Map<Integer, List<RecordedAction>> structural,
      List<RecordedAction> withdrawn,
      long lastId) {
    this.byDate = byDate;
    this.structural = structural;
    this.withdrawn = withdrawn;
    this.lastId = lastId;
  }

  public ActionHistory with(List<RecordedAction> added, Set<Long> withdrawals) {
    if (added.isEmpty() && withdrawals.isEmpty()) {
      return this;
    }
    NavigableMap<LocalDate, List<RecordedAction>> dates = new TreeMap<>(byDate);
    Map<Integer, List<RecordedAction>> instruments = new HashMap<>(structural);
    // Each date is merged once. Action by action, the work would grow with the square of the
    // members.
    added.stream()
        .collect(Collectors.groupingBy(recorded -> recorded.action().exDate()))
        .forEach(
            (date, actions) ->
                dates.put(date, merged(dates.getOrDefault(date, List.of()), actions)));
    long last = lastId;
    for (RecordedAction recorded : added) {
      if (recorded.action().kind() != Kind.DIVIDEND) {
        instruments.merge(recorded.instrument(), List.of(recorded), ActionHistory::merged);
      }
      last = Math.max(last, recorded.id());
    }
    List<RecordedAction> gone = new ArrayList<>(withdrawn);
    if (!withdrawals.isEmpty()) {
      dates.values().stream()
          .flatMap(List::stream)
          .filter(recorded -> withdrawals.contains(recorded.id()))
          .forEach(gone::add);
      dates.replaceAll((date, actions) -> without(actions, withdrawals));
      instruments.replaceAll((instrument, actions) -> without(actions, withdrawals));
    }
    return new ActionHistory(dates, instruments, gone, last);
  }

  public long lastId() {
    return lastId;
  }

  public List<RecordedAction> withdrawn() {
    return withdrawn;
  }

  public Stream<RecordedAction> all() {
    return between(LocalDate.MIN, LocalDate.MAX);
  }

  /** Empty if there is none, or it has been withdrawn or reversed. */
  public Optional<RecordedAction> find(long id) {
    return all().filter(recorded -> recorded.id() == id).findAny();
  }

  /** Those that apply after the action, with an ex-date up to {@code through}. */
  public Stream<RecordedAction> following(RecordedAction action, LocalDate through) {
    return between(action.exDate().minusDays(1), through)
        .filter(other -> ORDER.compare(other, action) > 0);
  }

  /** Those with an ex-date in {@code (after, through]}, in the order in which they apply. */
  public Stream<RecordedAction> between(LocalDate after, LocalDate through) {
    return after.isAfter(through)
        ? Stream.empty()
        : byDate.subMap(after, false, through, true).values().stream().flatMap(List::stream);
  }

  /** The instrument's actions other than dividends, which are few, in order. */
  public List<RecordedAction> structural(int instrument) {
    return structural.getOrDefault(instrument, List.of());
  }

  /** How many shares one share of {@code after} has become by {@code through}. */
  public double splitRatio(int instrument, LocalDate after, LocalDate through) {
    double ratio = 1;
    for (RecordedAction recorded : structural(instrument)) {
      if (recorded.exDate().isAfter(after) && !recorded.exDate().isAfter(through)) {
        ratio *= recorded.effect().split().value();
      }
    }
    return ratio;
  }

  private static List<RecordedAction> merged(List<RecordedAction> a, List<RecordedAction> b) {
    List<RecordedAction> all = new ArrayList<>(a);
    all.addAll(b);
    all.sort(ORDER);
    return all;
  }

  private static List<RecordedAction> without(List<RecordedAction> actions, Set<Long> ids) {
    return actions.stream().filter(recorded -> !ids.contains(recorded.id())).toList();
  }
}
