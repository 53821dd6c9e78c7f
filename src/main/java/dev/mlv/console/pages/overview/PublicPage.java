package dev.mlv.console.pages.overview;

import dev.mlv.access.Anyone;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.common.Currency;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.CoinSummary;
import dev.mlv.console.pages.Composition;
import dev.mlv.console.pages.ReaderCurrency;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.chain.ChainPage;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Chart;
import dev.mlv.console.ui.Facts;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Filter;
import dev.mlv.console.ui.Note;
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
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Shows anyone that the coin is backed. */
@Controller
class PublicPage {
  private static final String EXPLANATION =
      "The Maximum Likelihood Value (MLV) is the steadiest unit of account that market prices imply: "
          + "the basket of assets whose real value is least likely to have moved. "
          + "One coin is one MLV, so it is stable against that basket, and not against the dollar or any one currency. "
          + "Every coin is a claim on the collateral below, which is valued at each day's close.";

  private static final String COMPOSITION =
      "The collateral has a part that follows the basket, and may have a part in stocks that pay dividends. So its shares differ from the basket's.";

  private final CoinSummary summary;
  private final Reserves reserves;
  private final LiveValues live;
  private final ChainService chain;
  private final Composition composition;

  PublicPage(
      CoinSummary summary,
      Reserves reserves,
      LiveValues live,
      ChainService chain,
      Composition composition) {
    this.summary = summary;
    this.reserves = reserves;
    this.live = live;
    this.chain = chain;
    this.composition = composition;
  }

  @Anyone
  @SameAsRoutes({
    "GET /v1/mlv/fixings",
    "GET /v1/mlv/fixings/{date}/weights",
    "GET /v1/mlv/live",
    "GET /v1/mlv/rules",
    "GET /v1/reserves",
    "GET /v1/reserves/history",
    "GET /v1/chain"
  })
  @GetMapping("/")
  Screen page(@RequestParam @Nullable String currency, Locale locale) {
    ReaderCurrency reader = summary.reader(currency, locale);
    List<FixingSummary> history = summary.fixings();
    Optional<ReserveReport> report = reserves.latest();
    Screen screen =
        new Screen("The MLV coin, and what backs it")
            .in(Screen.Frame.PUBLIC)
            .about(EXPLANATION)
            .live();
    if (reader.choices().size() > 1) {
      List<String> codes = reader.choices().stream().map(Currency::code).toList();
      screen.add(
          new Filter(
              List.of(
                  Field.choice("currency", "Show the price in", codes).value(reader.currency()))));
    }
    screen
        .add(summary.figures(reader))
        .add(CoinSummary.priceChart(history, reader))
        .add(summary.coverChart(), realValueChart(history, reader))
        .add(composition.byClass(), composition.rules())
        .add(Note.plain(COMPOSITION));
    composition.byCurrency(reader).ifPresent(screen::add);
    return screen.add(holdings(report), record(report, history));
  }

  private static Chart realValueChart(List<FixingSummary> history, ReaderCurrency reader) {
    String unit = reader.isDollar() ? "dollar" : reader.currency().code();
    return Chart.over(
            "The real value of one " + unit + ", in MLV",
            Chart.Unit.MLV,
            history,
            FixingSummary::date)
        .line(
            "One " + unit,
            fixing -> {
              Double price = reader.convert(fixing.price(), fixing.date());
              return price == null ? null : 1 / price;
            })
        .chart();
  }

  private static Table<ReserveReport.Position> holdings(Optional<ReserveReport> report) {
    BigDecimal total = report.map(day -> day.summary().collateralValue()).orElse(BigDecimal.ZERO);
    return Table.of(
            "holdings",
            "What the collateral holds",
            report.map(ReserveReport::positions).orElse(List.of()))
        .column("Asset", position -> Cell.text(position.asset()))
        .number("Quantity", position -> AmountCells.of(position.asset(), position.quantity()))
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
