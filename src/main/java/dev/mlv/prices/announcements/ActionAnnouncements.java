package dev.mlv.prices.announcements;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionTerms;
import dev.mlv.market.CorporateAction.Kind;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketFields;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.announcements.ActionRecorder.Outcome;
import dev.mlv.prices.guards.CloseReview;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Corporate actions as operators see and enter them. One moves money, so it takes two people. */
@Service
public class ActionAnnouncements implements Approvable<ActionTerms> {

  private final MarketData market;
  private final CloseReview review;
  private final Approvals approvals;
  private final Clock clock;

  ActionAnnouncements(MarketData market, CloseReview review, Approvals approvals, Clock clock) {
    this.market = market;
    this.review = review;
    this.approvals = approvals;
    this.clock = clock;
  }

  public Approval request(Caller caller, ActionRequest request) {
    ActionTerms terms = ActionTerms.of(request.parse());
    MarketSnapshot known = market.snapshot();
    MarketFields.instrument("symbol", known, terms.symbol(), terms.exDate());
    addOrRefuse(new MarketDraft(known), terms);
    return approvals.request(caller, this, terms, "Record the " + terms.describe());
  }

  /** The action, if it stands and nothing else depends on the symbol that it frees. */
  public RecordedAction requireRemovable(long id) {
    return removable(new MarketDraft(market.snapshot()), id);
  }

  /**
   * Makes the market forget an action, and judges the closes since anew. Providers cannot bring it
   * back. The caller undoes whatever the books have of it.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public RecordedAction remove(long id) {
    MarketDraft draft = market.draft();
    RecordedAction recorded = removable(draft, id);
    draft.withdraw(id);
    market.save(draft, "withdrawal of the " + recorded.describe());
    review.review(recorded.exDate(), instrument -> instrument == recorded.instrument());
    return recorded;
  }

  /** The last recorded first. A symbol finds the actions under its instrument's others too. */
  public Page<RecordedAction> list(@Nullable String symbol, @Nullable Kind kind, PageRequest page) {
    MarketSnapshot known = market.snapshot();
    int instrument =
        symbol == null
            ? Instruments.UNKNOWN
            : MarketFields.instrument(
                "symbol", known, MarketFields.symbol("symbol", symbol), today());
    long before = page.before();
    List<RecordedAction> rows =
        known
            .actions()
            .all()
            .filter(recorded -> recorded.id() < before)
            .filter(recorded -> symbol == null || recorded.instrument() == instrument)
            .filter(recorded -> kind == null || recorded.action().kind() == kind)
            .sorted(Comparator.comparingLong(RecordedAction::id).reversed())
            .limit(page.rows())
            .toList();
    return page.page(rows, RecordedAction::id);
  }

  @Override
  public String kind() {
    return "corporate-action";
  }

  @Override
  public Class<ActionTerms> type() {
    return ActionTerms.class;
  }

  @Override
  public void apply(ActionTerms terms, Caller approver) {
    MarketDraft draft = market.draft();
    addOrRefuse(draft, terms);
    market.save(draft, terms.describe());
    review.reviewAfter(draft.change());
  }

  private LocalDate today() {
    return LocalDate.ofInstant(clock.instant(), TradingCalendar.ZONE);
  }

  private static void addOrRefuse(MarketDraft draft, ActionTerms terms) {
    ActionRecorder recorder = new ActionRecorder(draft);
    Outcome outcome = recorder.record(RecordedAction.OPERATOR, terms.toAction());
    if (outcome == Outcome.REFUSED) {
      throw Refusal.conflict("conflicting-action", recorder.objections().get(0));
    }
    if (outcome != Outcome.ADDED) {
      throw Refusal.conflict("already-recorded", "The " + terms.describe() + " is already known.");
    }
  }

  private static RecordedAction removable(MarketDraft draft, long id) {
    RecordedAction recorded =
        draft
            .base()
            .actions()
            .find(id)
            .orElseThrow(() -> Refusal.notFound("such corporate action"));
    Optional<RecordedAction> clash = draft.clashAfterWithdrawing(id);
    if (clash.isPresent()) {
      throw Refusal.conflict(
          "conflicting-action",
          "It frees the symbol for the %s. Withdraw that first.".formatted(clash.get().describe()));
    }
    if (recorded.effect().endsListing()
        && draft.base().instruments().isSuperseded(recorded.instrument())) {
      throw Refusal.conflict(
          "conflicting-action",
          "It frees a symbol that another instrument has taken. Change that one's symbol first.");
    }
    return recorded;
  }
}
