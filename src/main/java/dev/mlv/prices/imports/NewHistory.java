package dev.mlv.prices.imports;

import dev.mlv.common.Asset;
import dev.mlv.common.Counts;
import dev.mlv.marketdata.Closes;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The uploaded past of an instrument outside the basket, as the approver sees it.
 *
 * @param closes how many it has up to {@code through}
 * @param lastClose its price on that date, after any splits
 */
record NewHistory(
    int instrument,
    String symbol,
    LocalDate from,
    LocalDate through,
    int closes,
    BigDecimal lastClose) {

  /**
   * Marks as unconfirmed each instrument outside the basket whose closes or actions the draft
   * changes. It returns those, and any of the delivered ones that still await confirming.
   */
  static List<NewHistory> holdBack(MarketDraft draft, List<String> delivered, Set<Asset> basket) {
    MarketSnapshot before = draft.base();
    MarketSnapshot after = draft.preview();
    LocalDate last = after.lastDate().orElseThrow();
    Set<Integer> touched = new TreeSet<>();
    draft
        .change()
        .closes()
        .forEach(batch -> Arrays.stream(batch.instruments()).forEach(touched::add));
    draft.change().actions().forEach(recorded -> touched.add(recorded.instrument()));
    touched.removeIf(instrument -> basket.contains(after.instruments().asset(instrument)));
    after.quotedBy(delivered, last).keySet().stream()
        .filter(instrument -> !before.isConfirmed(instrument))
        .forEach(touched::add);
    touched.removeIf(instrument -> after.mark(instrument, last).isEmpty());

    touched.forEach(instrument -> draft.setConfirmed(instrument, false));
    return touched.stream().map(instrument -> of(after, instrument, last)).toList();
  }

  /** Whether no close has been added, or the last one changed, since the approver was asked. */
  boolean isUnchangedIn(MarketSnapshot known) {
    NewHistory now = of(known, instrument, through);
    return now.closes == closes && now.lastClose.compareTo(lastClose) == 0;
  }

  String describe() {
    return "%s (%s from %s, worth $%s a share on %s)"
        .formatted(symbol, Counts.of(closes, "close"), from, lastClose.toPlainString(), through);
  }

  private static NewHistory of(MarketSnapshot known, int instrument, LocalDate through) {
    Closes stored = known.closes();
    int lastDay = stored.dayOnOrBefore(through);
    long count =
        IntStream.rangeClosed(0, lastDay)
            .filter(day -> !Double.isNaN(stored.close(day, instrument)))
            .count();
    BigDecimal lastClose = known.mark(instrument, through).orElseThrow().price();
    return new NewHistory(
        instrument,
        known.instruments().label(instrument, through),
        stored.firstPriced(instrument),
        through,
        Math.toIntExact(count),
        lastClose);
  }
}
