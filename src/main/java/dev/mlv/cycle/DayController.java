package dev.mlv.cycle;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class DayController {
  private final DailyCycle days;

  DayController(DailyCycle days) {
    this.days = days;
  }

  @Allowed({Role.ADMIN, Role.AUDITOR})
  @GetMapping("/v1/days")
  Page<Day> list(PageRequest page) {
    return days.list(page);
  }

  @Allowed(Role.ADMIN)
  @PostMapping("/v1/days/retry")
  Page<Day> retry(Caller caller) {
    return days.retry(caller);
  }
}
