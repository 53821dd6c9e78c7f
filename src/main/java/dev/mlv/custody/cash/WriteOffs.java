package dev.mlv.custody.cash;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.custody.Holds;
import dev.mlv.custody.breaks.Break;
import dev.mlv.custody.breaks.BreakAcceptances;
import dev.mlv.custody.breaks.BreakAcceptances.Acceptance;
import dev.mlv.custody.breaks.Breaks;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Clears a break in cash that nobody can explain, by making it the pool's gain or loss. */
@Service
public class WriteOffs implements Approvable<Acceptance> {
  private final CashItems items;
  private final CashReconciliation reconciliation;
  private final Breaks breaks;
  private final Holds holds;
  private final Approvals approvals;
  private final BreakAcceptances acceptances;

  WriteOffs(
      CashItems items,
      CashReconciliation reconciliation,
      Breaks breaks,
      Holds holds,
      Approvals approvals,
      BreakAcceptances acceptances) {
    this.items = items;
    this.reconciliation = reconciliation;
    this.breaks = breaks;
    this.holds = holds;
    this.approvals = approvals;
    this.acceptances = acceptances;
  }

  @Transactional
  public Approval request(Caller caller, String id, @Nullable String reason) {
    Break found = current(id);
    Acceptance acceptance = BreakAcceptances.acceptanceOf(List.of(found), reason);
    return approvals.request(
        caller,
        this,
        acceptance,
        "Write off the break in %s as the pool's %s of %s. It began on %s, and has been as large as %s. The statement of %s shows %s and the books %s: check that with the bank or broker. Reason: %s"
            .formatted(
                found.subject(),
                found.difference().signum() > 0 ? "gain" : "loss",
                found.difference().abs().toPlainString(),
                found.since(),
                found.largest().toPlainString(),
                found.date(),
                found.statement().toPlainString(),
                found.books().toPlainString(),
                acceptance.reason()));
  }

  @Override
  public String kind() {
    return "write-off";
  }

  @Override
  public Class<Acceptance> type() {
    return Acceptance.class;
  }

  @Override
  public void apply(Acceptance acceptance, Caller approver) {
    holds.lock();
    Break found = current(acceptance.breaks().get(0).id());
    acceptances.apply(acceptance, approver);
    StatementFile.Line line =
        new StatementFile.Line(
            found.date(),
            CashItem.Kind.WRITE_OFF,
            new Currency(found.asset()),
            found.difference(),
            acceptance.reason());
    items.book(approver, items.add(found.heldAt(), line).id());
    reconciliation.reconcile(Caller.SYSTEM);
  }

  /**
   * Compares again first, so that nothing is written off which the books have learnt of meanwhile.
   */
  private Break current(String id) {
    List<CashBalance> balances = reconciliation.reconcile(Caller.SYSTEM);
    Break found = breaks.uncleared(id);
    if (found.kind() != Break.Kind.CASH) {
      throw Refusal.conflict(
          "not-cash", "A break in shares is corrected by an adjustment of the pool.");
    }
    if (found.status() != Break.Status.OPEN) {
      throw Refusal.conflict(
          "wrong-status", "The two sides agree, so there is nothing to write off.");
    }
    Currency currency = new Currency(found.asset());
    if (balances.stream()
        .noneMatch(
            balance ->
                balance.cashAccount().equals(found.heldAt())
                    && balance.currency().equals(currency)
                    && !balance.overdue()
                    && balance.difference() != null)) {
      throw Refusal.conflict("statement-overdue", "Upload a recent statement first.");
    }
    if (items.anyPending(found.heldAt(), currency)) {
      throw Refusal.conflict(
          "items-pending",
          "Items from the statement wait for approval, and may explain the break. Decide on them first.");
    }
    items.requireRate(currency);
    return found;
  }
}
