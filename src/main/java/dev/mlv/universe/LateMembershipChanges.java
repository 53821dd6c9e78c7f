package dev.mlv.universe;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.MembershipChange;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Holds a change of members for a second administrator when it reaches a day whose cut-off has
 * passed. That day's moves are known, so choosing its members is choosing the price of its orders.
 */
@Component
class LateMembershipChanges implements Approvable<LateMembershipChanges.Request> {
  record Request(LocalDate from, List<MembershipChange> changes, String detail) {}

  private final MarketData market;
  private final Approvals approvals;
  private final Audit audit;
  private final BudgetedClasses budgets;

  LateMembershipChanges(
      MarketData market, Approvals approvals, Audit audit, BudgetedClasses budgets) {
    this.market = market;
    this.approvals = approvals;
    this.audit = audit;
    this.budgets = budgets;
  }

  /** Takes the memberships out of the draft, and returns the id of the approval that they await. */
  String holdBack(Caller caller, MarketDraft draft, LocalDate from, String detail) {
    Request request = new Request(from, List.copyOf(draft.change().memberships()), detail);
    draft.change().memberships().clear();
    return approvals
        .request(
            caller,
            this,
            request,
            "Change the members from %s, whose cut-off has passed. %s".formatted(from, detail))
        .id();
  }

  @Override
  public String kind() {
    return "members";
  }

  @Override
  public Class<Request> type() {
    return Request.class;
  }

  @Override
  public void apply(Request request, Caller approver) {
    MarketDraft draft = market.draft();
    if (draft.base().lastDate().filter(request.from()::isBefore).isPresent()) {
      throw Refusal.conflict(
          "already-collected",
          "Later days than "
              + request.from()
              + " have been collected. Reject this, and ask again.");
    }
    draft.change().memberships().addAll(request.changes());
    budgets.requireMembersLeft(draft, request.from());
    market.save(draft, "members from " + request.from());
    audit.record(approver, "members.changed", request.from().toString(), request.detail());
  }
}
