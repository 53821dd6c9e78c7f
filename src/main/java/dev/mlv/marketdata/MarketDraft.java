package dev.mlv.marketdata;

import dev.mlv.common.Assets;
import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.MembershipChange;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.instruments.TermsChange;
import dev.mlv.market.AssetClass;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.StockMerger;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.NyseRules;
import dev.mlv.marketdata.MarketChange.Amendment;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The next version of the market while it is put together. A dry run is a draft never saved. */
public final class MarketDraft {
  public static final int INSTRUMENTS_MAX = 5000;

  /** The date from which the members of a loaded history count. */
  public static final LocalDate ALWAYS = LocalDate.of(1, 1, 1);

  private final MarketSnapshot base;
  private final MarketChange change = MarketChange.blank();

  /** The stored instruments plus this draft's, as of its last change of a symbol or a listing. */
  private Instruments instruments;

  /** Those added since, by {@link #key}, because one file may spell a new symbol in two ways. */
  private final Map<String, Integer> added = new HashMap<>();

  public MarketDraft(MarketSnapshot base) {
    this.base = base;
    this.instruments = base.instruments();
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

  /**
   * Like {@link #preview}, but it costs nothing unless the draft adds instruments or renames one.
   */
  public MarketSnapshot symbolsPreview() {
    return added.isEmpty() && instruments.equals(base.instruments()) ? base : preview();
  }

  /**
   * The instrument that an action is about, or {@link Instruments#UNKNOWN}. One that gives up a
   * symbol names it as it stood the day before, since another instrument may take it that very day.
   */
  public int subjectOf(CorporateAction action) {
    String symbol = instruments.spelling(action.symbol());
    int onEve =
        decidesSymbols(action)
            ? instruments.bearer(symbol, action.exDate().minusDays(1))
            : Instruments.UNKNOWN;
    return onEve != Instruments.UNKNOWN ? onEve : find(symbol, action.exDate());
  }

  /** The instrument's number, or {@link Instruments#UNKNOWN}. */
  public int find(String symbol, LocalDate date) {
    Integer instrument = added.get(key(symbol));
    return instrument != null ? instrument : instruments.find(instruments.spelling(symbol), date);
  }

  /** Finds the instrument, or adds it as one that is not a member. */
  public int findOrAdd(String symbol, LocalDate date) {
    int found = find(symbol, date);
    return found != Instruments.UNKNOWN ? found : addInstrument(symbol);
  }

  /** Like {@link #findOrAdd}, but a symbol that its instrument has given up names a new one. */
  public int claim(String symbol, LocalDate date) {
    String spelling = instruments.spelling(symbol);
    if (!instruments.isKnown(spelling) || !instruments.isVacant(spelling, date)) {
      return findOrAdd(symbol, date);
    }
    int newcomer = addInstrument(spelling);
    refreshInstruments();
    return newcomer;
  }

  public int instrumentCount() {
    return base.instruments().count() + change.symbols().size();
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
    return Instruments.spelled(symbol, '-');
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
    int newInstrument = instrumentBroughtBy(action);
    RecordedAction recorded =
        new RecordedAction(nextActionId(), instrument, newInstrument, source, action);
    change.actions().add(recorded);
    if (decidesSymbols(action)) {
      refreshInstruments();
    }
    return recorded;
  }

  private int instrumentBroughtBy(CorporateAction action) {
    if (action instanceof StockMerger merger) {
      return acquirer(instruments.spelling(merger.newSymbol()), merger.exDate());
    }
    return action instanceof SpinOff spinOff
        ? claim(spinOff.newSymbol(), action.exDate())
        : Instruments.UNKNOWN;
  }

  /** An acquirer often changes its symbol on the day of the merger, and goes by either. */
  private int acquirer(String symbol, LocalDate date) {
    return Stream.of(date, date.minusDays(1))
        .map(day -> instruments.bearer(symbol, day))
        .filter(bearer -> bearer != Instruments.UNKNOWN && !instruments.hasEnded(bearer, date))
        .findFirst()
        .orElseGet(() -> claim(symbol, date));
  }

  /** Whether the action bears on which instrument a symbol means. */
  public static boolean decidesSymbols(CorporateAction action) {
    return action instanceof SymbolChange || action.effect().endsListing();
  }

  /** The change of symbol that would take a listed instrument's symbol, were this one added. */
  public Optional<RecordedAction> clashAfterAdding(int instrument, SymbolChange symbolChange) {
    var tried =
        new RecordedAction(nextActionId(), instrument, Instruments.UNKNOWN, "", symbolChange);
    return firstNewClash(instrumentsWith(List.of(tried), change.withdrawnActions()));
  }

  /** The change of symbol that needs this action to have freed its new symbol. */
  public Optional<RecordedAction> clashAfterWithdrawing(long action) {
    return firstNewClash(instrumentsWith(List.of(), Set.of(action)));
  }

  private Optional<RecordedAction> firstNewClash(Instruments changed) {
    List<RecordedAction> standing = instruments.clashes();
    return changed.clashes().stream().filter(clash -> !standing.contains(clash)).findFirst();
  }

  private long nextActionId() {
    return base.actions().lastId() + change.actions().size() + 1;
  }

  private void refreshInstruments() {
    instruments = instrumentsWith(List.of(), change.withdrawnActions());
    added.clear();
  }

  private Instruments instrumentsWith(List<RecordedAction> more, Set<Long> withdrawn) {
    List<RecordedAction> actions =
        Stream.concat(change.actions().stream(), more.stream())
            .filter(recorded -> decidesSymbols(recorded.action()))
            .toList();
    return base.instruments()
        .with(change.symbols(), List.of(), base.actions().with(actions, withdrawn));
  }

  public void withdraw(long action) {
    change.withdrawnActions().add(action);
  }

  public void amend(Amendment amendment) {
    change.amendments().add(amendment);
  }

  public void setConfirmed(int instrument, boolean confirmed) {
    change.confirmations().add(new MarketChange.Confirmation(instrument, confirmed));
  }

  /** Refuses terms that the service cannot run on. */
  public static void checkTerms(String symbol, InstrumentTerms terms) {
    if (!terms.currency().equals(Currency.USD.code())) {
      throw Refusal.invalid(
          "%s is quoted in %s, and the service's instruments are quoted in dollars."
              .formatted(symbol, terms.currency()));
    }
    // Currencies and metals trade all day, and their prices are taken at or after the cut-off.
    boolean tradesAllDay =
        Set.of(AssetClass.CURRENCY, AssetClass.METAL).contains(terms.assetClass());
    String exchange = terms.exchange();
    if (exchange != null && !NyseRules.applyTo(exchange) && !tradesAllDay) {
      throw Refusal.invalid(
          "%s trades on %s, whose close clients could know before the cut-off. The service takes only exchanges with New York's hours, such as XNYS and XNAS."
              .formatted(symbol, exchange));
    }
  }

  public void setTerms(int instrument, String symbol, InstrumentTerms terms) {
    checkTerms(symbol, terms);
    if (!terms.equals(base.instruments().terms(instrument))) {
      change.terms().add(new TermsChange(instrument, terms));
    }
  }
}
