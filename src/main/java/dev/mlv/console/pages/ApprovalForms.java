package dev.mlv.console.pages;

import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.Links;
import dev.mlv.trading.rebalancing.Rebalances;
import java.util.List;
import org.springframework.stereotype.Component;

/** The buttons of a request to a second person, wherever it is shown. */
@Component
public class ApprovalForms {
  private final Rebalances rebalances;

  ApprovalForms(Rebalances rebalances) {
    this.rebalances = rebalances;
  }

  /** A requester is offered only to withdraw, since {@link Approvals} would refuse the rest. */
  public static List<Form> of(Approval approval, Caller caller) {
    if (approval.status() != Approval.Status.PENDING) {
      return List.of();
    }
    String label = isOwn(approval, caller) ? "Withdraw" : "Reject";
    Form reject =
        Form.of(label, Links.below(Links.APPROVALS, approval.id(), "reject"))
            .titled(label + " this request?")
            .saying("This will not be done: " + approval.summary())
            .dangerous();
    Form approve =
        Form.of("Approve", Links.below(Links.APPROVALS, approval.id(), "approve"))
            .titled("Approve this request?")
            .saying("This takes effect at once: " + approval.summary());
    return isOwn(approval, caller) ? List.of(reject) : List.of(approve, reject);
  }

  public static boolean isOwn(Approval approval, Caller caller) {
    return approval.requestedBy().equals(caller.accountId());
  }

  /** The page that tells most about it. */
  public String link(Approval approval) {
    return rebalances
        .current()
        .filter(rebalance -> approval.id().equals(rebalance.approval()))
        .map(rebalance -> Links.below(Links.REBALANCES, rebalance.id()))
        .orElse(Links.APPROVALS);
  }
}
