package dev.mlv.custody.cash;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.custody.Holds;
import dev.mlv.custody.breaks.Breaks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Undoes a booked item by an opposite entry, with a second person's approval. */
@Service
public class CashItemReversals implements Approvable<CashItemReversals.Reversal> {
  private static final int REASON_LENGTH_MAX = 500;

  /** What awaits approval. */
  public record Reversal(String item) {}

  private final CashItems items;
  private final CashReconciliation reconciliation;
  private final Breaks breaks;
  private final Holds holds;
  private final Approvals approvals;

  CashItemReversals(
      CashItems items,
      CashReconciliation reconciliation,
      Breaks breaks,
      Holds holds,
      Approvals approvals) {
    this.items = items;
    this.reconciliation = reconciliation;
    this.breaks = breaks;
    this.holds = holds;
    this.approvals = approvals;
  }

  @Transactional
  public Approval request(Caller caller, String id, @Nullable String reason) {
    return approvals.request(
        caller,
        this,
        new Reversal(id),
        "Reverse the %s: %s"
            .formatted(
                items.booked(id).describe(), Fields.text("reason", reason, REASON_LENGTH_MAX)));
  }

  @Override
  public String kind() {
    return "cash-item-reversal";
  }

  @Override
  public Class<Reversal> type() {
    return Reversal.class;
  }

  @Override
  public void apply(Reversal reversal, Caller approver) {
    holds.lock();
    breaks.lock();
    items.reverse(approver, reversal.item());
    reconciliation.reconcile(Caller.SYSTEM);
  }
}
