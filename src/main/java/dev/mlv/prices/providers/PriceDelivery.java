package dev.mlv.prices.providers;

import dev.mlv.common.Assets;
import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.FileContents;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceSeries;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Closes in dollars and corporate actions, from a provider or from files.
 *
 * @param notes what an operator should know, though asking again would not change it
 * @param faults why a part is missing that a later request may bring
 */
public record PriceDelivery(
    List<PriceSeries> series,
    List<CorporateAction> actions,
    List<String> notes,
    List<String> faults) {

  /** Real splits are ratios of small numbers, which sources round to a few digits. */
  private static final int OLD_SHARES_MAX = 200;

  private static final double RATIO_TOLERANCE = 1e-5;

  /** A history lies day by day, so neighbouring assets are read together while in the cache. */
  private static final int BLOCK_ASSETS = 32;

  public static PriceDelivery of(FileContents contents) {
    Builder delivery = new Builder();
    delivery.addAll(contents, LocalDate.MAX);
    return delivery.build();
  }

  /** A history's own closes and its dividends, up to a date. */
  public static PriceDelivery of(PriceHistory history, LocalDate through) {
    int days = history.dayOnOrBefore(through) + 1;
    Builder delivery = new Builder();
    for (int first = 1; first < history.symbols().size(); first += BLOCK_ASSETS) {
      delivery.addAssets(
          history, days, first, Math.min(first + BLOCK_ASSETS, history.symbols().size()));
    }
    return delivery.build();
  }

  /** The closes of a period by date and symbol. Of two for one day, the later series' counts. */
  public NavigableMap<LocalDate, Map<String, Double>> closes(LocalDate from, LocalDate through) {
    NavigableMap<LocalDate, Map<String, Double>> closes = new TreeMap<>();
    for (PriceSeries one : series) {
      for (int i = one.size() - 1; i >= 0 && !one.date(i).isBefore(from); i--) {
        if (!one.date(i).isAfter(through)) {
          closes
              .computeIfAbsent(one.date(i), unused -> new LinkedHashMap<>())
              .put(one.symbol(), one.close(i));
        }
      }
    }
    return closes;
  }

  /**
   * What a backfill takes: these symbols' closes, splits and dividends. An old merger or change of
   * symbol may well be that of another company, which bore the symbol then.
   */
  public PriceDelivery historyOf(List<String> symbols, LocalDate from, LocalDate through) {
    return new PriceDelivery(
        series.stream().filter(one -> symbols.contains(one.symbol())).toList(),
        actions.stream()
            .filter(action -> action instanceof Split || action instanceof Dividend)
            .filter(action -> symbols.contains(action.symbol()))
            .filter(action -> !action.exDate().isBefore(from) && !action.exDate().isAfter(through))
            .toList(),
        notes,
        faults);
  }

  private static int epochDay(LocalDate date) {
    return Math.toIntExact(date.toEpochDay());
  }

  /** Reads 0.333333 as one for three, so that holdings are scaled exactly. */
  static Split split(String symbol, LocalDate exDate, BigDecimal ratio) {
    for (int oldShares = 1; oldShares <= OLD_SHARES_MAX; oldShares++) {
      double newShares = ratio.doubleValue() * oldShares;
      long whole = Math.round(newShares);
      if (Math.abs(whole / newShares - 1) < RATIO_TOLERANCE) {
        return new Split(symbol, exDate, BigDecimal.valueOf(whole), BigDecimal.valueOf(oldShares));
      }
    }
    return new Split(symbol, exDate, ratio, BigDecimal.ONE);
  }

  /** Gathers a delivery. What cannot be a price becomes a note. */
  static final class Builder {
    private final List<PriceSeries> series = new ArrayList<>();
    private final Map<String, NavigableMap<LocalDate, Double>> closes = new LinkedHashMap<>();
    private final List<CorporateAction> actions = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    void close(String symbol, LocalDate date, @Nullable Double close) {
      if (close == null || !Double.isFinite(close) || close <= 0) {
        note("The close of %s on %s came as %s and is left out.".formatted(symbol, date, close));
      } else {
        closes.computeIfAbsent(symbol, unused -> new TreeMap<>()).put(date, close);
      }
    }

    void action(CorporateAction action) {
      actions.add(action);
    }

    void note(String note) {
      notes.add(note);
    }

    void fault(String fault) {
      faults.add(fault);
    }

    private void add(PriceSeries one) {
      if (!one.currency().equals(Assets.USD)) {
        throw Refusal.invalid(
            "%s is quoted in %s, and the service's members are quoted in dollars. 'mlv convert' turns prices into dollars at each day's rate."
                .formatted(one.symbol(), one.currency()));
      }
      series.add(one);
    }

    private void addAssets(PriceHistory history, int days, int first, int end) {
      int[] sizes = new int[end - first];
      int[][] epochDays = new int[sizes.length][days];
      double[][] quoted = new double[sizes.length][days];
      for (int day = 0; day < days; day++) {
        LocalDate date = history.dates().get(day);
        int epochDay = epochDay(date);
        for (int i = 0; i < sizes.length; i++) {
          if (history.isQuoted(day, first + i)) {
            epochDays[i][sizes[i]] = epochDay;
            quoted[i][sizes[i]++] = history.close(day, first + i);
          }
          double cash = history.dividend(day, first + i);
          if (cash > 0) {
            action(new Dividend(history.symbols().get(first + i), date, BigDecimal.valueOf(cash)));
          }
        }
      }
      for (int i = 0; i < sizes.length; i++) {
        add(
            new PriceSeries(
                history.symbols().get(first + i),
                history.symbols().get(0),
                Adjustment.SPLITS,
                Arrays.copyOf(epochDays[i], sizes[i]),
                Arrays.copyOf(quoted[i], sizes[i])));
      }
    }

    /** Adds all the actions, and the closes up to a date. */
    void addAll(FileContents contents, LocalDate through) {
      contents.series().forEach(one -> add(cut(one, through)));
      long totalReturns =
          contents.series().stream()
              .filter(one -> one.adjustment() == Adjustment.SPLITS_AND_DIVIDENDS)
              .count();
      if (totalReturns > 0) {
        note(
            "The closes of %s are adjusted for dividends, so they are not the prices at which shares traded."
                .formatted(Counts.of(totalReturns, "symbol")));
      }
      contents.splits().forEach(s -> action(split(s.symbol(), s.date(), s.ratio())));
      contents.dividends().forEach(d -> action(new Dividend(d.symbol(), d.date(), d.amount())));
    }

    PriceDelivery build() {
      List<PriceSeries> all = new ArrayList<>(series);
      closes.forEach((symbol, byDate) -> all.add(series(symbol, byDate)));
      return new PriceDelivery(all, List.copyOf(actions), List.copyOf(notes), List.copyOf(faults));
    }

    private static PriceSeries cut(PriceSeries series, LocalDate through) {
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

    private static PriceSeries series(String symbol, NavigableMap<LocalDate, Double> closes) {
      return new PriceSeries(
          symbol,
          Assets.USD,
          Adjustment.NONE,
          closes.keySet().stream().mapToInt(PriceDelivery::epochDay).toArray(),
          closes.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
  }
}
