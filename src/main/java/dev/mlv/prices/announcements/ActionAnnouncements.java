package dev.mlv.prices.announcements;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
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
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Corporate actions as operators see and enter them. One moves money, so it takes two people. */
@Service
public class ActionAnnouncements implements Approvable<ActionTerms> {
  static final String SOURCE = "operator";

  /** As typed. Each kind takes the fields that its {@link CorporateAction} has, and no others. */
  public record Request(
      @Nullable String kind,
      @Nullable String symbol,
      @Nullable String exDate,
      @Nullable String cashPerShare,
      @Nullable String newShares,
      @Nullable String oldShares,
      @Nullable String newSymbol) {}

  private final MarketData market;
  private final CloseReview review;
  private final Approvals approvals;
  private final Audit audit;
  private final Clock clock;

  ActionAnnouncements(
      MarketData market, CloseReview review, Approvals approvals, Audit audit, Clock clock) {
    this.market = market;
    this.review = review;
    this.approvals = approvals;
    this.audit = audit;
    this.clock = clock;
  }

  public Approval request(Caller caller, Request request) {
    ActionTerms terms = parse(request);
    MarketSnapshot known = market.snapshot();
    MarketFields.instrument("symbol", known, terms.symbol(), terms.exDate());
    addOrRefuse(new MarketDraft(known), terms);
    return approvals.request(caller, this, terms, "Record the " + terms.describe());
  }

  /** Takes back an action whose ex-date has not begun. Providers cannot bring it back. */
  @Transactional
  public RecordedAction withdraw(Caller caller, long id) {
    MarketDraft draft = market.draft();
    RecordedAction recorded =
        draft
            .base()
            .actions()
            .all()
            .filter(candidate -> candidate.id() == id)
            .findAny()
            .orElseThrow(() -> Refusal.notFound("such corporate action"));
    LocalDate exDate = recorded.action().exDate();
    if (!exDate.isAfter(today())) {
      throw Refusal.conflict(
          "already-effective", "It took effect on " + exDate + ", and may be in the books.");
    }
    Optional<RecordedAction> clash = draft.clashAfterWithdrawing(id);
    if (clash.isPresent()) {
      throw Refusal.conflict(
          "conflicting-action",
          "It frees the symbol for the %s. Withdraw that first."
              .formatted(ActionTerms.of(clash.get().action()).describe()));
    }
    String description = ActionTerms.of(recorded.action()).describe();
    draft.withdraw(id);
    market.save(draft, "withdrawal of the " + description);
    audit.record(caller, "corporate-action.withdrawn", Long.toString(id), description);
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
    Outcome outcome = recorder.record(SOURCE, terms.toAction());
    if (outcome == Outcome.REFUSED) {
      throw Refusal.conflict("conflicting-action", recorder.objections().get(0));
    }
    if (outcome != Outcome.ADDED) {
      throw Refusal.conflict("already-recorded", "The " + terms.describe() + " is already known.");
    }
  }

  private static ActionTerms parse(Request request) {
    Kind kind = Fields.choice("kind", request.kind(), Kind.class);
    boolean cash = kind == Kind.DIVIDEND || kind == Kind.CASH_MERGER;
    boolean shares = kind == Kind.SPLIT || kind == Kind.SPIN_OFF;
    boolean named = kind == Kind.SYMBOL_CHANGE || kind == Kind.SPIN_OFF;
    BiFunction<String, @Nullable String, BigDecimal> dollars =
        kind == Kind.DIVIDEND ? MarketFields::price : MarketFields::amount;
    return new ActionTerms(
        kind,
        MarketFields.symbol("symbol", request.symbol()),
        Fields.date("exDate", request.exDate()),
        field("cashPerShare", request.cashPerShare(), cash, dollars),
        field("newShares", request.newShares(), shares, MarketFields::price),
        field("oldShares", request.oldShares(), shares, MarketFields::price),
        field("newSymbol", request.newSymbol(), named, MarketFields::symbol));
  }

  private static <T> @Nullable T field(
      String name,
      @Nullable String text,
      boolean belongs,
      BiFunction<String, @Nullable String, T> parser) {
    if (!belongs && text != null) {
      throw Refusal.invalid(name, "does not belong to this kind of action.");
    }
    return belongs ? parser.apply(name, text) : null;
  }
}
