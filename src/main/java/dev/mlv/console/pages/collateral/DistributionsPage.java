package dev.mlv.console.pages.collateral;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.distribution.Distribution;
import dev.mlv.distribution.DistributionHistory;
import dev.mlv.distribution.Distributions;
import dev.mlv.distribution.ReturnPeriod;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** What the next distribution would share, and what past ones did. */
@Controller
class DistributionsPage {
  private final Distributions distributions;
  private final DistributionHistory history;
  private final Reserves reserves;
  private final AccountNames names;

  DistributionsPage(
      Distributions distributions,
      DistributionHistory history,
      Reserves reserves,
      AccountNames names) {
    this.distributions = distributions;
    this.history = history;
    this.reserves = reserves;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/distributions", "GET /v1/distributions/preview"})
  @GetMapping(Links.DISTRIBUTIONS)
  Screen page() {
    Screen screen =
        new Screen("Distributions")
            .about(
                "Returns are shared on each rebalancing date, in new coins. All amounts are in coins.");
    if (reserves.latestSummary().isPresent()) {
      Distribution preview = distributions.preview();
      screen.add(figures(preview, "If shared now"));
    }
    return screen.add(
        Table.batched("distributions", "Past distributions", history::list)
            .column(
                "Date",
                row -> Cell.text(row.date()).linkedTo(Links.below(Links.DISTRIBUTIONS, row.date())))
            .column("Outcome", row -> Cell.status(row.outcome()))
            .number("Shared", row -> Cell.coins(row.shared()))
            .number("Holders", row -> Cell.coins(row.holders()))
            .minor()
            .number("Operator", row -> Cell.coins(row.operator()))
            .minor()
            .number("Portfolio", row -> Cell.coins(row.portfolio()))
            .minor()
            .number("Carried forward", row -> Cell.coins(row.carriedForward()))
            .minor()
            .number("Cover after", row -> Cell.cover(row.coverAfter()))
            .minor()
            .whenEmpty("There has been none yet."));
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/distributions", "GET /v1/payouts"})
  @GetMapping(Links.DISTRIBUTIONS + "/{date}")
  Screen one(Caller caller, @PathVariable String date) {
    LocalDate day = Fields.date("date", date);
    Distribution made =
        WholeLists.all(history::list).stream()
            .filter(row -> row.date().equals(day))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("distribution on " + day));
    Function<@Nullable String, Cell> name = names.cells();
    return new Screen("Distribution of " + day)
        .about(
            "All amounts are in coins, at a price of "
                + Cell.price(made.price()).text()
                + ". The share of coins that are parked, or at unproven addresses, stays in the pool.")
        .add(figures(made, "Shared"))
        .add(periods(made))
        .add(
            Table.batched("payouts", "Payouts", page -> history.payouts(caller, null, day, page))
                .column("Client", payout -> name.apply(payout.account()))
                .number(
                    "Share of holding time",
                    payout ->
                        Cell.percent(
                            AmountCells.ratio(payout.coinSeconds(), made.coinSeconds()), 2))
                .number("Coins", payout -> Cell.coins(payout.coins()))
                .whenEmpty("Nobody was paid."));
  }

  private static Table<ReturnPeriod> periods(Distribution made) {
    return Table.of("periods", "Periods whose return it is", made.periods())
        .column("Ended", period -> Cell.text(TradingCalendar.dateAtExchange(period.end())))
        .number("Brought forward", period -> Cell.coins(period.broughtForward()))
        .minor()
        .number("Earned", period -> Cell.coins(period.earned()))
        .minor()
        .number("Shared", period -> Cell.coins(period.shared()))
        .number("Carried forward", period -> Cell.coins(period.carriedForward()))
        .whenEmpty("This distribution was made before returns were kept by period.");
  }

  private static Figures figures(Distribution row, String label) {
    return new Figures()
        .add(label, Cell.coins(row.shared()), reason(row))
        .add("To holders", Cell.coins(row.holders()), Counts.of(row.holderCount(), "account"))
        .add(
            "To the operator",
            Cell.coins(row.operator()),
            Cell.coins(row.portfolio()).text() + " stay in the pool")
        .add(
            "Carried forward",
            Cell.coins(row.carriedForward()),
            row.carriedForward().signum() < 0
                ? "A loss, to be made good first"
                : "Left for a later date")
        .add(
            "Cover after",
            Cell.cover(row.coverAfter()),
            "Target " + Cell.percent(row.targetCover(), 1).text());
  }

  private static String reason(Distribution row) {
    return switch (row.outcome()) {
      case IN_FULL -> "All of the return";
      case DOWN_TO_TARGET -> "Down to the target cover";
      case NO_RETURN -> "There is no gain to share";
      case BELOW_TARGET -> "Cover is not above its target";
      case NO_HOLDERS -> "Nobody held coins";
      case UNPRICED -> "The collateral's value is in doubt";
    };
  }
}
