package dev.mlv.accounting.months;

import static dev.mlv.access.Role.ADMIN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class MonthController {
  private final Months months;

  MonthController(Months months) {
    this.months = months;
  }

  @Anyone
  @GetMapping("/v1/reports/reserves/{month}")
  ResponseEntity<?> reserves(@PathVariable String month, @RequestParam @Nullable String format) {
    MonthlyReserves report = months.report(month);
    return report.reply("reserves-" + report.month(), format);
  }

  @Anyone
  @GetMapping("/v1/reports/months")
  Page<Months.Month> months() {
    return new Page<>(months.list(), null);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/reports/months/{month}/close")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval close(Caller caller, @PathVariable String month) {
    return months.requestClosing(caller, month);
  }
}
