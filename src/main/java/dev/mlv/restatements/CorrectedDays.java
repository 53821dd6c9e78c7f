package dev.mlv.restatements;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.instruments.Labels;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.Marks;
import dev.mlv.prices.guards.UnvouchedCloses;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Compares the market that a day was fixed on with a later version. */
@Component
class CorrectedDays {

  private final MarketData market;
  private final Fixings fixings;
  private final UnvouchedCloses unvouchedCloses;

  CorrectedDays(MarketData market, Fixings fixings, UnvouchedCloses unvouchedCloses) {
    this.market = market;
    this.fixings = fixings;
    this.unvouchedCloses = unvouchedCloses;
  }

  CorrectedDay on(LocalDate date, MarketSnapshot now) {
    PublishedFixing fixing = fixings.on(date).orElseThrow();
    MarketSnapshot then = market.cachedArchive().at(fixing.summary().marketVersion());
    Map<Asset, Mark> was = marks(then, date);
    Map<Asset, Mark> marks = marks(now, date);
    LocalDate baseDate = fixings.baseDate().orElseThrow();
    // A close that is held for review stands until that is decided, if the shares are still the
    // same.
    was.forEach(
        (asset, first) -> {
          Mark later = marks.get(asset);
          if (later == null
              || (later.isMissing()
                  && !first.isMissing()
                  && then.splitRatio(asset, baseDate, date)
                      == now.splitRatio(asset, baseDate, date))) {
            marks.put(asset, first);
          }
        });

    List<Correction> corrections = new ArrayList<>();
    changedActions(then, now, baseDate, date)
        .forEach(
            action ->
                corrections.add(
                    Correction.ofAction(action, now.actions().find(action.id()).isPresent())));
    List<Asset> repriced =
        marks.entrySet().stream()
            .filter(mark -> isRepriced(mark.getKey(), was.get(mark.getKey()), mark.getValue(), now))
            .map(Map.Entry::getKey)
            .toList();
    Set<Asset> unvouched = repriced.isEmpty() ? Set.of() : unvouchedCloses.on(date);
    Labels labels = now.labels(date);
    for (Asset asset : repriced) {
      corrections.add(
          Correction.ofPrice(
              labels.of(asset),
              date,
              was.get(asset),
              Objects.requireNonNull(marks.get(asset)),
              unvouched.contains(asset)));
    }
    return new CorrectedDay(
        corrections.isEmpty()
            ? fixing.price()
            : fixings.correctedPrice(fixing, now, asset -> Optional.ofNullable(marks.get(asset))),
        marks,
        corrections);
  }

  /** Of the assets that had no price, only spun-off shares can have been in an order. */
  private static boolean isRepriced(
      Asset asset, @Nullable Mark was, Mark mark, MarketSnapshot now) {
    if (was != null) {
      return was.price().compareTo(mark.price()) != 0;
    }
    int instrument = now.instruments().pricing(asset);
    return now.actions().all().anyMatch(action -> action.newInstrument() == instrument);
  }

  /** The splits and spin-offs up to the date that have been entered or reversed since. */
  private List<RecordedAction> changedActions(
      MarketSnapshot then, MarketSnapshot now, LocalDate baseDate, LocalDate date) {
    Set<Long> changed = market.cachedArchive().actionsChanged(then.version(), now.version());
    if (changed.isEmpty()) {
      return List.of();
    }
    return Stream.of(then, now)
        .flatMap(version -> version.actions().between(baseDate, date))
        .filter(action -> changed.contains(action.id()))
        .filter(action -> !action.effect().split().isOne() || !action.effect().received().isZero())
        .toList();
  }

  private static Map<Asset, Mark> marks(MarketSnapshot version, LocalDate date) {
    Marks marks = version.marks(date);
    Map<Asset, Mark> found = new TreeMap<>();
    Stream.concat(
            Stream.of(Currency.USD),
            IntStream.range(0, version.instruments().count())
                .mapToObj(version.instruments()::asset))
        .forEach(asset -> marks.find(asset).ifPresent(mark -> found.put(asset, mark)));
    return found;
  }
}
