package dev.mlv.marketdata;

import dev.mlv.instruments.MembershipChange;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.instruments.TermsChange;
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
public record MarketChange(
    List<String> symbols,
    List<MembershipChange> memberships,
    List<CloseBatch> closes,
    List<RecordedAction> actions,
    Set<Long> withdrawnActions,
    List<Amendment> amendments,
    List<Confirmation> confirmations,
    List<TermsChange> terms) {

  /** Whether someone besides one administrator stands behind an instrument's history. */
  public record Confirmation(int instrument, boolean confirmed) {}

  /** A day's closing time in the exchange's zone; empty if the exchange is shut. */
  public record Amendment(LocalDate date, Optional<LocalTime> closesAt) {}

  static MarketChange blank() {
    return new MarketChange(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashSet<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** The days whose closes it touches. */
  public NavigableSet<LocalDate> dates() {
    return closes.stream().map(CloseBatch::date).collect(Collectors.toCollection(TreeSet::new));
  }

  boolean isEmpty() {
    return equals(blank());
  }
}
