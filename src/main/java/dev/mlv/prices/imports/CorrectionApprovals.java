package dev.mlv.prices.imports;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Refusal;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.announcements.ActionRecorder;
import dev.mlv.prices.guards.CloseReports;
import dev.mlv.prices.guards.CloseReview;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Holds the part of an upload that moves money until a second administrator approves it. */
@Component
class CorrectionApprovals implements Approvable<UploadCorrection> {
  private final MarketData market;
  private final CloseReports reports;
  private final CloseReview review;
  private final Approvals approvals;
  private final TermsImport termsImport;

  CorrectionApprovals(
      MarketData market,
      CloseReports reports,
      CloseReview review,
      Approvals approvals,
      TermsImport termsImport) {
    this.market = market;
    this.reports = reports;
    this.review = review;
    this.approvals = approvals;
    this.termsImport = termsImport;
  }

  Approval request(Caller caller, UploadCorrection correction) {
    return approvals.request(caller, this, correction, correction.describe());
  }

  @Override
  public String kind() {
    return "market-upload";
  }

  @Override
  public Class<UploadCorrection> type() {
    return UploadCorrection.class;
  }

  @Override
  public void apply(UploadCorrection correction, Caller approver) {
    MarketDraft draft = market.draft();
    termsImport.apply(correction.terms(), draft);
    MarketSnapshot withTerms = draft.preview();
    for (UploadCorrection.Close close : correction.closes()) {
      requireAsDescribed(draft.base(), close);
      draft.setClose(close.date(), close.instrument(), Mark.Kind.OWN, close.price().doubleValue());
    }
    for (NewHistory history : correction.histories()) {
      if (!history.isUnchangedIn(withTerms)) {
        throw Refusal.conflict(
            "close-changed",
            "The history of %s has changed since the upload. Reject this, and upload again."
                .formatted(history.symbol()));
      }
      draft.setConfirmed(history.instrument(), true);
    }
    ActionRecorder recorder = new ActionRecorder(draft);
    correction.actions().forEach(terms -> recorder.record(MarketImport.UPLOAD, terms.toAction()));
    if (!recorder.objections().isEmpty()) {
      throw Refusal.conflict("conflicting-action", recorder.objections().get(0));
    }
    market.save(draft, "upload approved by " + approver.name());
    review.reviewAfter(draft.change());
    // Like a release it is final, or a source that repeats its mistake would have it held again.
    for (UploadCorrection.Close close : correction.closes()) {
      reports.put(
          close.date(),
          CloseReports.OPERATOR,
          Map.of(close.instrument(), close.price().doubleValue()));
    }
  }

  /** The approver has read what it replaces, and must not overrule a later price unawares. */
  private static void requireAsDescribed(MarketSnapshot known, UploadCorrection.Close close) {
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
