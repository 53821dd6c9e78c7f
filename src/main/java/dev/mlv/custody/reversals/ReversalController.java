package dev.mlv.custody.reversals;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReversalController {
  record Reason(@Nullable String reason) {}

  private final Reversals reversals;
  private final Claims claims;

  ReversalController(Reversals reversals, Claims claims) {
    this.reversals = reversals;
    this.claims = claims;
  }

  @Allowed({CUSTODIAN, ADMIN})
  @PostMapping("/v1/deposits/{id}/reverse")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval reverseDeposit(Caller caller, @PathVariable String id, @RequestBody Reason request) {
    return reversals.request(caller, Reversals.Subject.DEPOSIT, id, request.reason());
  }

  @Allowed({CUSTODIAN, ADMIN})
  @PostMapping("/v1/withdrawals/{id}/reverse")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval reverseWithdrawal(Caller caller, @PathVariable String id, @RequestBody Reason request) {
    return reversals.request(caller, Reversals.Subject.WITHDRAWAL, id, request.reason());
  }

  @Allowed({CLIENT, CUSTODIAN, ADMIN, AUDITOR})
  @GetMapping("/v1/claims")
  Page<Claim> claims(Caller caller, @RequestParam @Nullable String account, PageRequest page) {
    return claims.list(caller, account, page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/claims/{id}/collect")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval collect(Caller caller, @PathVariable String id) {
    return claims.requestCollection(caller, id);
  }
}
