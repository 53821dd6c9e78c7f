package dev.mlv.console.pages.collateral;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.ApprovalForms;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.console.ui.Tone;
import dev.mlv.portfolio.RiskMeasure;
import dev.mlv.portfolio.Trade;
import dev.mlv.trading.rebalancing.Proposal;
import dev.mlv.trading.rebalancing.Rebalance;
import dev.mlv.trading.rebalancing.Rebalances;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** One proposal, with all that an approver weighs. */
@Controller
class RebalancePage {
  static final String PREVIEW = Links.REBALANCES + "/preview";

  /** A portfolio that sits on its limit may be over it by the solver's tolerance. */
  private static final double SHOWN_PRECISION = 5e-5;

  private record Comparison(String label, Function<Proposal.Profile, Cell> cell) {}

  private final Rebalances rebalances;
  private final Approvals approvals;

  RebalancePage(Rebalances rebalances, Approvals approvals) {
    this.rebalances = rebalances;
    this.approvals = approvals;
  }

  @Allowed(ADMIN)
  @SameAsRoutes("GET /v1/rebalances/preview")
  @GetMapping(PREVIEW)
  Screen preview() {
    return describe(
        new Screen("If it were rebalanced now").about("Nothing is stored or traded."),
        rebalances.preview(),
        Cell.status("preview"));
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/rebalances/{id}", "GET /v1/rebalances/{id}/proposal"})
  @GetMapping(Links.REBALANCES + "/{id}")
  Screen page(Caller caller, @PathVariable String id) {
    Rebalance rebalance = rebalances.get(id);
    Screen screen = new Screen("Rebalance of " + rebalance.date()).live();
    WholeLists.all(page -> approvals.list(Approval.Status.PENDING, page)).stream()
        .filter(approval -> approval.id().equals(rebalance.approval()))
        .forEach(
            approval ->
                screen
                    .about(
                        ApprovalForms.isOwn(approval, caller)
                            ? "You proposed it, so another administrator must approve it before the next close."
                            : "It awaits approval until the next close.")
                    .offer(ApprovalForms.of(approval, caller)));
    if (rebalance.failure() != null) {
      screen.add(
          Note.warning(
              "No proposal could be made, and the holdings stay as they were. "
                  + rebalance.failure()));
    }
    if (rebalance.unfilled() != null) {
      screen.add(
          Note.plain(
                  rebalance.unfilled().signum() == 0
                      ? "Every order was filled."
                      : Cell.dollars(rebalance.unfilled()).text() + " of its orders went unfilled.")
              .leadingTo("See the fills", Links.with(Links.FILLS, "batch", id)));
    }
    return rebalances
        .proposal(id)
        .map(proposal -> describe(screen, proposal, Cell.status(rebalance.status())))
        .orElse(screen);
  }

  static Cell risk(Proposal.Profile profile, double limit) {
    Double risk = profile.risk();
    return Cell.percent(risk, 2)
        .toned(risk != null && risk > limit + SHOWN_PRECISION ? Tone.WARNING : Tone.PLAIN);
  }

  static String limit(RiskMeasure measure, double limit) {
    return Cell.word(measure).text() + ", limit " + Cell.percent(limit, 2).text();
  }

  private static Screen describe(Screen screen, Proposal proposal, Cell status) {
    Proposal.Summary summary = proposal.summary();
    if (!summary.limitMet()) {
      screen.add(Note.warning("No portfolio meets the risk limit. This is the least risky one."));
    }
    List<Trade> trades =
        proposal.trades().stream().sorted(Comparator.comparing(Trade::value).reversed()).toList();
    return screen
        .add(
            new Figures()
                .add("Status", status, Cell.word(summary.strategy()).text() + " strategy")
                .add("Sells", Cell.wholeDollars(summary.sold()), "Prices of " + summary.date())
                .add(
                    "Buys",
                    Cell.wholeDollars(summary.bought()),
                    Counts.of(summary.tradeCount(), "trade") + " in all")
                .add(
                    "Turnover",
                    Cell.percent(summary.turnover(), 1),
                    "Of " + Cell.wholeDollars(summary.collateralValue()).text())
                .add(
                    "Expected cost",
                    Cell.dollars(summary.cost()),
                    "Cover before it " + Cell.cover(summary.cover()).text()))
        .add(comparison(summary), weights(proposal))
        .add(
            Table.of("trades", "Trades", trades)
                .column("Asset", trade -> AmountCells.asset(trade.symbol()))
                .column("Side", trade -> Cell.word(trade.side()))
                .column("Part", trade -> Cell.word(trade.source()))
                .minor()
                .number("Quantity", trade -> AmountCells.of(trade.symbol(), trade.quantity()))
                .minor()
                .number("Price", trade -> Cell.unitPrice(trade.price()))
                .minor()
                .number("Value", trade -> Cell.dollars(trade.value()))
                .whenEmpty("Nothing needs trading."));
  }

  private static Table<Comparison> comparison(Proposal.Summary summary) {
    List<Comparison> rows =
        List.of(
            new Comparison("Dividend part", profile -> Cell.percent(profile.dividendShare(), 2)),
            new Comparison("Its yield", profile -> Cell.percent(profile.dividendYield(), 2)),
            new Comparison(
                limit(summary.riskMeasure(), summary.riskLimit()),
                profile -> risk(profile, summary.riskLimit())),
            new Comparison("Whole pool's yield", profile -> Cell.percent(profile.poolYield(), 2)));
    return Table.of("profile", "Yield and risk", rows)
        .column("Measure", row -> Cell.text(row.label()))
        .number("Before", row -> row.cell().apply(summary.before()))
        .number("After", row -> row.cell().apply(summary.after()));
  }

  private static Table<Proposal.Weight> weights(Proposal proposal) {
    List<Proposal.Weight> weights =
        proposal.weights().stream()
            .sorted(
                Comparator.comparingDouble(weight -> -Math.abs(weight.after() - weight.before())))
            .toList();
    return Table.of("weights", "Weights, the largest changes first", weights)
        .column("Asset", weight -> AmountCells.asset(weight.asset()))
        .number("Before", weight -> Cell.percent(weight.before(), 2))
        .number("After", weight -> Cell.percent(weight.after(), 2))
        .number("Change", weight -> Cell.percent(weight.after() - weight.before(), 2).signed())
        .rowsPerPage(5);
  }
}
