package dev.mlv.actions;

import static dev.mlv.access.Role.ADMIN;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.prices.announcements.ActionView;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ActionReversalController {
  record Request(@Nullable String reason) {}

  record Withdrawn(@JsonUnwrapped ActionView action, String approvalId) {}

  private final ActionReversals reversals;

  ActionReversalController(ActionReversals reversals) {
    this.reversals = reversals;
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/corporate-actions/{id}/withdraw")
  Withdrawn withdraw(Caller caller, @PathVariable long id) {
    ActionReversals.Withdrawal asked = reversals.requestWithdrawal(caller, id);
    return new Withdrawn(ActionView.of(asked.action()), asked.approval().id());
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/corporate-actions/{id}/reverse")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval reverse(Caller caller, @PathVariable long id, @RequestBody Request request) {
    return reversals.request(caller, id, request.reason());
  }
}
