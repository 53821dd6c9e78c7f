package dev.mlv.prices.providers;

import dev.mlv.market.Adjustment;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceSeries;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a history, which is stored day by day, into one series for each asset. */
final class HistoryTransposer {
  /** Neighbouring assets are copied together, so that a day's row is read while it is cached. */
  private static final int BLOCK_ASSETS = 32;

  private final PriceHistory history;
  private final int days;

  HistoryTransposer(PriceHistory history, LocalDate through) {
    this.history = history;
    this.days = history.dayOnOrBefore(through) + 1;
  }

  /** Adds the closes and dividends of every asset but the first, which is the quote currency. */
  void addTo(PriceDeliveryBuilder delivery) {
    int assets = history.symbols().size();
    for (int first = 1; first < assets; first += BLOCK_ASSETS) {
      List<AssetCloses> block =
          IntStream.range(first, Math.min(first + BLOCK_ASSETS, assets))
              .mapToObj(AssetCloses::new)
              .toList();
      for (int day = 0; day < days; day++) {
        addDay(day, block, delivery);
      }
      block.forEach(closes -> delivery.series(closes.toSeries()));
    }
  }

  private void addDay(int day, List<AssetCloses> block, PriceDeliveryBuilder delivery) {
    LocalDate date = history.dates().get(day);
    int epochDay = Math.toIntExact(date.toEpochDay());
    for (AssetCloses closes : block) {
      if (history.isQuoted(day, closes.asset)) {
        closes.add(epochDay, history.close(day, closes.asset));
      }
      double cash = history.dividend(day, closes.asset);
      if (cash > 0) {
        delivery.action(new Dividend(closes.symbol(), date, BigDecimal.valueOf(cash)));
      }
    }
  }

  private final class AssetCloses {
    private final int asset;
    private final int[] epochDays = new int[days];
    private final double[] closes = new double[days];
    private int size;

    AssetCloses(int asset) {
      this.asset = asset;
    }

    String symbol() {
      return history.symbols().get(asset);
    }

    void add(int epochDay, double close) {
      epochDays[size] = epochDay;
      closes[size++] = close;
    }

    PriceSeries toSeries() {
      String quoteCurrency = history.symbols().get(0);
      return new PriceSeries(
          symbol(),
          quoteCurrency,
          Adjustment.SPLITS,
          Arrays.copyOf(epochDays, size),
          Arrays.copyOf(closes, size));
    }
  }
}
