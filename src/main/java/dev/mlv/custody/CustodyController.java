package dev.mlv.custody;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CustodyController {
  record Confirmation(@Nullable String reference, @Nullable String quantity) {}

  record Reason(@Nullable String reason) {}

  private final Deposits deposits;
  private final Withdrawals withdrawals;

  CustodyController(Deposits deposits, Withdrawals withdrawals) {
    this.deposits = deposits;
    this.withdrawals = withdrawals;
  }

  @Allowed(CUSTODIAN)
  @PostMapping("/v1/deposits")
  ResponseEntity<String> deposit(
      Caller caller, IdempotentCall call, @RequestBody Deposits.Request request) {
    return call.once(HttpStatus.CREATED, request, () -> deposits.confirm(caller, request));
  }

  @Allowed({CLIENT, CUSTODIAN, ADMIN, AUDITOR})
  @GetMapping("/v1/deposits")
  Page<Deposit> deposits(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String reference,
      PageRequest page) {
    return deposits.list(caller, account, reference, page);
  }

  @Allowed(CLIENT)
  @PostMapping("/v1/withdrawals")
  ResponseEntity<String> withdraw(
      Caller caller, IdempotentCall call, @RequestBody Withdrawals.Request request) {
    return call.once(HttpStatus.ACCEPTED, request, () -> withdrawals.request(caller, request));
  }

  @Allowed({CLIENT, CUSTODIAN, ADMIN, AUDITOR})
  @GetMapping("/v1/withdrawals")
  Page<Withdrawal> withdrawals(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String status,
      PageRequest page) {
    return withdrawals.list(
        caller, account, Fields.optionalChoice("status", status, DeliveryStatus.class), page);
  }

  @Allowed({CLIENT, CUSTODIAN, ADMIN, AUDITOR})
  @GetMapping("/v1/withdrawals/{id}")
  Withdrawal withdrawal(Caller caller, @PathVariable String id) {
    return withdrawals.get(caller, id);
  }

  @Allowed(CUSTODIAN)
  @PostMapping("/v1/withdrawals/{id}/confirm")
  ResponseEntity<String> confirm(
      Caller caller,
      IdempotentCall call,
      @PathVariable String id,
      @RequestBody Confirmation request) {
    return call.once(
        HttpStatus.OK,
        request,
        () -> withdrawals.confirm(caller, id, request.reference(), request.quantity()));
  }

  @Allowed(CUSTODIAN)
  @PostMapping("/v1/withdrawals/{id}/fail")
  ResponseEntity<String> fail(
      Caller caller, IdempotentCall call, @PathVariable String id, @RequestBody Reason request) {
    return call.once(HttpStatus.OK, request, () -> withdrawals.fail(caller, id, request.reason()));
  }
}
