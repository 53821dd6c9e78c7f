package dev.mlv.console.pages.controls;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.ApprovalForms;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class ApprovalsPage {
  private final Approvals approvals;
  private final AccountNames names;

  ApprovalsPage(Approvals approvals, AccountNames names) {
    this.approvals = approvals;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/approvals")
  @GetMapping(Links.APPROVALS)
  Screen page(Caller caller, @RequestParam @Nullable String status) {
    Approval.Status wanted = Fields.optionalChoice("status", status, Approval.Status.class);
    Function<@Nullable String, Cell> name = names.cells();
    return new Screen("Approvals")
        .about("Acts that need a second administrator. Nobody can approve their own request.")
        .live()
        .add(
            Table.batched("approvals", "", page -> approvals.list(wanted, page))
                .filteredBy(Field.choice("status", "Status", Approval.Status.class).orElse("Any"))
                .column("Request", approval -> Cell.prose(approval.summary()))
                .column("Status", approval -> Cell.status(approval.status()))
                .column("Asked by", approval -> name.apply(approval.requestedBy()))
                .minor()
                .column("Asked", approval -> Cell.time(approval.requestedAt()))
                .minor()
                .column("Decided by", approval -> name.apply(approval.decidedBy()))
                .minor()
                .forms(approval -> ApprovalForms.of(approval, caller))
                .whenEmpty("Nobody has asked for an approval yet."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/approvals/{id}/approve")
  @PostMapping(Links.APPROVALS + "/{id}/approve")
  @ResponseBody
  FormResult approve(Caller caller, @PathVariable String id) {
    return FormResult.saying("Approved: " + approvals.approve(caller, id).summary());
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/approvals/{id}/reject")
  @PostMapping(Links.APPROVALS + "/{id}/reject")
  @ResponseBody
  FormResult reject(Caller caller, @PathVariable String id) {
    return FormResult.saying("Rejected: " + approvals.reject(caller, id).summary());
  }
}
