package dev.mlv.console.pages;

import dev.mlv.common.PageRequest;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Chart;
import dev.mlv.console.ui.Figures;
import dev.mlv.controls.Settings;
import dev.mlv.fixings.FixingSummary;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.live.LiveValue;
import dev.mlv.fixings.live.LiveValues;
import dev.mlv.marketdata.MarketData;
import dev.mlv.reserves.ReserveSummary;
import dev.mlv.reserves.Reserves;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The coin's figures and charts, which the public page and the overview have in common. */
@Component
public class CoinSummary {
  private final Fixings fixings;
  private final LiveValues live;
  private final Reserves reserves;
  private final Settings settings;
  private final MarketData market;

  CoinSummary(
      Fixings fixings, LiveValues live, Reserves reserves, Settings settings, MarketData market) {
    this.fixings = fixings;
    this.live = live;
    this.reserves = reserves;
    this.settings = settings;
    this.market = market;
  }

  /** {@code chosen} is the code that the reader picked, if any. */
  public ReaderCurrency reader(@Nullable String chosen, Locale locale) {
    return ReaderCurrency.of(market.snapshot(), chosen, locale);
  }

  /** Oldest first. */
  public List<FixingSummary> fixings() {
    return WholeLists.reversed(WholeLists.all(page -> fixings.list(null, null, page)));
  }

  /** Oldest first. */
  public List<ReserveSummary> valuations() {
    return WholeLists.reversed(WholeLists.all(reserves::history));
  }

  public Figures figures(ReaderCurrency reader) {
    Optional<ReserveSummary> pool = reserves.latestSummary();
    Figures figures = new Figures();
    addPrice(figures, reader);
    return figures
        .add(
            "Cover",
            pool.map(day -> Cell.cover(day.cover())).orElse(Cell.NONE),
            "Target " + Cell.percent(settings.get(Reserves.TARGET_COVER), 1).text())
        .add(
            "Supply", pool.map(day -> Cell.count(day.supply())).orElse(Cell.NONE), "Coins in issue")
        .add(
            "Collateral",
            pool.map(day -> Cell.wholeDollars(day.collateralValue())).orElse(Cell.NONE),
            pool.map(day -> "Valued " + day.date()).orElse("Not valued yet"));
  }

  public static Chart priceChart(List<FixingSummary> history) {
    return Chart.over(
            "Price of one coin, in dollars", Chart.Unit.DOLLARS, history, FixingSummary::date)
        .line("Price", FixingSummary::price)
        .chart();
  }

  public static Chart priceChart(List<FixingSummary> history, ReaderCurrency reader) {
    return reader.isDollar()
        ? priceChart(history)
        : Chart.over(
                "Price of one coin, in " + reader.currency(),
                Chart.Unit.of(reader.currency()),
                history,
                FixingSummary::date)
            .line("Price", fixing -> reader.convert(fixing.price(), fixing.date()))
            .chart();
  }

  public Chart coverChart() {
    return Chart.over(
            "Cover: collateral over the coins' value",
            Chart.Unit.RATIO,
            valuations(),
            ReserveSummary::date)
        .line("Cover", day -> Cell.shownCover(day.cover()))
        .guide("Fully backed", 1)
        .chart();
  }

  /** Rates come once a day, so only the price in dollars is ever live. */
  private void addPrice(Figures figures, ReaderCurrency reader) {
    List<FixingSummary> last = fixings.list(null, null, PageRequest.first(2)).items();
    if (!reader.isDollar() && !last.isEmpty()) {
      FixingSummary fixing = last.get(0);
      figures.add(
          "Price in " + reader.currency(),
          reader.price(fixing.price(), fixing.date()),
          "On " + fixing.date());
    }
    addDollarPrice(figures, last);
  }

  private void addDollarPrice(Figures figures, List<FixingSummary> last) {
    Optional<LiveValue> intraday = live.current().filter(LiveValue::intraday);
    if (intraday.isPresent()) {
      LiveValue now = intraday.get();
      figures.add(
          "Live price",
          Cell.price(now.price()),
          change(now.price(), now.fixingPrice()) + " since the fixing");
    } else if (last.size() == 2) {
      BigDecimal price = last.get(0).price();
      figures.add("Price", Cell.price(price), change(price, last.get(1).price()) + " on the day");
    } else {
      figures.add(
          "Price",
          last.isEmpty() ? Cell.NONE : Cell.price(last.get(0).price()),
          last.isEmpty() ? "No fixing yet" : "The base date");
    }
  }

  private static String change(BigDecimal now, BigDecimal before) {
    return Cell.percent(AmountCells.ratio(now, before) - 1, 2).signed().text();
  }
}
