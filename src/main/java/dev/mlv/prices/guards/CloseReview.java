package dev.mlv.prices.guards;

import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketChange;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.guards.CloseReports.Report;
import dev.mlv.prices.guards.CloseVerdict.Accepted;
import dev.mlv.prices.guards.CloseVerdict.Held;
import dev.mlv.prices.guards.HeldPriceLog.Hold;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Brings stored days into line with the reports, the decisions and the fair values. Whatever
 * changes one of those calls it, within its transaction; a review with no news changes nothing.
 */
@Component
public class CloseReview {
  /** How many stored days back sources can still correct a close. */
  public static final int RECENT_DAYS = 30;

  private static final int HOLDS_NAMED_MAX = 5;

  private final MarketData market;
  private final CloseReports reports;
  private final HeldPriceLog holds;
  private final FairValueLog fairValues;
  private final MoveGuard guard;
  private final Settings settings;
  private final Alerts alerts;
  private final MarketNotices notices;

  CloseReview(
      MarketData market,
      CloseReports reports,
      HeldPriceLog holds,
      FairValueLog fairValues,
      MoveGuard guard,
      Settings settings,
      Alerts alerts,
      MarketNotices notices) {
    this.market = market;
    this.reports = reports;
    this.holds = holds;
    this.fairValues = fairValues;
    this.guard = guard;
    this.settings = settings;
    this.alerts = alerts;
    this.notices = notices;
  }

  public static List<LocalDate> recentDays(MarketSnapshot known) {
    List<LocalDate> dates = known.dates();
    return dates.subList(Math.max(0, dates.size() - RECENT_DAYS), dates.size());
  }

  /**
   * Reviews the touched instruments and all held prices from a date on. It goes day by day, since
   * each day's verdict sets the price from which the next day's move is measured.
   */
  public void review(LocalDate from, IntPredicate touched) {
    MarketSnapshot known = market.snapshot();
    NavigableSet<LocalDate> days = new TreeSet<>(recentDays(known));
    days.addAll(holds.openDates());
    if (known.closes().day(from) >= 0) {
      days.add(from);
    }
    days.tailSet(from).forEach(date -> reviewDay(date, touched));
  }

  /** Reviews what a saved import or new corporate actions bear on. Imported closes stand. */
  public void reviewAfter(MarketChange change) {
    if (!change.closes().isEmpty()) {
      reports.forget(change.closes());
    }
    Set<Integer> touched =
        change.actions().stream().map(RecordedAction::instrument).collect(Collectors.toSet());
    Stream.concat(
            change.dates().stream(),
            change.actions().stream().map(recorded -> recorded.action().exDate()))
        .min(Comparator.naturalOrder())
        .ifPresent(from -> review(from, touched::contains));
  }

  /** One alert a day, so that a broken feed does not raise hundreds. */
  void alertOnHolds(LocalDate date) {
    List<Hold> open = holds.openOn(date);
    if (open.isEmpty()) {
      alerts.clear(PriceAlert.PRICE_HELD, date.toString());
      return;
    }
    String details =
        open.stream().limit(HOLDS_NAMED_MAX).map(Hold::detail).collect(Collectors.joining(" "));
    alerts.raise(
        PriceAlert.PRICE_HELD,
        date.toString(),
        "%d held on %s. %s Release or reject each, enter the corporate action, or set a fair value."
            .formatted(open.size(), date, details));
  }

  private void reviewDay(LocalDate date, IntPredicate touched) {
    Map<Integer, List<Report>> reported = reports.on(date);
    Map<Integer, FairValue> standing = fairValues.standingOn(date);
    Set<Integer> wereHeld =
        holds.openOn(date).stream().map(Hold::instrument).collect(Collectors.toSet());
    Set<Integer> subjects = new TreeSet<>(wereHeld);
    Stream.concat(reported.keySet().stream(), standing.keySet().stream())
        .filter(touched::test)
        .forEach(subjects::add);
    if (subjects.isEmpty()) {
      return;
    }
    MarketDraft draft = market.draft();
    MarketSnapshot known = draft.base();
    JumpLimit moves = guard.moves(known, date, i -> likelyClose(known, date, i, reported));
    double gapMax = settings.get(GuardSettings.SOURCE_GAP_MAX).doubleValue();
    boolean holdsChanged = !wereHeld.isEmpty();
    for (int instrument : subjects) {
      CloseVerdict verdict =
          CloseVerdict.of(
              known.instruments().label(instrument, date) + " on " + date,
              reported.getOrDefault(instrument, List.of()),
              gapMax,
              known.closes().lastPriced(known.closes().day(date) - 1, instrument) < 0,
              close -> moves.jump(instrument, close));
      if (verdict instanceof Held held) {
        holds.hold(date, instrument, held);
        holdsChanged = true;
      } else if (wereHeld.contains(instrument)) {
        holds.end(date, instrument, HeldPrice.Status.RESOLVED, null);
      }
      store(draft, date, instrument, verdict, Optional.ofNullable(standing.get(instrument)));
    }
    market.save(draft, "review of " + date);
    if (holdsChanged) {
      alertOnHolds(date);
    }
  }

  /** An accepted close comes first, then one from history, then a fair value. */
  private void store(
      MarketDraft draft,
      LocalDate date,
      int instrument,
      CloseVerdict verdict,
      Optional<FairValue> standing) {
    MarketSnapshot known = draft.base();
    if (verdict instanceof Accepted accepted) {
      if (draft.setClose(date, instrument, Mark.Kind.OWN, accepted.close())) {
        // Two sources of raw closes also agree on a split that both have left out.
        accepted.jump().ifPresent(j -> notices.tell(List.of(j + " Two sources confirm it.")));
      }
    } else if (verdict instanceof Held || Double.isNaN(known.closes().ownClose(date, instrument))) {
      double fair = standing.map(f -> f.priceOn(known, instrument, date)).orElse(Double.NaN);
      Mark.Kind missing = verdict instanceof Held ? Mark.Kind.HELD : Mark.Kind.OWN;
      draft.setClose(date, instrument, Double.isNaN(fair) ? missing : Mark.Kind.FAIR_VALUE, fair);
    }
  }

  /** What the basket's move is estimated from: the stored close, or else the first report. */
  private static double likelyClose(
      MarketSnapshot known, LocalDate date, int instrument, Map<Integer, List<Report>> reported) {
    double stored = known.closes().close(known.closes().day(date), instrument);
    List<Report> claims = reported.get(instrument);
    return Double.isNaN(stored) && claims != null ? claims.get(0).close() : stored;
  }
}
