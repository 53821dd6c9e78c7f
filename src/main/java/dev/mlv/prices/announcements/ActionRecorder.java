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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** Any closes that come with the actions must be in the draft by now. */
  public ActionRecorder(MarketDraft draft) {
    this.draft = draft;
    this.market = draft.preview();
  }

  public Outcome record(String source, CorporateAction delivered) {
    ActionTerms terms = ActionTerms.of(delivered).withSymbol(market.spelling(delivered.symbol()));
    CorporateAction action = terms.toAction();
    int instrument = draft.find(action.symbol(), action.exDate());
    if (instrument == Instruments.UNKNOWN) {
      return Outcome.UNKNOWN_SYMBOL;
    }
    List<CorporateAction> near = near(instrument, action);
    boolean overruled =
        !source.equals(ActionAnnouncements.SOURCE)
            && market.actions().withdrawn().stream()
                .anyMatch(w -> w.instrument() == instrument && isSameEvent(w.action(), action));
    if (overruled || near.stream().anyMatch(other -> isSameEvent(other, action))) {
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

  /** A sentence for each action that was refused. */
  public List<String> objections() {
    return objections;
  }

  private List<CorporateAction> near(int instrument, CorporateAction action) {
    LocalDate date = action.exDate();
    return Stream.concat(
            market
                .actions()
                .between(date.minusDays(SAME_EVENT_DAYS + 1), date.plusDays(SAME_EVENT_DAYS)),
            added.getOrDefault(instrument, List.of()).stream())
        .filter(other -> other.instrument() == instrument && other.action().kind() == action.kind())
        .map(RecordedAction::action)
        .toList();
  }

  public static boolean isSameEvent(CorporateAction a, CorporateAction b) {
    long days = Math.abs(ChronoUnit.DAYS.between(a.exDate(), b.exDate()));
    // Some funds pay the same dividend every week.
    return days <= (a.kind() == Kind.DIVIDEND ? 0 : SAME_EVENT_DAYS)
        && ActionTerms.of(a).hasSameTermsAs(ActionTerms.of(b));
  }

  private Optional<String> objection(
      int instrument, CorporateAction action, List<CorporateAction> near) {
    for (CorporateAction other : near) {
      boolean secondChild =
          other instanceof SpinOff a
              && action instanceof SpinOff b
              && !a.newSymbol().equals(b.newSymbol());
      if (other.exDate().equals(action.exDate()) && !secondChild) {
        return Optional.of("there is already a " + ActionTerms.of(other).describe());
      }
    }
    String newSymbol = ActionTerms.of(action).newSymbol();
    if (newSymbol != null && (!Assets.isStock(newSymbol) || newSymbol.equals(action.symbol()))) {
      return Optional.of("the new symbol cannot be " + newSymbol);
    }
    if (action instanceof SymbolChange change && isTaken(change, instrument)) {
      return Optional.of("another instrument is called " + change.newSymbol());
    }
    if (action instanceof Split split && isInCloses(instrument, split)) {
      return Optional.of("the stored closes are already adjusted for it");
    }
    return Optional.empty();
  }

  private boolean isTaken(SymbolChange change, int instrument) {
    Instruments instruments = market.instruments();
    int bearer = instruments.find(change.newSymbol(), change.exDate());
    return bearer != Instruments.UNKNOWN
        && bearer != instrument
        && instruments.symbol(bearer, change.exDate()).equals(change.newSymbol());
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
