package dev.mlv.market;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Refusal;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Holds the part of an upload that moves money until a second administrator approves it. */
@Component
class Corrections implements Approvable<Correction> {
  private final MarketData market;
  private final CloseReports reports;
  private final CloseReview review;
  private final Approvals approvals;

  Corrections(MarketData market, CloseReports reports, CloseReview review, Approvals approvals) {
    this.market = market;
    this.reports = reports;
    this.review = review;
    this.approvals = approvals;
  }

  Approval request(Caller caller, Correction correction) {
    return approvals.request(caller, this, correction, correction.describe());
  }

  @Override
  public String kind() {
    return "market-upload";
  }

  @Override
  public Class<Correction> type() {
    return Correction.class;
  }

  @Override
  public void apply(Correction correction, Caller approver) {
    Draft draft = market.draft();
    for (Correction.Close close : correction.closes()) {
      requireAsDescribed(draft.base(), close);
      draft.setClose(close.date(), close.instrument(), Mark.Kind.OWN, close.price().doubleValue());
    }
    ActionRecorder recorder = new ActionRecorder(draft);
    correction.actions().forEach(terms -> recorder.record(MarketImport.UPLOAD, terms.toAction()));
    if (!recorder.objections().isEmpty()) {
      throw Refusal.conflict("conflicting-action", recorder.objections().get(0));
    }
    market.save(draft, "upload approved by " + approver.name());
    review.reviewAfter(draft.change());
    // Like a release it is final, or a source that repeats its mistake would have it held again.
    for (Correction.Close close : correction.closes()) {
      reports.put(
          close.date(),
          CloseReports.OPERATOR,
          Map.of(close.instrument(), close.price().doubleValue()));
    }
  }

  /** The approver has read what it replaces, and must not overrule a later price unawares. */
  private static void requireAsDescribed(MarketSnapshot known, Correction.Close close) {
    BigDecimal then = Objects.requireNonNullElse(close.replaced(), BigDecimal.ZERO);
    BigDecimal now = known.storedPrice(close.instrument(), close.date());
    if (then.compareTo(Objects.requireNonNullElse(now, BigDecimal.ZERO)) != 0) {
      throw Refusal.conflict(
          "close-changed",
          "The close of %s on %s has changed since the upload. Reject this, and upload again."
              .formatted(close.symbol(), close.date()));
    }
  }
}
