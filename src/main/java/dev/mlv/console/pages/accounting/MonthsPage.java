package dev.mlv.console.pages.accounting;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.accounting.months.MonthlyReserves;
import dev.mlv.accounting.months.Months;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Facts;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.http.Downloads;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** The monthly reserve reports, and closing a month. */
@Controller
class MonthsPage {
  private final Months months;

  MonthsPage(Months months) {
    this.months = months;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/reports/months")
  @GetMapping(Links.MONTHS)
  Screen page() {
    return new Screen("Monthly reports")
        .about(
            "Each month's reserve report is public. Two administrators close the month, which fixes its report for good.")
        .add(
            Table.of("months", "", months.list())
                .column(
                    "Month",
                    row -> Cell.text(row.month()).linkedTo(Links.below(Links.MONTHS, row.month())))
                .column("Status", row -> Cell.word(row.status()))
                .forms(row -> row.closable() ? List.of(closing(row)) : List.of())
                .whenEmpty("There has been no valuation yet."));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/reports/reserves/{month}")
  @GetMapping(Links.MONTHS + "/{month}")
  Screen one(@PathVariable String month) {
    MonthlyReserves report = months.report(month);
    MonthlyReserves.Day end = report.monthEnd();
    Screen screen =
        new Screen("Reserves of " + report.month())
            .about(
                report.closedAt() == null
                    ? "The month is open, so this report may still change."
                    : "Closed at " + Cell.time(report.closedAt()).text() + ".")
            .add(
                new Figures()
                    .add("Collateral", Cell.dollars(end.collateralValue()), "On " + end.date())
                    .add(
                        "Coins in issue",
                        Cell.dollars(end.coinsValue()),
                        Cell.coins(end.supply()).text() + " coins")
                    .add("Surplus", Cell.dollars(end.surplus()), "Collateral less the coins' value")
                    .add(
                        "Cover",
                        Cell.cover(end.cover()),
                        "Lowest in the month " + Cell.cover(report.lowestCover()).text()))
            .add(
                Table.of("days", "Each day", report.days())
                    .link(
                        "Download as CSV",
                        Links.below(Links.MONTHS, report.month(), "reserves.csv"))
                    .column("Date", day -> Cell.text(day.date()))
                    .number("Price", day -> Cell.price(day.price()))
                    .minor()
                    .number("Coins' value", day -> Cell.dollars(day.coinsValue()))
                    .number("Collateral", day -> Cell.dollars(day.collateralValue()))
                    .number("Cover", day -> Cell.cover(day.cover())))
            .add(
                Table.of("positions", "Positions on " + end.date(), report.positions())
                    .column("Asset", held -> Cell.text(held.asset()))
                    .number("Quantity", held -> AmountCells.of(held.asset(), held.quantity()))
                    .number("Price", held -> Cell.unitPrice(held.price()))
                    .minor()
                    .number("Value", held -> Cell.dollars(held.value())));
    if (!report.receivables().isEmpty()) {
      Facts due = new Facts("Dividends receivable");
      report
          .receivables()
          .forEach(
              (currency, amount) -> due.add(currency, Cell.number(amount, amount.scale(), "", "")));
      screen.add(due);
    }
    return screen.add(Note.plain(report.notice()));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/reports/reserves/{month}")
  @GetMapping(Links.MONTHS + "/{month}/reserves.csv")
  ResponseEntity<String> download(@PathVariable String month) {
    MonthlyReserves report = months.report(month);
    return Downloads.csv("reserves-" + report.month() + ".csv", report.csv());
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/reports/months/{month}/close")
  @PostMapping(Links.MONTHS + "/{month}/close")
  @ResponseBody
  FormResult close(Caller caller, @PathVariable String month) {
    return FormResult.awaiting(months.requestClosing(caller, month));
  }

  private static Form closing(Months.Month row) {
    return Form.of("Close", Links.below(Links.MONTHS, row.month(), "close"))
        .titled("Close " + row.month())
        .saying(
            "Fixes the month's public report for good. Later corrections go into the open month. Another administrator must approve.");
  }
}
