package dev.mlv.fixings;

import dev.mlv.common.Asset;
import dev.mlv.common.InstrumentId;
import dev.mlv.index.Figures;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.MarketArchive;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Works out what earlier fixings took for a move and was none: a split or a spin-off that they did
 * not know of, or one that has been reversed since. The next fixing takes it out of the coin's
 * price.
 */
@Component
class LateActionCorrection {
  /** A spin-off's effect is known once both stocks have a price, which may take a week. */
  private static final int SPIN_OFF_DAYS_MAX = 14;

  private record Event(int instrument, LocalDate exDate) {}

  private final FixingStore store;

  LateActionCorrection(FixingStore store) {
    this.store = store;
  }

  /** The log return to add on the date, going by what has changed since the previous fixing. */
  BigDecimal correction(
      MarketArchive archive, MarketSnapshot now, LocalDate date, PublishedFixing previous) {
    long versionThen = previous.summary().marketVersion();
    double correction = 0;
    for (Event event : changedEvents(archive, now, previous)) {
      double weight = weightWhenPriced(event, now, previous);
      if (weight > 0) {
        double then =
            archive
                .at(versionThen)
                .priceAdjustment(event.instrument(), event.exDate(), previous.date());
        correction +=
            weight * Math.log(now.priceAdjustment(event.instrument(), event.exDate(), date) / then);
      }
    }
    return Figures.of(correction);
  }

  private static List<Event> changedEvents(
      MarketArchive archive, MarketSnapshot now, PublishedFixing previous) {
    Set<Long> ids = archive.actionsChanged(previous.summary().marketVersion(), now.version());
    Stream<RecordedAction> changed =
        ids.isEmpty()
            ? Stream.empty()
            : Stream.concat(now.actions().all(), now.actions().withdrawn().stream())
                .filter(recorded -> ids.contains(recorded.id()));
    Stream<RecordedAction> recentSpinOffs =
        now.actions()
            .between(previous.date().minusDays(SPIN_OFF_DAYS_MAX), previous.date())
            .filter(recorded -> !recorded.effect().received().isZero());
    return Stream.concat(changed, recentSpinOffs)
        .filter(recorded -> !recorded.exDate().isAfter(previous.date()))
        .map(recorded -> new Event(recorded.instrument(), recorded.exDate()))
        .distinct()
        .toList();
  }

  /**
   * The stock's weight in the fixing whose return first reached across the ex-date; 0 if none has.
   */
  private double weightWhenPriced(Event event, MarketSnapshot market, PublishedFixing previous) {
    if (store.last(event.exDate().minusDays(1)).isEmpty()) {
      return 0;
    }
    Asset stock = new InstrumentId(event.instrument());
    LocalDate after = event.exDate().minusDays(1);
    for (int day = 0;
        day <= PriceHistory.CARRY_DAYS_MAX && after.isBefore(previous.date());
        day++) {
      PublishedFixing fixing = store.readWhole(store.first(after).orElseThrow());
      Optional<PublishedFixing.Member> member =
          fixing.members().stream()
              .filter(candidate -> fixing.assetOf(candidate, market).equals(stock))
              .findAny();
      if (member.isEmpty()) {
        return 0;
      }
      if (!member.get().closeDate().isBefore(event.exDate())) {
        return member.get().weight();
      }
      after = fixing.date();
    }
    return 0;
  }
}
