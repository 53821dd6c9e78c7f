package dev.mlv.prices.imports;

import dev.mlv.common.Asset;
import dev.mlv.common.Counts;
import dev.mlv.common.InstrumentId;
import dev.mlv.market.PriceDecimals;
import dev.mlv.marketdata.Closes;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The uploaded past of an instrument that had none, as the approver sees it.
 *
 * @param closes how many it has up to {@code through}
 */
record NewHistory(
    int instrument,
    String symbol,
    LocalDate from,
    LocalDate through,
    int closes,
    BigDecimal lastClose) {

  /**
   * Marks as unconfirmed each instrument outside the basket whose history the draft starts or takes
   * further back. It returns those, and any of the delivered ones that still await confirming.
   */
  static List<NewHistory> holdBack(MarketDraft draft, List<String> delivered, Set<Asset> basket) {
    MarketSnapshot before = draft.base();
    MarketSnapshot after = draft.preview();
    LocalDate last = after.lastDate().orElseThrow();
    List<NewHistory> held = new ArrayList<>();
    for (int instrument : after.quotedBy(delivered, last).keySet()) {
      boolean reachesFurtherBack =
          after.closes().firstPriced(instrument).isBefore(before.closes().firstPriced(instrument));
      if ((reachesFurtherBack && !basket.contains(new InstrumentId(instrument)))
          || !before.isConfirmed(instrument)) {
        draft.setConfirmed(instrument, false);
        held.add(of(after, instrument, last));
      }
    }
    return held;
  }

  /** Whether no close has been added, or the last one changed, since the approver was asked. */
  boolean standsIn(MarketSnapshot known) {
    NewHistory now = of(known, instrument, through);
    return now.closes == closes && now.lastClose.compareTo(lastClose) == 0;
  }

  String describe() {
    return "%s (%s from %s, the last at $%s)"
        .formatted(symbol, Counts.of(closes, "close"), from, lastClose.toPlainString());
  }

  private static NewHistory of(MarketSnapshot known, int instrument, LocalDate through) {
    Closes stored = known.closes();
    int lastDay = stored.dayOnOrBefore(through);
    long count =
        IntStream.rangeClosed(0, lastDay)
            .filter(day -> !Double.isNaN(stored.close(day, instrument)))
            .count();
    BigDecimal lastClose =
        PriceDecimals.decimal(stored.close(stored.lastPriced(lastDay, instrument), instrument));
    return new NewHistory(
        instrument,
        known.instruments().label(instrument, through),
        stored.firstPriced(instrument),
        through,
        Math.toIntExact(count),
        lastClose);
  }
}
