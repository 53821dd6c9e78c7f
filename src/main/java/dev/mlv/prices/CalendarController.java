package dev.mlv.prices;

import static dev.mlv.access.Role.ADMIN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CalendarController {
  private final CalendarAmendments calendar;

  CalendarController(CalendarAmendments calendar) {
    this.calendar = calendar;
  }

  @Anyone
  @GetMapping("/v1/market/calendar")
  Page<CalendarAmendments.Day> days(
      @RequestParam @Nullable String from, @RequestParam @Nullable String through) {
    return new Page<>(
        calendar.days(Fields.optionalDate("from", from), Fields.optionalDate("through", through)),
        null);
  }

  @Allowed(ADMIN)
  @PutMapping("/v1/market/calendar/{date}")
  CalendarAmendments.Day amend(
      Caller caller, @PathVariable String date, @RequestBody CalendarAmendments.Request request) {
    return calendar.amend(caller, Fields.date("date", date), request);
  }
}
