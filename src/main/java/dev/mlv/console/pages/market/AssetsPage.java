package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.common.Asset;
import dev.mlv.common.Assets;
import dev.mlv.common.Coin;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Chart;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Filter;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.fixings.UnitOfAccount;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Any asset in dollars, beside the same asset in MLV. */
@Controller
class AssetsPage {
  private static final int SYMBOL_LENGTH_MAX = 64;

  private final UnitOfAccount unit;
  private final MarketData market;

  AssetsPage(UnitOfAccount unit, MarketData market) {
    this.unit = unit;
    this.market = market;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/mlv/real-values/{asset}")
  @GetMapping(Links.ASSETS)
  Screen page(@RequestParam @Nullable String asset) {
    String symbol =
        WholeLists.filter(asset) == null
            ? Assets.USD
            : Fields.text("asset", asset, SYMBOL_LENGTH_MAX).toUpperCase(Locale.ROOT);
    MarketSnapshot known = market.snapshot();
    Optional<Asset> found = market.labels().find(symbol).filter(named -> !named.equals(Coin.MLV));
    List<UnitOfAccount.RealValue> values =
        found.isPresent()
            ? WholeLists.all(page -> unit.realValues(symbol, null, null, page))
            : List.of();
    List<UnitOfAccount.RealValue> history = WholeLists.reversed(values);
    Screen screen =
        new Screen(symbol + " in dollars and in MLV")
            .about(
                "An asset's real value is its dollar price over the coin's. The charts allow for splits, and not for dividends.")
            .add(
                new Filter(
                    List.of(
                        Field.text("asset", "Asset")
                            .suggesting(known.lastDate().map(known::members).orElse(List.of())))));
    if (!values.isEmpty()) {
      LocalDate last = values.get(0).date();
      ToDoubleFunction<UnitOfAccount.RealValue> shares =
          day -> known.splitRatio(found.orElseThrow(), day.date(), last);
      screen.add(
          Chart.over("Price in dollars", Chart.Unit.DOLLARS, history, UnitOfAccount.RealValue::date)
              .line(symbol, day -> day.price().doubleValue() / shares.applyAsDouble(day))
              .chart(),
          Chart.over("Real value in MLV", Chart.Unit.MLV, history, UnitOfAccount.RealValue::date)
              .line(symbol, day -> day.realValue().doubleValue() / shares.applyAsDouble(day))
              .chart());
    }
    return screen.add(
        Table.of("values", "", values)
            .column("Date", day -> Cell.text(day.date()))
            .number("Price", day -> Cell.unitPrice(day.price()))
            .number(
                "In MLV",
                day ->
                    Cell.number(
                        day.realValue(), day.realValue().doubleValue() < 0.1 ? 6 : 4, "", ""))
            .number("Real return", day -> Cell.percent(day.realReturn(), 2).signed())
            .column("Source", day -> source(day.priceKind()))
            .minor()
            .whenEmpty("No fixing has a price for " + symbol + "."));
  }

  static Cell source(Mark.@Nullable Kind kind) {
    if (kind == null) {
      return Cell.NONE;
    }
    return kind == Mark.Kind.OWN ? Cell.text("Close") : Cell.status(kind);
  }
}
