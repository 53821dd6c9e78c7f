package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.CoinSummary;
import dev.mlv.console.pages.Composition;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Facts;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.console.ui.Tone;
import dev.mlv.fixings.FixingSummary;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** The coin's history, and any fixing's basket. */
@Controller
class FixingsPage {
  private final Fixings fixings;
  private final CoinSummary summary;
  private final MarketData market;

  FixingsPage(Fixings fixings, CoinSummary summary, MarketData market) {
    this.fixings = fixings;
    this.summary = summary;
    this.market = market;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/mlv/fixings")
  @GetMapping(Links.FIXINGS)
  Screen history(@RequestParam @Nullable String to) {
    LocalDate last = Fields.optionalDate("to", to);
    List<FixingSummary> history = summary.fixings();
    Map<LocalDate, Double> changes = new HashMap<>();
    for (int i = 1; i < history.size(); i++) {
      changes.put(
          history.get(i).date(),
          AmountCells.ratio(history.get(i).price(), history.get(i - 1).price()) - 1);
    }
    List<FixingSummary> listed =
        WholeLists.reversed(history).stream()
            .filter(fixing -> last == null || !fixing.date().isAfter(last))
            .toList();
    return new Screen("Fixings")
        .about("One for each trading day. Open a date for its weights.")
        .add(CoinSummary.priceChart(history))
        .add(
            Table.of("fixings", "", listed)
                .filteredBy(Field.date("to", "Up to"))
                .column(
                    "Date",
                    fixing ->
                        Cell.text(fixing.date())
                            .linkedTo(Links.below(Links.FIXINGS, fixing.date())))
                .number("Price", fixing -> Cell.price(fixing.price()))
                .number("Change", fixing -> Cell.percent(changes.get(fixing.date()), 2).signed())
                .number("Members", fixing -> Cell.count(fixing.members()))
                .minor()
                .number("Weight without a close", fixing -> Cell.percent(fixing.missingWeight(), 2))
                .minor()
                .column("Remarks", FixingsPage::remarks)
                .minor()
                .whenEmpty("There is no fixing yet."));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes({"GET /v1/mlv/fixings/{date}/weights", "GET /v1/market/instruments"})
  @GetMapping(Links.FIXINGS + "/{date}")
  Screen fixing(@PathVariable String date, @RequestParam @Nullable String search) {
    LocalDate day = Fields.date("date", date);
    PublishedFixing fixing =
        fixings.on(day).orElseThrow(() -> Refusal.notFound("fixing on " + day));
    FixingSummary summary = fixing.summary();
    MarketSnapshot known = market.snapshot();
    List<PublishedFixing.Member> members =
        fixing.members().stream()
            .filter(member -> WholeLists.matches(member.symbol(), search))
            .sorted(Comparator.comparingDouble(PublishedFixing.Member::weight).reversed())
            .toList();
    return new Screen("Fixing of " + day)
        .add(
            new Figures()
                .add("Price", Cell.price(summary.price()), Cell.time(summary.observedAt()).text())
                .add("Members", Cell.count(summary.members()), "The dollar is one")
                .add("Window", Cell.count(summary.windowDays()), "Daily returns")
                .add(
                    "Without a close",
                    Cell.percent(summary.missingWeight(), 2),
                    "Of the basket's weight"))
        .add(
            Table.of("weights", "Weights", members)
                .filteredBy(Field.text("search", "Symbol"))
                .column("Asset", member -> AmountCells.asset(member.symbol()))
                .column(
                    "Class",
                    member ->
                        Composition.name(
                            known.instruments().classOf(fixing.assetOf(member, known))))
                .minor()
                .number("Weight", member -> Cell.percent(member.weight(), 3))
                .number("Close", member -> Cell.unitPrice(member.close()))
                .column(
                    "Close of",
                    member ->
                        Cell.text(member.closeDate())
                            .toned(member.closeDate().equals(day) ? Tone.PLAIN : Tone.WARNING))
                .minor())
        .add(
            new Facts("How it was made")
                .add("Anchor", Cell.word(summary.anchor()))
                .add("Budgets", Composition.describe(summary.course().inForce()))
                .add("Remarks", remarks(summary))
                .add("Version of the prices", Cell.text(summary.marketVersion()))
                .add("Hash of the inputs", Cell.code(summary.inputsHash())));
  }

  private static Cell remarks(FixingSummary fixing) {
    List<String> remarks = new ArrayList<>();
    if (fixing.weightsReused()) {
      remarks.add("Weights of " + fixing.weightsDate() + " reused.");
    }
    if (!fixing.fairValues().isEmpty()) {
      remarks.add("Fair values for " + String.join(", ", fixing.fairValues()) + ".");
    }
    return Cell.prose(String.join(" ", remarks));
  }
}
