package dev.mlv.prices.imports;

import dev.mlv.common.Asset;
import dev.mlv.common.Counts;
import dev.mlv.market.AssetClass;
import dev.mlv.marketdata.Closes;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The uploaded past of an instrument outside the basket, as the approver sees it.
 *
 * @param assetClass the one that it has once the upload is approved
 * @param closes how many it has up to {@code through}
 * @param actions how many dividends and splits it has up to then
 * @param lastClose its price on that date, after any splits; null if it has none
 */
record NewHistory(
    int instrument,
    String symbol,
    AssetClass assetClass,
    LocalDate from,
    LocalDate through,
    int closes,
    long actions,
    @Nullable BigDecimal lastClose) {

  /**
   * Marks as unconfirmed each instrument outside the basket whose closes, actions or terms the
   * draft changes. It returns those, and any of the delivered ones that still await confirming.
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
    after.quotedBy(delivered, last).keySet().stream()
        .filter(instrument -> !before.isConfirmed(instrument))
        .forEach(touched::add);
    touched.removeIf(instrument -> after.mark(instrument, last).isEmpty());
    // Even one without a price waits, or a currency could be a member as a stock until its terms
    // are approved.
    draft.change().terms().forEach(change -> touched.add(change.instrument()));
    touched.removeIf(instrument -> basket.contains(after.instruments().asset(instrument)));

    touched.forEach(instrument -> draft.setConfirmed(instrument, false));
    return touched.stream().map(instrument -> of(after, instrument, last)).toList();
  }

  /** Whether it is still what the approver was asked about. */
  boolean isUnchangedIn(MarketSnapshot known) {
    NewHistory now = of(known, instrument, through);
    return now.assetClass.equals(assetClass)
        && now.closes == closes
        && now.actions == actions
        && Objects.compare(now.lastClose, lastClose, Comparator.nullsFirst(BigDecimal::compareTo))
            == 0;
  }

  String describe() {
    return lastClose == null
        ? "%s (%s, no closes yet)".formatted(symbol, assetClass)
        : "%s (%s, %s from %s, worth $%s on %s)"
            .formatted(
                symbol,
                assetClass,
                Counts.of(closes, "close"),
                from,
                lastClose.toPlainString(),
                through);
  }

  private static NewHistory of(MarketSnapshot known, int instrument, LocalDate through) {
    Closes stored = known.closes();
    int lastDay = stored.dayOnOrBefore(through);
    long count =
        IntStream.rangeClosed(0, lastDay)
            .filter(day -> !Double.isNaN(stored.close(day, instrument)))
            .count();
    return new NewHistory(
        instrument,
        known.instruments().label(instrument, through),
        known.instruments().terms(instrument).assetClass(),
        count == 0 ? through : stored.firstPriced(instrument),
        through,
        Math.toIntExact(count),
        known
            .actions()
            .between(LocalDate.MIN, through)
            .filter(one -> one.instrument() == instrument)
            .count(),
        known.mark(instrument, through).map(Mark::price).orElse(null));
  }
}
