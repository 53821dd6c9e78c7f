package dev.mlv.accounting;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.http.Downloads;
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
class ReportController {
  private enum Format implements Coded {
    JSON,
    CSV
  }

  private final Reports reports;
  private final Months months;

  ReportController(Reports reports, Months months) {
    this.reports = reports;
    this.months = months;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/reports/trial-balance")
  ResponseEntity<?> trialBalance(
      @RequestParam @Nullable String date, @RequestParam @Nullable String format) {
    return reply("trial-balance", format, reports.trialBalance(date));
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/reports/journal")
  ResponseEntity<?> journal(
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String format) {
    return reply("journal", format, reports.journal(from, to));
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/reports/attribution")
  ResponseEntity<?> attribution(
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String format) {
    return reply("attribution", format, reports.attribution(from, to));
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/reports/income")
  ResponseEntity<?> income(
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String format) {
    return reply("income", format, reports.income(from, to));
  }

  @Anyone
  @GetMapping("/v1/reports/reserves/{month}")
  ResponseEntity<?> reserves(@PathVariable String month, @RequestParam @Nullable String format) {
    MonthlyReserves report = months.report(month);
    return reply("reserves-" + report.month(), format, report);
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

  private static ResponseEntity<?> reply(String name, @Nullable String format, Report report) {
    return Fields.optionalChoice("format", format, Format.class) == Format.CSV
        ? Downloads.csv(name + ".csv", report.csv())
        : ResponseEntity.ok(report);
  }
}
