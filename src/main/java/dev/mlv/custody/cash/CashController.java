package dev.mlv.custody.cash;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.http.RequestFiles;
import dev.mlv.market.InputFile;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CashController {
  record Reason(@Nullable String reason) {}

  private final CashReconciliation reconciliation;
  private final CashStatements statements;
  private final CashItems items;
  private final CashItemReversals reversals;
  private final WriteOffs writeOffs;
  private final CashTransfers transfers;

  CashController(
      CashReconciliation reconciliation,
      CashStatements statements,
      CashItems items,
      CashItemReversals reversals,
      WriteOffs writeOffs,
      CashTransfers transfers) {
    this.reconciliation = reconciliation;
    this.statements = statements;
    this.items = items;
    this.reversals = reversals;
    this.writeOffs = writeOffs;
    this.transfers = transfers;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @GetMapping("/v1/cash/balances")
  Page<CashBalance> balances() {
    return new Page<>(reconciliation.balances(), null);
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/cash/reconcile")
  Page<CashBalance> reconcile(Caller caller) {
    return new Page<>(reconciliation.reconcile(caller), null);
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/cash/statements")
  CashStatements.Receipt upload(Caller caller, HttpServletRequest request) throws IOException {
    InputFile file = RequestFiles.body("statement", request);
    return statements.upload(
        caller, request.getParameter("cashAccount"), file, RequestFiles.options(request));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @GetMapping("/v1/cash/items")
  Page<CashItem> items(@RequestParam @Nullable String status, PageRequest page) {
    return items.list(Fields.optionalChoice("status", status, CashItem.Status.class), page);
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/cash/items/{id}/reverse")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval reverse(Caller caller, @PathVariable String id, @RequestBody Reason request) {
    return reversals.request(caller, id, request.reason());
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/breaks/{id}/write-off")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval writeOff(Caller caller, @PathVariable String id, @RequestBody Reason request) {
    return writeOffs.request(caller, id, request.reason());
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @GetMapping("/v1/cash/transfers")
  Page<CashTransfer> transfers(PageRequest page) {
    return transfers.list(page);
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/cash/transfers")
  ResponseEntity<String> transfer(
      Caller caller, IdempotentCall call, @RequestBody CashTransfers.Request request) {
    return call.once(HttpStatus.CREATED, request, () -> transfers.record(caller, request));
  }
}
