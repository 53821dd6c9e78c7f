package dev.mlv.restatements;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class RestatementController {

  private final Restatements restatements;

  RestatementController(Restatements restatements) {
    this.restatements = restatements;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/restatements")
  Page<Restatement> list(@RequestParam @Nullable String status, PageRequest page) {
    return restatements.list(
        Fields.optionalChoice("status", status, Restatement.Status.class), page);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/restatements/{id}")
  Restatement get(@PathVariable String id) {
    return restatements.get(id);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/restatements/{id}/orders")
  Page<RestatedOrder> orders(@PathVariable String id, PageRequest page) {
    return restatements.orders(id, page);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/restatements/{id}/accounts")
  Page<RestatedAccount> accounts(@PathVariable String id, PageRequest page) {
    return restatements.accounts(id, page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/restatements/{id}/settle")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval settle(Caller caller, @PathVariable String id) {
    return restatements.requestSettlement(caller, id);
  }
}
