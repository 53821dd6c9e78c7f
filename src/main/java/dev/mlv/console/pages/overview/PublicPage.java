package dev.mlv.console.pages.overview;

import dev.mlv.access.Anyone;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.CoinSummary;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.chain.ChainPage;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Chart;
import dev.mlv.console.ui.Facts;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.console.ui.Tone;
import dev.mlv.fixings.FixingSummary;
import dev.mlv.fixings.live.LiveValue;
import dev.mlv.fixings.live.LiveValues;
import dev.mlv.reserves.ReserveReport;
import dev.mlv.reserves.Reserves;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Shows anyone that the coin is backed. */
@Controller
class PublicPage {
  private static final String EXPLANATION =
      "The Maximum Likelihood Value (MLV) is the steadiest unit of account that a market's prices imply: "
          + "the basket of its assets, the dollar among them, whose real value is least likely to have moved. "
          + "One coin is one MLV, so it is stable against that market and not against the dollar. "
          + "Every coin is a claim on the collateral below, which is valued at each day's close.";

  private final CoinSummary summary;
  private final Reserves reserves;
  private final LiveValues live;
  private final ChainService chain;

  PublicPage(CoinSummary summary, Reserves reserves, LiveValues live, ChainService chain) {
    this.summary = summary;
    this.reserves = reserves;
    this.live = live;
    this.chain = chain;
  }

  @Anyone
  @SameAsRoutes({
    "GET /v1/mlv/fixings",
    "GET /v1/mlv/live",
    "GET /v1/reserves",
    "GET /v1/reserves/history",
    "GET /v1/chain"
  })
  @GetMapping("/")
  Screen page() {
    List<FixingSummary> history = summary.fixings();
    Optional<ReserveReport> report = reserves.latest();
    Screen screen =
        new Screen("The MLV coin, and what backs it")
            .in(Screen.Frame.PUBLIC)
            .about(EXPLANATION)
            .live();
    screen
        .add(summary.figures())
        .add(CoinSummary.priceChart(history))
        .add(summary.coverChart(), dollarChart(history));
    return screen.add(holdings(report), record(report, history));
  }

  private static Chart dollarChart(List<FixingSummary> history) {
    return Chart.over(
            "The dollar's real value, in MLV", Chart.Unit.MLV, history, FixingSummary::date)
        .line("One dollar", fixing -> 1 / fixing.price().doubleValue())
        .chart();
  }

  private static Table<ReserveReport.Position> holdings(Optional<ReserveReport> report) {
    BigDecimal total = report.map(day -> day.summary().collateralValue()).orElse(BigDecimal.ZERO);
    return Table.of(
            "holdings",
            "What the collateral holds",
            report.map(ReserveReport::positions).orElse(List.of()))
        .column("Asset", position -> Cell.text(position.asset()))
        .number("Quantity", position -> Cell.quantity(position.quantity()))
        .minor()
        .number("Value", position -> Cell.wholeDollars(position.value()))
        .number("Share", position -> Cell.percent(AmountCells.ratio(position.value(), total), 2))
        .rowsPerPage(8)
        .whenEmpty("Nothing yet: no coin has been minted.");
  }

  private Facts record(Optional<ReserveReport> report, List<FixingSummary> history) {
    Facts facts =
        new Facts("Check it yourself")
            .add("Last update", Cell.time(live.current().map(LiveValue::observedAt).orElse(null)));
    if (!history.isEmpty()) {
      FixingSummary last = history.get(history.size() - 1);
      facts
          .add("Assets in the basket", Cell.count(last.members()))
          .add("Hash of the fixing's inputs", Cell.shortCode(last.inputsHash()));
      if (last.weightsReused()) {
        facts.add("Weights reused from", Cell.text(last.weightsDate()).toned(Tone.WARNING));
      }
    }
    report
        .map(day -> day.summary().fairValued())
        .filter(symbols -> !symbols.isEmpty())
        .ifPresent(
            symbols ->
                facts.add(
                    "Priced by the operator",
                    Cell.text(String.join(", ", symbols)).toned(Tone.WARNING)));
    return chain.isOn()
        ? ChainPage.addContracts(facts, chain.contracts())
        : facts.add("Contracts", Cell.text("None: no chain is set up"));
  }
}
