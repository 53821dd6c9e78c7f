package dev.mlv.console.pages.accounting;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.accounting.AccountLine;
import dev.mlv.accounting.Attribution;
import dev.mlv.accounting.Income;
import dev.mlv.accounting.JournalReport;
import dev.mlv.accounting.Reports;
import dev.mlv.accounting.TrialBalance;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Filter;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.console.ui.Tone;
import dev.mlv.http.Downloads;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The trial balance, the journal, income, and why the surplus changed. */
@Controller
class BooksPages {
  private static final int ROWS = 50;
  private static final Filter PERIOD =
      new Filter(List.of(Field.date("from", "From"), Field.date("to", "Up to")));

  private final Reports reports;

  BooksPages(Reports reports) {
    this.reports = reports;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/reports/trial-balance")
  @GetMapping(Links.TRIAL_BALANCE)
  Screen trialBalance(@RequestParam @Nullable String date) {
    return screen(
        "Trial balance",
        new Filter(List.of(Field.date("date", "Date"))),
        screen -> {
          TrialBalance report = reports.trialBalance(date);
          screen
              .about(
                  "Each account's balance at the end of "
                      + report.date()
                      + ", with assets and coins at that day's prices.")
              .add(
                  new Figures()
                      .add(
                          "Debits",
                          Cell.dollars(report.totalDebit()),
                          "Credits " + Cell.dollars(report.totalCredit()).text())
                      .add(
                          "Collateral",
                          Cell.dollars(report.collateralValue()),
                          "The pool's accounts")
                      .add(
                          "Coins in issue",
                          Cell.dollars(report.coinsValue()),
                          "At the day's fixing")
                      .add(
                          "Reserve report",
                          report.agreesWithReserves()
                              ? Cell.text("Agrees")
                              : Cell.text("Differs").toned(Tone.BAD),
                          "Of the same day"))
              .add(
                  withAccounts(
                          Table.of("accounts", "Accounts", report.items()), Function.identity())
                      .link(
                          "Download as CSV",
                          Links.with(Links.TRIAL_BALANCE + ".csv", "date", report.date())));
        });
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/reports/journal")
  @GetMapping(Links.JOURNAL)
  Screen journal(@RequestParam @Nullable String from, @RequestParam @Nullable String to) {
    return screen(
        "Journal",
        PERIOD,
        screen -> {
          JournalReport report = reports.journal(from, to);
          Table<JournalReport.Line> lines =
              Table.of("lines", "Entries", report.items())
                  .column("Date", line -> Cell.text(line.date()))
                  .column("Activity", line -> Cell.word(line.activity()));
          screen
              .about(
                  "One entry for each activity of each trading day, from %s to %s."
                      .formatted(report.from(), report.to()))
              .add(
                  withAccounts(lines, JournalReport.Line::posting)
                      .link("Download as CSV", csv(Links.JOURNAL, report.from(), report.to())));
        });
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/reports/income")
  @GetMapping(Links.INCOME)
  Screen income(@RequestParam @Nullable String from, @RequestParam @Nullable String to) {
    return screen(
        "Income",
        PERIOD,
        screen -> {
          Income report = reports.income(from, to);
          screen
              .about(
                  "What the pool earned and spent from %s to %s, apart from changes in prices."
                      .formatted(report.from(), report.to()))
              .add(
                  Table.of("months", "By month", report.items())
                      .link("Download as CSV", csv(Links.INCOME, report.from(), report.to()))
                      .column("Month", row -> Cell.text(row.month()))
                      .number("Dividends, gross", row -> Cell.dollars(row.dividendsGross()))
                      .number("Tax withheld", row -> Cell.dollars(row.taxWithheld()))
                      .minor()
                      .number("Interest", row -> Cell.dollars(row.interest()))
                      .minor()
                      .number("Fees earned", row -> Cell.dollars(row.fees()))
                      .minor()
                      .number("Trading costs", row -> Cell.dollars(row.tradingCosts()))
                      .minor()
                      .number("Charges", row -> Cell.dollars(row.charges()))
                      .minor()
                      .number("Net", row -> Cell.dollars(row.net())));
        });
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/reports/attribution")
  @GetMapping(Links.ATTRIBUTION)
  Screen attribution(@RequestParam @Nullable String from, @RequestParam @Nullable String to) {
    return screen(
        "Attribution",
        PERIOD,
        screen -> {
          Attribution report = reports.attribution(from, to);
          screen
              .about("Why the surplus changed. All amounts are in coins.")
              .add(
                  new Figures()
                      .add(
                          "Surplus before",
                          Cell.coins(report.surplusBefore()),
                          "At the end of " + report.from())
                      .add(
                          "Change",
                          Cell.coins(report.surplusAfter().subtract(report.surplusBefore()))
                              .signed(),
                          "The sum of the causes")
                      .add(
                          "Surplus after",
                          Cell.coins(report.surplusAfter()),
                          "At the end of " + report.to()))
              .add(
                  Table.of("causes", "Causes", List.copyOf(report.causes().entrySet()))
                      .link("Download as CSV", csv(Links.ATTRIBUTION, report.from(), report.to()))
                      .column("Cause", cause -> Cell.word(cause.getKey()))
                      .number("Coins", cause -> Cell.coins(cause.getValue()).signed()));
        });
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/reports/trial-balance")
  @GetMapping(Links.TRIAL_BALANCE + ".csv")
  ResponseEntity<String> trialBalanceCsv(@RequestParam @Nullable String date) {
    return Downloads.csv("trial-balance.csv", reports.trialBalance(date).csv());
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/reports/journal")
  @GetMapping(Links.JOURNAL + ".csv")
  ResponseEntity<String> journalCsv(
      @RequestParam @Nullable String from, @RequestParam @Nullable String to) {
    return Downloads.csv("journal.csv", reports.journal(from, to).csv());
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/reports/income")
  @GetMapping(Links.INCOME + ".csv")
  ResponseEntity<String> incomeCsv(
      @RequestParam @Nullable String from, @RequestParam @Nullable String to) {
    return Downloads.csv("income.csv", reports.income(from, to).csv());
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/reports/attribution")
  @GetMapping(Links.ATTRIBUTION + ".csv")
  ResponseEntity<String> attributionCsv(
      @RequestParam @Nullable String from, @RequestParam @Nullable String to) {
    return Downloads.csv("attribution.csv", reports.attribution(from, to).csv());
  }

  private Screen screen(String title, Filter dates, Consumer<Screen> content) {
    Screen screen = new Screen(title);
    if (!reports.hasDays()) {
      return screen.add(Note.plain("The books start when the next trading day ends."));
    }
    content.accept(screen.add(dates));
    return screen;
  }

  private static <T> Table<T> withAccounts(Table<T> table, Function<T, AccountLine> line) {
    return table
        .rowsPerPage(ROWS)
        .column("Number", row -> Cell.text(line.apply(row).number()))
        .minor()
        .column("Account", row -> Cell.text(line.apply(row).account()))
        .number("Debit", row -> side(line.apply(row).debit()))
        .number("Credit", row -> side(line.apply(row).credit()))
        .whenEmpty("Nothing is booked.");
  }

  private static Cell side(BigDecimal dollars) {
    return dollars.signum() == 0 ? Cell.NONE : Cell.dollars(dollars);
  }

  private static String csv(String page, LocalDate from, LocalDate to) {
    return Links.with(Links.with(page + ".csv", "from", from), "to", to);
  }
}
