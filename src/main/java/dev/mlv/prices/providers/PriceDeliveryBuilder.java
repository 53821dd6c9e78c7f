package dev.mlv.prices.providers;

import dev.mlv.common.Assets;
import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.FileContents;
import dev.mlv.market.PriceSeries;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects what a provider or a file gives into a {@link PriceDelivery}. */
final class PriceDeliveryBuilder {
  /** Real splits are ratios of small whole numbers, which sources round to a few digits. */
  private static final int OLD_SHARES_MAX = 200;

  private static final double RATIO_TOLERANCE = 1e-5;

  private final List<PriceSeries> wholeSeries = new ArrayList<>();
  private final Map<String, NavigableMap<LocalDate, Double>> singleCloses = new LinkedHashMap<>();
  private final List<CorporateAction> actions = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /** Adds one unadjusted close in dollars. A value that cannot be a price becomes a note. */
  void close(String symbol, LocalDate date, @Nullable Double close) {
    if (close == null || !Double.isFinite(close) || close <= 0) {
      note("The close of %s on %s came as %s and is left out.".formatted(symbol, date, close));
    } else {
      singleCloses.computeIfAbsent(symbol, unused -> new TreeMap<>()).put(date, close);
    }
  }

  void series(PriceSeries series) {
    if (!series.currency().equals(Assets.USD)) {
      throw Refusal.invalid(
          "%s is quoted in %s, and the service's members are quoted in dollars. 'mlv convert' turns prices into dollars at each day's rate."
              .formatted(series.symbol(), series.currency()));
    }
    wholeSeries.add(series);
  }

  void action(CorporateAction action) {
    actions.add(action);
  }

  /**
   * Adds a split given as one number. 0.333333 becomes one for three, to scale holdings exactly.
   */
  void split(String symbol, LocalDate exDate, BigDecimal ratio) {
    for (int oldShares = 1; oldShares <= OLD_SHARES_MAX; oldShares++) {
      double newShares = ratio.doubleValue() * oldShares;
      long whole = Math.round(newShares);
      if (Math.abs(whole / newShares - 1) < RATIO_TOLERANCE) {
        action(new Split(symbol, exDate, BigDecimal.valueOf(whole), BigDecimal.valueOf(oldShares)));
        return;
      }
    }
    action(new Split(symbol, exDate, ratio, BigDecimal.ONE));
  }

  void note(String note) {
    notes.add(note);
  }

  void fault(String fault) {
    faults.add(fault);
  }

  /** Adds the files' closes up to a date, and all their splits and dividends. */
  void addFiles(FileContents contents, LocalDate through) {
    contents.series().forEach(one -> series(truncate(one, through)));
    long adjusted =
        contents.series().stream()
            .filter(one -> one.adjustment() == Adjustment.SPLITS_AND_DIVIDENDS)
            .count();
    if (adjusted > 0) {
      note(
          "The closes of %s are adjusted for dividends, so they are not the prices at which shares traded."
              .formatted(Counts.of(adjusted, "symbol")));
    }
    contents.splits().forEach(one -> split(one.symbol(), one.date(), one.ratio()));
    contents
        .dividends()
        .forEach(one -> action(new Dividend(one.symbol(), one.date(), one.amount())));
  }

  PriceDelivery build() {
    List<PriceSeries> all = new ArrayList<>(wholeSeries);
    singleCloses.forEach((symbol, closes) -> all.add(toSeries(symbol, closes)));
    return new PriceDelivery(all, List.copyOf(actions), List.copyOf(notes), List.copyOf(faults));
  }

  private static PriceSeries truncate(PriceSeries series, LocalDate through) {
    if (series.size() == 0 || !series.date(series.size() - 1).isAfter(through)) {
      return series;
    }
    int size = series.indexOnOrBefore(through) + 1;
    return new PriceSeries(
        series.symbol(),
        series.currency(),
        series.adjustment(),
        IntStream.range(0, size).map(series::epochDay).toArray(),
        IntStream.range(0, size).mapToDouble(series::close).toArray());
  }

  private static PriceSeries toSeries(String symbol, NavigableMap<LocalDate, Double> closes) {
    return new PriceSeries(
        symbol,
        Assets.USD,
        Adjustment.NONE,
        closes.keySet().stream().mapToInt(date -> Math.toIntExact(date.toEpochDay())).toArray(),
        closes.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
