package dev.mlv.marketdata;

import dev.mlv.common.Assets;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.MembershipChange;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.marketdata.MarketChange.Amendment;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** The next version of the market while it is put together. A dry run is a draft never saved. */
public final class MarketDraft {
  public static final int INSTRUMENTS_MAX = 5000;

  /** The date from which the members of a loaded history count. */
  public static final LocalDate ALWAYS = LocalDate.of(1, 1, 1);

  private final MarketSnapshot base;
  private final MarketChange change = MarketChange.blank();

  /** By {@link #key}, since one file may spell a new symbol in two ways. */
  private final Map<String, Integer> added = new HashMap<>();

  /** Follows the changes of symbol in this draft, which the base does not know. */
  private final Map<String, Integer> renamed = new HashMap<>();

  public MarketDraft(MarketSnapshot base) {
    this.base = base;
  }

  public MarketSnapshot base() {
    return base;
  }

  public MarketChange change() {
    return change;
  }

  /** The market as it would be with this draft saved. */
  public MarketSnapshot preview() {
    return base.with(change, base.version());
  }

  /** The instrument's number, or {@link Instruments#UNKNOWN}. */
  public int find(String symbol, LocalDate date) {
    Integer instrument = added.getOrDefault(key(symbol), renamed.get(symbol));
    return instrument != null ? instrument : base.instruments().find(base.spelling(symbol), date);
  }

  /** Finds the instrument, or adds it as one that is not a member. */
  public int findOrAdd(String symbol, LocalDate date) {
    int found = find(symbol, date);
    return found != Instruments.UNKNOWN ? found : addInstrument(symbol);
  }

  /** Like {@link #findOrAdd}, but a symbol that its instrument has given up names a new one. */
  public int claim(String symbol, LocalDate date) {
    int found = findOrAdd(symbol, date);
    Instruments known = base.instruments();
    boolean givenUp =
        found < known.count()
            && (known.hasEnded(found, date)
                || known.hasGivenUp(found, base.spelling(symbol), date));
    return givenUp ? addInstrument(symbol) : found;
  }

  public int instrumentCount() {
    return base.instruments().count() + added.size();
  }

  private int addInstrument(String symbol) {
    if (!Assets.isStock(symbol)) {
      throw Refusal.invalid(symbol + " is the code of the dollar or the coin, not of a member.");
    }
    int instrument = instrumentCount();
    if (instrument >= INSTRUMENTS_MAX) {
      throw Refusal.tooLarge("The market holds at most " + INSTRUMENTS_MAX + " instruments.");
    }
    added.put(key(symbol), instrument);
    change.symbols().add(symbol);
    return instrument;
  }

  private static String key(String symbol) {
    return MarketSnapshot.spelled(symbol, '-');
  }

  /** Finds the instrument, or adds it as a member. One that was retired stays so. */
  public int findOrAddMember(String symbol, LocalDate date) {
    boolean isNew = find(symbol, date) == Instruments.UNKNOWN;
    int instrument = findOrAdd(symbol, date);
    if (isNew) {
      setMember(instrument, ALWAYS, true);
    }
    return instrument;
  }

  public void setMember(int instrument, LocalDate from, boolean member) {
    change.memberships().add(new MembershipChange(instrument, from, member));
  }

  /** Starts a batch. Even an empty one makes its date a stored trading day. */
  public CloseBatch closes(LocalDate date, Mark.Kind kind) {
    CloseBatch batch = new CloseBatch(date, kind);
    change.closes().add(batch);
    return batch;
  }

  /** Sets one close, and returns whether that changes anything. */
  public boolean setClose(LocalDate date, int instrument, Mark.Kind kind, double close) {
    if (base.closes().has(date, instrument, kind, close)) {
      return false;
    }
    change.closes().stream()
        .filter(batch -> batch.date().equals(date) && batch.kind() == kind)
        .findAny()
        .orElseGet(() -> closes(date, kind))
        .add(instrument, close);
    return true;
  }

  /** Takes closes out again. A day that is left with none is not stored on their account. */
  public void removeCloses(CloseBatch.Filter unwanted) {
    change.closes().forEach(batch -> batch.removeIf(unwanted));
    change.closes().removeIf(batch -> batch.size() == 0);
  }

  public RecordedAction add(int instrument, String source, CorporateAction action) {
    if (action instanceof SpinOff spinOff) {
      findOrAdd(spinOff.newSymbol(), action.exDate());
    } else if (action instanceof SymbolChange symbolChange) {
      renamed.put(symbolChange.newSymbol(), instrument);
    }
    long id = base.actions().lastId() + change.actions().size() + 1;
    RecordedAction recorded = new RecordedAction(id, instrument, source, action);
    change.actions().add(recorded);
    return recorded;
  }

  public void withdraw(long action) {
    change.withdrawnActions().add(action);
  }

  public void amend(Amendment amendment) {
    change.amendments().add(amendment);
  }
}
