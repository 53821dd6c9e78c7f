package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.CalendarAmendments;
import java.time.DayOfWeek;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** When the exchange closes each day. */
@Controller
class CalendarPage {
  private static final DateTimeFormatter HOUR =
      DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).withZone(TradingCalendar.ZONE);

  private final CalendarAmendments calendar;

  CalendarPage(CalendarAmendments calendar) {
    this.calendar = calendar;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/market/calendar")
  @GetMapping(Links.CALENDAR)
  Screen page(@RequestParam @Nullable String from) {
    List<CalendarAmendments.Day> days =
        calendar.days(Fields.optionalDate("from", from), null).stream()
            .filter(
                day ->
                    day.closesAt() != null
                        || day.amended()
                        || day.date().getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
            .toList();
    return new Screen("Calendar")
        .about(
            "A month of weekdays. A day's cut-off for orders is its close, unless some of its prices are known earlier.")
        .offer(
            Form.of("Set a closing time", Links.CALENDAR + "/hours")
                .saying("Moves that day's close, or opens a day that was shut.")
                .asking("Close at {closesAt} New York time on {date}?")
                .with(
                    Field.date("date", "Date"),
                    Field.text("closesAt", "Time in New York").value("13:00")),
            Form.of("Shut a day", Links.CALENDAR + "/closures")
                .saying(
                    "That day gets no fixing and no valuation, and its orders wait for the next.")
                .asking("Shut {date}?")
                .with(Field.date("date", "Date"))
                .dangerous())
        .add(
            Table.of("calendar", "", days)
                .filteredBy(Field.date("from", "From"))
                .column("Date", day -> Cell.text(day.date()))
                .column(
                    "Day",
                    day ->
                        Cell.text(
                            day.date()
                                .getDayOfWeek()
                                .getDisplayName(TextStyle.FULL, Locale.ENGLISH)))
                .column(
                    "Close in New York",
                    day ->
                        day.closesAt() == null
                            ? Cell.status("shut")
                            : Cell.text(HOUR.format(day.closesAt())))
                .column("Set by", day -> Cell.text(day.amended() ? "An operator" : "The exchange"))
                .minor());
  }

  @Allowed(ADMIN)
  @SameAsRoutes("PUT /v1/market/calendar/{date}")
  @PostMapping(Links.CALENDAR + "/hours")
  @ResponseBody
  FormResult setClose(
      Caller caller, @RequestParam @Nullable String date, @RequestParam @Nullable String closesAt) {
    CalendarAmendments.Day day =
        calendar.amend(
            caller, Fields.date("date", date), new CalendarAmendments.Request(null, closesAt));
    return FormResult.saying(
        "The closing time of "
            + day.date()
            + (day.approvalId() == null ? " is set." : " awaits another administrator."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("PUT /v1/market/calendar/{date}")
  @PostMapping(Links.CALENDAR + "/closures")
  @ResponseBody
  FormResult shut(Caller caller, @RequestParam @Nullable String date) {
    CalendarAmendments.Day day =
        calendar.amend(
            caller, Fields.date("date", date), new CalendarAmendments.Request(false, null));
    return FormResult.saying(
        day.date()
            + (day.approvalId() == null
                ? " is shut."
                : " is shut once another administrator approves."));
  }
}
