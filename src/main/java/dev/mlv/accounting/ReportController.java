package dev.mlv.accounting;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReportController {

  private final Reports reports;

  ReportController(Reports reports) {
    this.reports = reports;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/reports/trial-balance")
  ResponseEntity<?> trialBalance(
      @RequestParam @Nullable String date, @RequestParam @Nullable String format) {
    return reports.trialBalance(date).reply("trial-balance", format);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/reports/journal")
  ResponseEntity<?> journal(
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String format) {
    return reports.journal(from, to).reply("journal", format);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/reports/attribution")
  ResponseEntity<?> attribution(
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String format) {
    return reports.attribution(from, to).reply("attribution", format);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/reports/income")
  ResponseEntity<?> income(
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String format) {
    return reports.income(from, to).reply("income", format);
  }
}
