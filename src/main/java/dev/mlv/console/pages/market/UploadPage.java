package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.Uploads;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.market.Adjustment;
import dev.mlv.market.ReadOption;
import dev.mlv.prices.imports.Backfills;
import dev.mlv.prices.imports.ImportReport;
import dev.mlv.prices.imports.MarketImport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** Brings in price history, from files or from a provider. */
@Controller
class UploadPage {
  private static final Form IMPORT =
      Form.of("Import", Links.UPLOAD)
          .titled("Files")
          .saying(
              "CSV, workbooks or archives of them. You see a preview first. What could move money waits for another administrator, and published fixings never change.")
          .previewed()
          .with(
              Field.of(Field.Kind.FILES, "prices", "Closes"),
              Field.of(Field.Kind.FILES, "dividends", "Dividends"),
              Field.of(Field.Kind.FILES, "splits", "Splits"),
              Field.of(Field.Kind.FILE, "instruments", "Instruments")
                  .hint("Each symbol's class. Without it, new symbols are stocks."),
              Field.of(Field.Kind.CHECKBOX, "asMembers", "Make new symbols members"))
          .withRare(
              List.of(
                  Field.text(ReadOption.SYMBOL.code(), "Symbol of a one-stock file"),
                  Field.text(ReadOption.COLUMN.code(), "Column of closes"),
                  Field.choiceOf(
                          ReadOption.ADJUSTED.code(),
                          "Closes are adjusted for",
                          List.of(
                              Adjustment.NONE, Adjustment.SPLITS, Adjustment.SPLITS_AND_DIVIDENDS))
                      .orElse("Detect"),
                  Field.choice(
                          ReadOption.ON_CONFLICT.code(),
                          "Of two closes, take the",
                          List.of("first", "last"))
                      .orElse("Neither: refuse"),
                  Field.text(ReadOption.EXCLUDE.code(), "Symbols to leave out"),
                  Field.text(ReadOption.CURRENCY.code(), "Currency of the prices"),
                  Field.text(ReadOption.UNITS_PER.code(), "Rates are units per"),
                  Field.text(ReadOption.TIME_ZONE.code(), "Time zone")))
          .withRare(Uploads.DIALECT);

  private final MarketImport imports;
  private final Backfills backfills;

  UploadPage(MarketImport imports, Backfills backfills) {
    this.imports = imports;
    this.backfills = backfills;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/market/backfills")
  @GetMapping(Links.UPLOAD)
  Screen page() {
    Screen screen = new Screen("Upload prices").live().add(IMPORT);
    if (!backfills.providers().isEmpty()) {
      screen.offer(
          Form.of("Fetch from a provider", Links.UPLOAD + "/backfills")
              .saying("Fetches history in the background. A quota can stretch that over hours.")
              .with(
                  Field.choice("provider", "Provider", backfills.providers()),
                  Field.date("from", "From"),
                  Field.text("symbols", "Symbols").hint("If empty, all members.")));
    }
    return screen.add(
        Table.batched("backfills", "Fetches from providers", backfills::list)
            .column("Provider", row -> Cell.text(row.provider()))
            .column("Status", row -> Cell.status(row.status()))
            .column("Period", row -> Cell.text(row.from() + " to " + row.through()))
            .minor()
            .number("Symbols", row -> Cell.text(row.symbolsDone() + " of " + row.symbols().size()))
            .number("Closes", row -> Cell.count(row.closes()))
            .minor()
            .column(
                "Remarks",
                row ->
                    Cell.prose(
                        row.fault() != null ? row.fault() : String.join(" ", row.warnings())))
            .whenEmpty("There has been none."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/uploads")
  @PostMapping(Links.UPLOAD)
  @ResponseBody
  FormResult upload(
      Caller caller,
      MultipartHttpServletRequest form,
      @RequestParam(defaultValue = "false") boolean asMembers,
      @RequestParam(defaultValue = "false") boolean dryRun) {
    ImportReport report =
        imports.upload(
            caller,
            new MarketImport.Upload(
                Uploads.files(form, "prices"),
                Uploads.files(form, "dividends"),
                Uploads.files(form, "splits"),
                Uploads.files(form, "instruments").stream().findFirst().orElse(null),
                Uploads.options(form),
                asMembers,
                dryRun));
    ImportReport.Counts closes = report.closes();
    List<FormResult.Detail> details = new ArrayList<>();
    report.readings().forEach(reading -> details.add(FormResult.Detail.of("Read as", reading)));
    details.add(
        FormResult.Detail.of(
            "Closes",
            String.format(
                Locale.ROOT,
                "%,d new, %,d corrected, %,d unchanged, %,d left to the guards, %,d left out",
                closes.added(),
                closes.corrected(),
                closes.unchanged(),
                closes.guarded(),
                closes.leftOut())));
    if (report.from() != null) {
      details.add(FormResult.Detail.of("Days changed", report.from() + " to " + report.through()));
    }
    details.add(FormResult.Detail.listing("New symbols", report.newSymbols()));
    details.add(FormResult.Detail.of("Corporate actions", report.actionsAdded() + " new"));
    if (!report.termsChanged().isEmpty()) {
      details.add(FormResult.Detail.listing("New terms", report.termsChanged()));
    }
    if (report.needApproval() > 0) {
      details.add(
          FormResult.Detail.of(
              "Needs approval", Cell.count(report.needApproval()).text() + " of these"));
    }
    if (!report.unconfirmed().isEmpty()) {
      details.add(FormResult.Detail.listing("No weight until approved", report.unconfirmed()));
    }
    report.warnings().forEach(warning -> details.add(FormResult.Detail.of("Warning", warning)));
    String outcome =
        report.approvalId() == null
            ? "Imported."
            : "Imported in part. The rest waits for another administrator.";
    return new FormResult(
        dryRun ? "Nothing is stored yet. Importing would do this:" : outcome,
        null,
        details,
        dryRun);
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/backfills")
  @PostMapping(Links.UPLOAD + "/backfills")
  @ResponseBody
  FormResult backfill(
      Caller caller,
      @RequestParam @Nullable String provider,
      @RequestParam @Nullable String symbols,
      @RequestParam @Nullable String from) {
    Backfills.Backfill queued =
        backfills.request(
            caller, new Backfills.Request(provider, MembersPage.symbols(symbols), from));
    return FormResult.saying(
        "Fetching "
            + Counts.of(queued.symbols().size(), "symbol")
            + " from "
            + queued.provider()
            + ".");
  }
}
