package dev.mlv.custody.breaks;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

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
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BreakController {
  record Assignment(@Nullable String owner) {}

  record Reason(@Nullable String reason) {}

  private final Breaks breaks;
  private final BreakAcceptances acceptances;

  BreakController(Breaks breaks, BreakAcceptances acceptances) {
    this.breaks = breaks;
    this.acceptances = acceptances;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @GetMapping("/v1/breaks")
  Page<Break> list(@RequestParam @Nullable String status, PageRequest page) {
    return breaks.list(Fields.optionalChoice("status", status, Break.Status.class), page);
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/breaks/{id}/assign")
  Break assign(Caller caller, @PathVariable String id, @RequestBody Assignment request) {
    return breaks.assign(caller, id, request.owner());
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/breaks/{id}/accept")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval accept(Caller caller, @PathVariable String id, @RequestBody Reason request) {
    return acceptances.request(caller, id, request.reason());
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/breaks/accept-matched")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval acceptMatched(Caller caller, @RequestBody Reason request) {
    return acceptances.requestForMatched(caller, request.reason());
  }
}
