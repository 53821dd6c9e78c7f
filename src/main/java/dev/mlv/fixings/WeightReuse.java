package dev.mlv.fixings;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Refusal;
import dev.mlv.marketdata.TradingCalendar;
import java.time.LocalDate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The way out when a day's weights cannot be estimated: two people let it reuse the last. */
@Service
public class WeightReuse implements Approvable<WeightReuse.Consent> {
  /** Covers one date, and is used only if that date's estimate fails. */
  public record Consent(LocalDate date) {}

  private final Fixings fixings;
  private final FixingStore store;
  private final TradingCalendar calendar;
  private final Approvals approvals;

  WeightReuse(Fixings fixings, FixingStore store, TradingCalendar calendar, Approvals approvals) {
    this.fixings = fixings;
    this.store = store;
    this.calendar = calendar;
    this.approvals = approvals;
  }

  @Transactional
  public Approval request(Caller caller, LocalDate date) {
    LocalDate weightsDate = requireNext(date).summary().weightsDate();
    String summary =
        "If the weights of %s cannot be estimated, fix that day with the weights of %s."
            .formatted(date, weightsDate);
    return approvals.request(caller, this, new Consent(date), summary);
  }

  @Override
  public String kind() {
    return "reuse-weights";
  }

  @Override
  public Class<Consent> type() {
    return Consent.class;
  }

  @Override
  public void apply(Consent consent, Caller approver) {
    requireNext(consent.date());
    store.allowReuse(consent.date());
  }

  private PublishedFixing requireNext(LocalDate date) {
    PublishedFixing latest = fixings.requireLatest();
    LocalDate next = calendar.next(latest.date());
    if (!date.equals(next)) {
      throw Refusal.conflict(
          "not-next-fixing", "Only the next fixing, of " + next + ", can reuse the last weights.");
    }
    return latest;
  }
}
