package dev.mlv.console.pages.collateral;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.CoinSummary;
import dev.mlv.console.pages.Composition;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Chart;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.issuance.DailyFlows;
import dev.mlv.reserves.ReserveReport;
import dev.mlv.reserves.ReserveSummary;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.rebalancing.Rebalances;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Positions against their targets, risk against its limit, and what the pool has earned. */
@Controller
class CollateralPage {
  /** One asset that is held, or aimed at, or both. */
  private record Holding(
      String asset,
      ReserveReport.@Nullable Position position,
      double weight,
      @Nullable Double target) {
    @Nullable Double drift() {
      return target == null ? null : weight - target;
    }

    Cell held(Function<ReserveReport.Position, Cell> cell) {
      return position == null ? Cell.NONE : cell.apply(position);
    }
  }

  private final Reserves reserves;
  private final Rebalances rebalances;
  private final CoinSummary summary;
  private final DailyFlows flows;
  private final Composition composition;

  CollateralPage(
      Reserves reserves,
      Rebalances rebalances,
      CoinSummary summary,
      DailyFlows flows,
      Composition composition) {
    this.reserves = reserves;
    this.rebalances = rebalances;
    this.summary = summary;
    this.flows = flows;
    this.composition = composition;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({
    "GET /v1/reserves",
    "GET /v1/rebalances/{id}/proposal",
    "GET /v1/mints",
    "GET /v1/capital"
  })
  @GetMapping(Links.COLLATERAL)
  Screen page(@RequestParam @Nullable String search, Locale locale) {
    Optional<ReserveReport> report = reserves.latest();
    Optional<Rebalances.PoolRisk> poolRisk = rebalances.poolRisk();
    List<ReserveSummary> valuations = summary.valuations();
    List<Growth> growth =
        Growth.of(
            valuations, valuations.isEmpty() ? List.of() : flows.since(valuations.get(0).date()));
    Map<String, Double> targets = poolRisk.map(Rebalances.PoolRisk::targets).orElse(Map.of());
    List<Holding> holdings = report.map(day -> holdings(day, targets)).orElse(List.of());
    Screen screen =
        new Screen("Collateral")
            .about(
                report
                    .map(
                        day ->
                            "As "
                                + day.summary().date()
                                + " left it. Targets are those of the last rebalance.")
                    .orElse("It has not been valued yet."))
            .add(figures(report, poolRisk, growth))
            .add(
                Chart.over(
                        "Performance, net of money in and out",
                        Chart.Unit.RATIO,
                        growth,
                        Growth::date)
                    .line("In MLV", Growth::inMlv)
                    .line("In dollars", Growth::inDollars)
                    .chart());
    screen.add(composition.byClass(), composition.rules());
    composition.byCurrency(summary.reader(null, locale)).ifPresent(screen::add);
    return screen.add(
        Table.of(
                "positions",
                "Positions",
                holdings.stream()
                    .filter(holding -> WholeLists.matches(holding.asset(), search))
                    .toList())
            .filteredBy(Field.text("search", "Symbol"))
            .column("Asset", holding -> AmountCells.asset(holding.asset()))
            .column(
                "Class",
                holding -> holding.held(position -> Composition.name(position.assetClass())))
            .minor()
            .number(
                "Quantity",
                holding ->
                    holding.held(position -> AmountCells.of(position.asset(), position.quantity())))
            .minor()
            .number("Price", holding -> holding.held(position -> Cell.unitPrice(position.price())))
            .minor()
            .number(
                "Value", holding -> holding.held(position -> Cell.wholeDollars(position.value())))
            .number("In dividend part", holding -> holding.held(CollateralPage::dividendPart))
            .minor()
            .number("Weight", holding -> Cell.percent(holding.weight(), 2))
            .number("Target", holding -> Cell.percent(holding.target(), 2))
            .number("Drift", holding -> Cell.percent(holding.drift(), 2).signed())
            .minor()
            .whenEmpty("The pool is empty."));
  }

  private static Figures figures(
      Optional<ReserveReport> report, Optional<Rebalances.PoolRisk> poolRisk, List<Growth> growth) {
    Optional<Growth> now = growth.stream().reduce((earlier, later) -> later);
    String since = growth.isEmpty() ? "No history yet" : "Since " + growth.get(0).date();
    return new Figures()
        .add(
            "Value",
            report.map(day -> Cell.wholeDollars(day.summary().collateralValue())).orElse(Cell.NONE),
            "Cover "
                + report.map(day -> Cell.cover(day.summary().cover())).orElse(Cell.NONE).text())
        .add(
            "Dividend part",
            poolRisk.map(pool -> Cell.percent(pool.profile().dividendShare(), 1)).orElse(Cell.NONE),
            poolRisk
                .map(
                    pool ->
                        "Yields "
                            + Cell.percent(pool.profile().dividendYield(), 2).text()
                            + " a year")
                .orElse("Of the collateral"))
        .add(
            "Its risk",
            poolRisk
                .map(pool -> RebalancePage.risk(pool.profile(), pool.riskLimit()))
                .orElse(Cell.NONE),
            poolRisk
                .map(pool -> RebalancePage.limit(pool.riskMeasure(), pool.riskLimit()))
                .orElse("Nothing is held"))
        .add(
            "Return in MLV",
            now.map(day -> Cell.percent(day.inMlv() - 1, 2).signed()).orElse(Cell.NONE),
            since)
        .add(
            "Return in dollars",
            now.map(day -> Cell.percent(day.inDollars() - 1, 2).signed()).orElse(Cell.NONE),
            since);
  }

  private static List<Holding> holdings(ReserveReport report, Map<String, Double> targets) {
    Map<String, Holding> holdings = new LinkedHashMap<>();
    for (ReserveReport.Position position : report.positions()) {
      double weight = AmountCells.ratio(position.value(), report.summary().collateralValue());
      Double target = targets.isEmpty() ? null : targets.getOrDefault(position.asset(), 0.0);
      holdings.put(position.asset(), new Holding(position.asset(), position, weight, target));
    }
    targets.forEach(
        (asset, target) -> holdings.putIfAbsent(asset, new Holding(asset, null, 0, target)));
    return List.copyOf(holdings.values());
  }

  private static Cell dividendPart(ReserveReport.Position position) {
    return position.dividendQuantity().signum() == 0
        ? Cell.NONE
        : Cell.percent(AmountCells.ratio(position.dividendQuantity(), position.quantity()), 0);
  }
}
