package dev.mlv.issuance.transfers;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.custody.DeliveryStatus;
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
class TransferController {
  private final Transfers transfers;

  TransferController(Transfers transfers) {
    this.transfers = transfers;
  }

  @Allowed(CLIENT)
  @PostMapping("/v1/transfers")
  ResponseEntity<String> send(
      Caller caller, IdempotentCall call, @RequestBody Transfers.Request request) {
    HttpStatus status = request.address() == null ? HttpStatus.CREATED : HttpStatus.ACCEPTED;
    return call.once(status, request, () -> transfers.send(caller, request));
  }

  @Allowed({CLIENT, ADMIN, AUDITOR})
  @GetMapping("/v1/transfers")
  Page<Transfer> list(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String status,
      PageRequest page) {
    return transfers.list(
        caller, account, Fields.optionalChoice("status", status, DeliveryStatus.class), page);
  }

  @Allowed({CLIENT, ADMIN, AUDITOR})
  @GetMapping("/v1/transfers/{id}")
  Transfer get(Caller caller, @PathVariable String id) {
    return transfers.get(caller, id);
  }
}
