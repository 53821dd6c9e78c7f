package dev.mlv.trading.rebalancing;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class RebalanceController {
  record Schedule(@Nullable LocalDate next) {}

  private final Rebalances rebalances;
  private final RebalanceSchedule schedule;

  RebalanceController(Rebalances rebalances, RebalanceSchedule schedule) {
    this.rebalances = rebalances;
    this.schedule = schedule;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/rebalances")
  Page<Rebalance> list(PageRequest page) {
    return rebalances.list(page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/rebalances")
  ResponseEntity<String> start(Caller caller, IdempotentCall call) {
    return call.once(HttpStatus.ACCEPTED, "", () -> rebalances.start(caller));
  }

  @Allowed(ADMIN)
  @GetMapping("/v1/rebalances/preview")
  Proposal preview() {
    return rebalances.preview();
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/rebalances/schedule")
  Schedule schedule() {
    return new Schedule(schedule.next().orElse(null));
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/rebalances/{id}")
  Rebalance get(@PathVariable String id) {
    return rebalances.get(id);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/rebalances/{id}/proposal")
  Proposal proposal(@PathVariable String id) {
    return rebalances.proposal(id).orElseThrow(() -> Refusal.notFound("such proposal"));
  }
}
