package dev.mlv.console.pages.collateral;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.trading.orders.TradingSettings;
import dev.mlv.trading.rebalancing.Proposal;
import dev.mlv.trading.rebalancing.Rebalance;
import dev.mlv.trading.rebalancing.RebalanceSchedule;
import dev.mlv.trading.rebalancing.Rebalances;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class RebalancesPage {
  private final Rebalances rebalances;
  private final RebalanceSchedule schedule;

  RebalancesPage(Rebalances rebalances, RebalanceSchedule schedule) {
    this.rebalances = rebalances;
    this.schedule = schedule;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/rebalances", "GET /v1/rebalances/schedule"})
  @GetMapping(Links.REBALANCES)
  Screen page() {
    return new Screen("Rebalances")
        .about(
            schedule
                .next()
                .map(date -> "The next one is due on " + date + ".")
                .orElse("The first one is due on the base date."))
        .live()
        .offer(
            Form.of("Propose one now", Links.REBALANCES)
                .titled("Propose an extra rebalance?")
                .saying(
                    "It uses the last valuation's prices, and does not move the calendar. Nothing is traded until another administrator approves it, unless the setting "
                        + TradingSettings.AUTO_APPROVE.name()
                        + " is on."))
        .add(
            Table.batched("rebalances", "Proposed so far", rebalances::list)
                .link("Preview one at today's prices", RebalancePage.PREVIEW)
                .column(
                    "Date",
                    rebalance ->
                        Cell.text(rebalance.date())
                            .linkedTo(Links.below(Links.REBALANCES, rebalance.id())))
                .column("Status", rebalance -> Cell.status(rebalance.status()))
                .column(
                    "Occasion",
                    rebalance -> Cell.text(rebalance.scheduled() ? "Scheduled" : "Extra"))
                .minor()
                .number("Trades", figure(summary -> Cell.count(summary.tradeCount())))
                .minor()
                .number("Turnover", figure(summary -> Cell.percent(summary.turnover(), 1)))
                .number("Expected cost", figure(summary -> Cell.dollars(summary.cost())))
                .minor()
                .number(
                    "Dividend part",
                    figure(summary -> Cell.percent(summary.after().dividendShare(), 1)))
                .minor()
                .number(
                    "Its risk",
                    figure(summary -> RebalancePage.risk(summary.after(), summary.riskLimit())))
                .minor()
                .whenEmpty("No rebalance has been proposed yet."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/rebalances")
  @PostMapping(Links.REBALANCES)
  ResponseEntity<String> start(Caller caller, IdempotentCall call) {
    return call.once(
        HttpStatus.OK,
        "",
        () -> FormResult.goTo(Links.below(Links.REBALANCES, rebalances.start(caller).id())));
  }

  private static Function<Rebalance, Cell> figure(Function<Proposal.Summary, Cell> cell) {
    return rebalance -> Optional.ofNullable(rebalance.summary()).map(cell).orElse(Cell.NONE);
  }
}
