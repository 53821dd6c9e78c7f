package dev.mlv.market;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What one or more versions add to the market, each list in the order in which it applies.
 *
 * @param symbols new instruments, which take the next free numbers
 */
record Change(
    List<String> symbols,
    List<Membership> memberships,
    List<CloseBatch> closes,
    List<RecordedAction> actions,
    Set<Long> withdrawnActions,
    List<Amendment> amendments) {

  record Membership(int instrument, LocalDate from, boolean member) {}

  /** A day's closing time in the exchange's zone; empty if the exchange is shut. */
  record Amendment(LocalDate date, Optional<LocalTime> closesAt) {}

  static Change blank() {
    return new Change(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashSet<>(),
        new ArrayList<>());
  }

  /** The days whose closes it touches. */
  NavigableSet<LocalDate> dates() {
    return closes.stream().map(CloseBatch::date).collect(Collectors.toCollection(TreeSet::new));
  }

  boolean isEmpty() {
    return equals(blank());
  }
}
