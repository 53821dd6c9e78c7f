package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.Composition;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.Uploads;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.universe.Members;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** The universe against which the coin is stable. */
@Controller
class MembersPage {
  private static final Pattern SEPARATORS = Pattern.compile("[,;\\s]+");
  private static final Field SYMBOLS =
      Field.text("symbols", "Symbols").hint("Separated by commas or spaces.");
  private static final Field FROM =
      Field.date("from", "From").hint("If empty, the next trading day.");

  private static final Form ADD =
      Form.of("Add", Links.MEMBERS + "/add")
          .titled("Add members")
          .saying("Each gets a weight once it has enough history. The coin's price does not jump.")
          .asking("Add {symbols} to the universe?")
          .with(SYMBOLS, FROM);
  private static final Form RETIRE =
      Form.of("Retire", Links.MEMBERS + "/retire")
          .titled("Retire members")
          .saying(
              "They lose their weight in the coin. They are still priced, since the pool or a client may hold them.")
          .asking("Retire {symbols}?")
          .with(SYMBOLS, FROM)
          .dangerous();
  private static final Form LOAD =
      Form.of("Load a list", Links.MEMBERS + "/load")
          .saying(
              "Makes the list the whole universe: every member that is not on it is retired. You see a preview first.")
          .previewed()
          .with(Field.of(Field.Kind.FILE, "members", "List of symbols"), FROM)
          .withRare(Uploads.DIALECT);

  private final Members members;

  MembersPage(Members members) {
    this.members = members;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/market/instruments")
  @GetMapping(Links.MEMBERS)
  Screen page(@RequestParam @Nullable String search, @RequestParam @Nullable String date) {
    LocalDate day = Fields.optionalDate("date", date);
    List<Members.Instrument> instruments =
        WholeLists.all(page -> members.list(day, null, WholeLists.filter(search), page));
    return new Screen("Members")
        .about("The assets against which the coin is stable, and the others that have prices.")
        .offer(ADD, RETIRE, LOAD)
        .add(
            Table.of("members", "", instruments)
                .filteredBy(Field.text("search", "Symbol"), Field.date("date", "On"))
                .column("Asset", row -> AmountCells.asset(row.symbol()))
                .column("Class", row -> Composition.name(row.assetClass()))
                .column(
                    "Standing",
                    row ->
                        !row.confirmed()
                            ? Cell.status("unconfirmed")
                            : row.member() ? Cell.text("Member") : Cell.status("not-a-member"))
                .number("Price", row -> Cell.unitPrice(row.price()))
                .column("Source", row -> AssetsPage.source(row.priceKind()))
                .whenEmpty("No prices have been loaded."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/members/add")
  @PostMapping(Links.MEMBERS + "/add")
  @ResponseBody
  FormResult add(
      Caller caller, @RequestParam @Nullable String symbols, @RequestParam @Nullable String from) {
    return describe(members.add(caller, symbols(symbols), Fields.optionalDate("from", from)));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/members/retire")
  @PostMapping(Links.MEMBERS + "/retire")
  @ResponseBody
  FormResult retire(
      Caller caller, @RequestParam @Nullable String symbols, @RequestParam @Nullable String from) {
    return describe(members.retire(caller, symbols(symbols), Fields.optionalDate("from", from)));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/members/load")
  @PostMapping(Links.MEMBERS + "/load")
  @ResponseBody
  FormResult load(
      Caller caller,
      MultipartHttpServletRequest form,
      @RequestParam @Nullable String from,
      @RequestParam(defaultValue = "false") boolean dryRun) {
    return describe(
        members.load(
            caller,
            Uploads.file(form, "members"),
            Uploads.options(form),
            Fields.optionalDate("from", from),
            dryRun));
  }

  static @Nullable List<String> symbols(@Nullable String typed) {
    return typed == null
        ? null
        : SEPARATORS.splitAsStream(typed).filter(symbol -> !symbol.isEmpty()).toList();
  }

  private static FormResult describe(Members.Outcome outcome) {
    String message =
        "From %s the universe %s %s."
            .formatted(
                outcome.from(),
                outcome.dryRun()
                    ? "would have"
                    : outcome.approvalId() == null
                        ? "has"
                        : "will have, once another administrator approves,",
                Counts.of(outcome.members(), "member"));
    return new FormResult(
        message,
        null,
        List.of(
            FormResult.Detail.listing("Added", outcome.added()),
            FormResult.Detail.listing("Retired", outcome.retired()),
            FormResult.Detail.listing("Without a price", outcome.unpriced())),
        outcome.dryRun());
  }
}
