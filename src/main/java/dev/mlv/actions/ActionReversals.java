package dev.mlv.actions;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.announcements.ActionAnnouncements;
import dev.mlv.reserves.Reserves;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Takes a corporate action back, before its ex-date or after. Losing a true action moves as much
 * money as entering a false one, so it takes two people, whoever delivered it.
 */
@Service
public class ActionReversals implements Approvable<ActionReversals.Reversal> {
  private static final int REASON_LENGTH_MAX = 500;

  /** What awaits approval. */
  public record Reversal(long action, String reason) {}

  /** An action that stands until the request to withdraw it is approved. */
  public record Withdrawal(RecordedAction action, Approval approval) {}

  private final ActionAnnouncements announcements;
  private final CorporateActions actions;
  private final HeldDividendLog holds;
  private final Reserves reserves;
  private final Approvals approvals;
  private final Audit audit;
  private final Clock clock;

  ActionReversals(
      ActionAnnouncements announcements,
      CorporateActions actions,
      HeldDividendLog holds,
      Reserves reserves,
      Approvals approvals,
      Audit audit,
      Clock clock) {
    this.announcements = announcements;
    this.actions = actions;
    this.holds = holds;
    this.reserves = reserves;
    this.approvals = approvals;
    this.audit = audit;
    this.clock = clock;
  }

  public Approval request(Caller caller, long id, @Nullable String typedReason) {
    String reason = Fields.text("reason", typedReason, REASON_LENGTH_MAX);
    RecordedAction action = announcements.requireRemovable(id);
    return approvals.request(
        caller,
        this,
        new Reversal(id, reason),
        "Reverse the %s (source: %s), and take back what it gave the pool and the clients. Reason: %s"
            .formatted(action.describe(), action.source(), reason));
  }

  /** Should the ex-date begin before it is approved, the approval reverses the action. */
  public Withdrawal requestWithdrawal(Caller caller, long id) {
    RecordedAction action = announcements.requireRemovable(id);
    if (!action.exDate().isAfter(TradingCalendar.dateAtExchange(clock.instant()))) {
      throw Refusal.conflict(
          "already-effective",
          "It took effect on "
              + action.exDate()
              + ", and may be in the books. Reverse it instead.");
    }
    return new Withdrawal(
        action,
        approvals.request(
            caller,
            this,
            new Reversal(id, "Withdrawn before its ex-date."),
            "Withdraw the %s (source: %s). No provider can bring it back."
                .formatted(action.describe(), action.source())));
  }

  @Override
  public String kind() {
    return "corporate-action-reversal";
  }

  @Override
  public Class<Reversal> type() {
    return Reversal.class;
  }

  @Override
  public void apply(Reversal reversal, Caller approver) {
    reserves.lockPool();
    RecordedAction action = announcements.remove(reversal.action());
    holds.end(action.id(), HeldDividend.Status.REJECTED, approver.name());
    actions.undo(action);
    audit.record(
        approver,
        "corporate-action.withdrawn",
        Long.toString(action.id()),
        action.describe() + ". " + reversal.reason());
  }
}
