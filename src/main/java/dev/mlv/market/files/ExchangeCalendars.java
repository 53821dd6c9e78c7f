package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.AssetClass;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.NyseRules;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceSeries;
import dev.mlv.market.files.errors.MessageText;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The days on which each exchange was open, which are those on which one of its instruments has a
 * close. One exchange's days are the coin's, and those of every instrument that names no exchange.
 */
final class ExchangeCalendars {
  private final Function<String, InstrumentTerms> terms;
  private final Map<String, List<PriceSeries>> byExchange = new TreeMap<>();
  private final int[] coinDays;
  private final Map<Optional<String>, int[]> oldestByExchange = new HashMap<>();

  ExchangeCalendars(
      List<PriceSeries> members, Function<String, InstrumentTerms> terms, String calendar) {
    this.terms = terms;
    for (PriceSeries series : members) {
      exchange(series)
          .ifPresent(
              mic -> byExchange.computeIfAbsent(mic, unused -> new ArrayList<>()).add(series));
    }
    coinDays = NyseRules.applyTo(calendar) ? newYorkDays(members) : daysOf(calendar);
    if (coinDays.length == 0) {
      throw Refusal.invalid(
          "--calendar",
          "is %s, but the prices have no close on a day of that exchange.%s"
              .formatted(
                  calendar,
                  byExchange.isEmpty()
                      ? ""
                      : " Their exchanges are " + MessageText.list(byExchange.keySet()) + "."));
    }
  }

  List<LocalDate> dates() {
    return Arrays.stream(coinDays).mapToObj(LocalDate::ofEpochDay).toList();
  }

  /** For each of the coin's days, the epoch day of the oldest close that is still carried to it. */
  int[] oldestCarried(PriceSeries series) {
    return oldestByExchange.computeIfAbsent(
        exchange(series),
        exchange -> {
          int[] open = exchange.map(this::daysOf).orElse(coinDays);
          return Arrays.stream(coinDays).map(day -> oldestCarried(open, day)).toArray();
        });
  }

  private static int oldestCarried(int[] open, int day) {
    int found = Arrays.binarySearch(open, day);
    int lastOpen = found >= 0 ? found : -found - 2;
    if (lastOpen < 0 || day - open[lastOpen] > PriceHistory.HOLIDAY_DAYS_MAX) {
      return Integer.MAX_VALUE;
    }
    // Nothing is known of the open days before the first, so they count as one holiday.
    return lastOpen < PriceHistory.CARRY_DAYS_MAX
        ? Math.min(open[0], day - PriceHistory.HOLIDAY_DAYS_MAX)
        : open[lastOpen - PriceHistory.CARRY_DAYS_MAX];
  }

  /**
   * A stock that names no exchange is taken to trade in New York. If nothing does, the exchange's
   * published holidays are taken out of the days that have any close.
   */
  private int[] newYorkDays(List<PriceSeries> members) {
    List<PriceSeries> local =
        members.stream()
            .filter(
                series ->
                    exchange(series).map(NyseRules::applyTo).orElseGet(() -> isEquity(series)))
            .toList();
    return local.isEmpty()
        ? Arrays.stream(daysWithClose(members))
            .filter(day -> NyseRules.isOpen(LocalDate.ofEpochDay(day)))
            .toArray()
        : daysWithClose(local);
  }

  private int[] daysOf(String mic) {
    return daysWithClose(byExchange.getOrDefault(mic, List.of()));
  }

  private static int[] daysWithClose(List<PriceSeries> all) {
    int first = all.stream().mapToInt(series -> series.epochDay(0)).min().orElse(0);
    BitSet days = new BitSet();
    for (PriceSeries series : all) {
      for (int index = 0; index < series.size(); index++) {
        days.set(series.epochDay(index) - first);
      }
    }
    return days.stream().map(day -> first + day).toArray();
  }

  private Optional<String> exchange(PriceSeries series) {
    return Optional.ofNullable(terms.apply(series.symbol()).exchange());
  }

  private boolean isEquity(PriceSeries series) {
    return terms.apply(series.symbol()).assetClass().equals(AssetClass.EQUITY);
  }
}
