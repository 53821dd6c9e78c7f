package dev.mlv.chain.sync;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;

import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.chain.ChainDifference;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.reading.Burns;
import dev.mlv.chain.sending.SentTransaction;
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
class ChainController {
  record AccountChoice(@Nullable String account) {}

  record RereadRequest(@Nullable String fromBlock) {}

  private final ChainService chain;
  private final Burns burns;
  private final ChainDifferences differences;
  private final MissedLogs missedLogs;

  ChainController(
      ChainService chain, Burns burns, ChainDifferences differences, MissedLogs missedLogs) {
    this.chain = chain;
    this.burns = burns;
    this.differences = differences;
    this.missedLogs = missedLogs;
  }

  @Anyone
  @GetMapping("/v1/chain")
  Contracts contracts() {
    return chain.contracts();
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/chain/status")
  ChainService.Status status() {
    return chain.status();
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/chain/transactions")
  Page<SentTransaction> transactions(@RequestParam @Nullable String status, PageRequest page) {
    return chain.transactions(
        Fields.optionalChoice("status", status, SentTransaction.Status.class), page);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/chain/differences")
  Page<ChainDifference> differences(@RequestParam @Nullable String status, PageRequest page) {
    return differences.list(
        Fields.optionalChoice("status", status, ChainDifference.Status.class), page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/chain/differences/{id}/book")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval book(Caller caller, @PathVariable long id, @RequestBody AccountChoice request) {
    return differences.requestBooking(caller, id, request.account());
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/chain/reread")
  MissedLogs.Reread reread(Caller caller, @RequestBody RereadRequest request) {
    return missedLogs.reread(caller, request.fromBlock());
  }

  @Allowed({ADMIN, AUDITOR, CLIENT})
  @GetMapping("/v1/burns")
  Page<Burns.Burn> burns(Caller caller, @RequestParam @Nullable Boolean parked, PageRequest page) {
    return burns.list(caller, parked, page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/burns/{id}/release")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval release(Caller caller, @PathVariable long id, @RequestBody AccountChoice request) {
    return burns.requestRelease(caller, id, request.account());
  }
}
