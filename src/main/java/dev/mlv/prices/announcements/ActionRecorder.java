package dev.mlv.prices.announcements;

import dev.mlv.common.Assets;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionTerms;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.Kind;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.market.PriceSeries;
import dev.mlv.marketdata.Closes;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Adds corporate actions to a draft so that each counts once, whoever delivers it how often. */
public final class ActionRecorder {
  /** Sources differ by a day or two on dates. No company splits twice in a week. */
  private static final int SAME_EVENT_DAYS = 7;

  /** A split below five for four is lost in a day's ordinary move. */
  private static final double VISIBLE_LOG_RATIO_MIN = Math.log(1.249);

  /** What became of an action. */
  public enum Outcome {
    ADDED,
    /** It is known already, or an operator has withdrawn it. */
    REPEATED,
    UNKNOWN_SYMBOL,
    /** It is at odds with what is stored; see {@link #objections}. */
    REFUSED
  }

  private final MarketDraft draft;
  private final MarketSnapshot market;
  private final Map<Integer, List<RecordedAction>> added = new HashMap<>();
  private final List<String> objections = new ArrayList<>();
  private final Set<Long> confirmed = new HashSet<>();

  /** Any closes that come with the actions must be in the draft by now. */
  public ActionRecorder(MarketDraft draft) {
    this.draft = draft;
    this.market = draft.preview();
  }

  public Outcome record(String source, CorporateAction delivered) {
    ActionTerms terms =
        ActionTerms.of(delivered).withSymbol(market.instruments().spelling(delivered.symbol()));
    CorporateAction action = terms.toAction();
    int instrument = draft.subjectOf(action);
    if (instrument == Instruments.UNKNOWN) {
      return Outcome.UNKNOWN_SYMBOL;
    }
    List<RecordedAction> known = near(instrument, action);
    known.stream()
        .filter(other -> !other.source().equals(source) && isSameEvent(other.action(), action))
        .forEach(other -> confirmed.add(other.id()));
    List<CorporateAction> near = known.stream().map(RecordedAction::action).toList();
    boolean overruled =
        !source.equals(RecordedAction.OPERATOR)
            && market.actions().withdrawn().stream()
                .anyMatch(w -> w.instrument() == instrument && isSameEvent(w.action(), action));
    if (overruled || isRepeat(action, near)) {
      return Outcome.REPEATED;
    }
    Optional<String> objection = objection(instrument, action, near);
    if (objection.isPresent()) {
      objections.add("The %s is left out: %s.".formatted(terms.describe(), objection.get()));
      return Outcome.REFUSED;
    }
    added
        .computeIfAbsent(instrument, unused -> new ArrayList<>())
        .add(draft.add(instrument, source, action));
    return Outcome.ADDED;
  }

  /**
   * Records a delivery, in whatever order it comes. Each day's symbols are settled first, because
   * one change may free the symbol that another takes, and the day's other actions use the new
   * ones.
   */
  public void recordAll(String source, List<CorporateAction> delivered) {
    SortedMap<LocalDate, List<CorporateAction>> byDate = new TreeMap<>();
    delivered.stream()
        .sorted(Comparator.comparing(CorporateAction::kind))
        .forEach(
            action ->
                byDate.computeIfAbsent(action.exDate(), unused -> new ArrayList<>()).add(action));
    for (List<CorporateAction> left : byDate.values()) {
      int objected = objections.size();
      boolean progressed = true;
      while (progressed) {
        progressed =
            left.removeIf(
                action ->
                    MarketDraft.decidesSymbols(action) && record(source, action) == Outcome.ADDED);
      }
      objections.subList(objected, objections.size()).clear();
      left.forEach(action -> record(source, action));
    }
  }

  /** A sentence for each action that was refused. */
  public List<String> objections() {
    return objections;
  }

  /** The ids of the actions that were delivered again, by another source than their first. */
  public Set<Long> confirmed() {
    return confirmed;
  }

  private List<RecordedAction> near(int instrument, CorporateAction action) {
    LocalDate date = action.exDate();
    return Stream.concat(
            market
                .actions()
                .between(date.minusDays(SAME_EVENT_DAYS + 1), date.plusDays(SAME_EVENT_DAYS)),
            added.getOrDefault(instrument, List.of()).stream())
        .filter(other -> other.instrument() == instrument && other.action().kind() == action.kind())
        .toList();
  }

  /** The same terms on another day are a new event if they were undone in between. */
  private static boolean isRepeat(CorporateAction action, List<CorporateAction> near) {
    return near.stream()
        .filter(other -> isSameEvent(other, action))
        .anyMatch(
            same ->
                near.stream()
                    .noneMatch(
                        other -> !isSameEvent(other, action) && liesBetween(other, same, action)));
  }

  private static boolean liesBetween(
      CorporateAction other, CorporateAction earlier, CorporateAction later) {
    return earlier.exDate().isBefore(later.exDate())
        && !other.exDate().isBefore(earlier.exDate())
        && !other.exDate().isAfter(later.exDate());
  }

  public static boolean isSameEvent(CorporateAction a, CorporateAction b) {
    long days = Math.abs(ChronoUnit.DAYS.between(a.exDate(), b.exDate()));
    // Some funds pay the same dividend every week.
    return days <= (a.kind() == Kind.DIVIDEND ? 0 : SAME_EVENT_DAYS)
        && ActionTerms.of(a).hasSameTermsAs(ActionTerms.of(b));
  }

  private Optional<String> objection(
      int instrument, CorporateAction action, List<CorporateAction> near) {
    if (isCurrency(instrument)) {
      return Optional.of(action.symbol() + " is a currency, which has no corporate actions");
    }
    // Two instruments swap their symbols by way of a third one, so one of them changes twice.
    boolean changesAgain =
        action instanceof SymbolChange
            && near.stream()
                .anyMatch(
                    other ->
                        other instanceof SymbolChange earlier
                            && earlier.newSymbol().equals(action.symbol()));
    for (CorporateAction other : near) {
      boolean secondChild =
          other instanceof SpinOff a
              && action instanceof SpinOff b
              && !a.newSymbol().equals(b.newSymbol());
      if (other.exDate().equals(action.exDate()) && !secondChild && !changesAgain) {
        return Optional.of("there is already a " + ActionTerms.of(other).describe());
      }
    }
    if (action.effect().cancelsShares()) {
      for (RecordedAction other : standing(instrument)) {
        if (other.effect().cancelsShares() && other.action().kind() != action.kind()) {
          return Optional.of("there is already a " + other.describe());
        }
      }
    }
    String newSymbol = ActionTerms.of(action).newSymbol();
    if (newSymbol != null
        && (!Assets.isStock(newSymbol)
            || isCurrency(market.find(newSymbol, action.exDate()))
            || newSymbol.equals(action.symbol()))) {
      return Optional.of("the new symbol cannot be " + newSymbol);
    }
    if (action instanceof SymbolChange change
        && draft.clashAfterAdding(instrument, change).isPresent()) {
      return Optional.of("another instrument is called " + change.newSymbol());
    }
    if (action instanceof Split split && isInCloses(instrument, split)) {
      return Optional.of("the stored closes are already adjusted for it");
    }
    return Optional.empty();
  }

  private boolean isCurrency(int instrument) {
    return !market.instruments().asset(instrument).isStock();
  }

  private List<RecordedAction> standing(int instrument) {
    return Stream.concat(
            market.actions().structural(instrument).stream(),
            added.getOrDefault(instrument, List.of()).stream())
        .toList();
  }

  private boolean isInCloses(int instrument, Split split) {
    Closes closes = market.closes();
    int dayBefore = closes.dayOnOrBefore(split.exDate().minusDays(1));
    if (instrument >= market.instruments().count() || dayBefore + 1 >= market.dates().size()) {
      return false;
    }
    int before = closes.lastPriced(dayBefore, instrument);
    return before >= 0
        && Math.abs(Math.log(split.ratio())) > VISIBLE_LOG_RATIO_MIN
        && PriceSeries.showNoSplit(
            closes.close(before, instrument),
            closes.close(dayBefore + 1, instrument),
            split.ratio());
  }
}
