package dev.mlv.instruments;

import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.Kind;
import dev.mlv.market.CorporateAction.SymbolChange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The known instruments, numbered from 0: what each is called, and when it is a member. */
public final class Instruments {
  public static final int UNKNOWN = -1;
  public static final Instruments NONE = new Instruments(List.of(), List.of(), ActionHistory.NONE);

  private final List<String> firstSymbols;
  private final List<NavigableMap<LocalDate, Boolean>> memberships;
  private final ActionHistory actions;

  /** Whoever has had or will have a symbol. Exchanges hand old symbols to new companies. */
  private final Map<String, List<Integer>> bearers = new HashMap<>();

  private Instruments(
      List<String> firstSymbols,
      List<NavigableMap<LocalDate, Boolean>> memberships,
      ActionHistory actions) {
    this.firstSymbols = firstSymbols;
    this.memberships = memberships;
    this.actions = actions;
    for (int instrument = 0; instrument < firstSymbols.size(); instrument++) {
      addBearer(firstSymbols.get(instrument), instrument);
      for (RecordedAction recorded : actions.structural(instrument)) {
        if (recorded.action() instanceof SymbolChange change) {
          addBearer(change.newSymbol(), instrument);
        }
      }
    }
  }

  private void addBearer(String symbol, int instrument) {
    bearers.computeIfAbsent(symbol, unused -> new ArrayList<>(1)).add(instrument);
  }

  public Instruments with(
      List<String> added, List<MembershipChange> changes, ActionHistory newActions) {
    List<String> symbols = new ArrayList<>(firstSymbols);
    List<NavigableMap<LocalDate, Boolean>> periods = new ArrayList<>(memberships);
    for (String symbol : added) {
      symbols.add(symbol);
      periods.add(new TreeMap<>());
    }
    for (MembershipChange change : changes) {
      NavigableMap<LocalDate, Boolean> kept =
          new TreeMap<>(periods.get(change.instrument()).headMap(change.from(), false));
      kept.put(change.from(), change.member());
      periods.set(change.instrument(), kept);
    }
    return new Instruments(symbols, periods, newActions);
  }

  public int count() {
    return firstSymbols.size();
  }

  public boolean isKnown(String symbol) {
    return bearers.containsKey(symbol);
  }

  /** Who bears the symbol on that date or, failing that, at any time; else {@link #UNKNOWN}. */
  public int find(String symbol, LocalDate date) {
    List<Integer> candidates = bearers.get(symbol);
    if (candidates == null) {
      return UNKNOWN;
    }
    int found = candidates.get(candidates.size() - 1);
    for (int candidate : candidates) {
      if (symbol(candidate, date).equals(symbol)) {
        found = candidate;
        if (!hasEnded(candidate, date)) {
          break;
        }
      }
    }
    return found;
  }

  public String symbol(int instrument, LocalDate date) {
    String symbol = firstSymbols.get(instrument);
    for (RecordedAction recorded : actions.structural(instrument)) {
      if (recorded.action() instanceof SymbolChange change && !change.exDate().isAfter(date)) {
        symbol = change.newSymbol();
      }
    }
    return symbol;
  }

  /** Whether it bore the symbol before the date, and no longer does. */
  public boolean hasGivenUp(int instrument, String symbol, LocalDate date) {
    return !symbol(instrument, date).equals(symbol)
        && !symbol(instrument, LocalDate.MAX).equals(symbol);
  }

  /** Whether a cash merger or a delisting has taken it off the market. */
  public boolean hasEnded(int instrument, LocalDate date) {
    for (RecordedAction recorded : actions.structural(instrument)) {
      CorporateAction action = recorded.action();
      boolean ends = action.kind() == Kind.CASH_MERGER || action.kind() == Kind.DELISTING;
      if (ends && !action.exDate().isAfter(date)) {
        return true;
      }
    }
    return false;
  }

  public boolean isMember(int instrument, LocalDate date) {
    Map.Entry<LocalDate, Boolean> latest = memberships.get(instrument).floorEntry(date);
    return latest != null && latest.getValue() && !hasEnded(instrument, date);
  }

  public int[] members(LocalDate date) {
    return IntStream.range(0, count()).filter(instrument -> isMember(instrument, date)).toArray();
  }
}
