package dev.mlv.access.web;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ApprovalController {
  private final Approvals approvals;

  ApprovalController(Approvals approvals) {
    this.approvals = approvals;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/approvals")
  Page<Approval> approvals(@RequestParam @Nullable String status, PageRequest page) {
    return approvals.list(Fields.optionalChoice("status", status, Approval.Status.class), page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/approvals/{id}/approve")
  Approval approve(Caller caller, @PathVariable String id) {
    return approvals.approve(caller, id);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/approvals/{id}/reject")
  Approval reject(Caller caller, @PathVariable String id) {
    return approvals.reject(caller, id);
  }
}
