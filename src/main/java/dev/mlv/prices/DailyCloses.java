package dev.mlv.prices;

import static java.util.Objects.requireNonNull;

import dev.mlv.common.Failure;
import dev.mlv.common.NotReady;
import dev.mlv.controls.Alerts;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.Replay;
import dev.mlv.marketdata.CloseBatch;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.CloseIntake;
import dev.mlv.prices.guards.CloseReports;
import dev.mlv.prices.guards.CloseReview;
import dev.mlv.prices.guards.MoveGuard;
import dev.mlv.prices.guards.PriceAlert;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The first step of the trading day: its closes pass the guards and enter the store. */
@Service
public class DailyCloses {
  private static final Logger LOG = LoggerFactory.getLogger(DailyCloses.class);

  private final MarketData market;
  private final Optional<Replay> replay;
  private final TradingCalendar calendar;
  private final CloseArrivals arrivals;
  private final CloseReports reports;
  private final CloseIntake intake;
  private final CloseReview review;
  private final MoveGuard guard;
  private final Alerts alerts;
  private final Clock clock;

  DailyCloses(
      MarketData market,
      Optional<Replay> replay,
      TradingCalendar calendar,
      CloseArrivals arrivals,
      CloseReports reports,
      CloseIntake intake,
      CloseReview review,
      MoveGuard guard,
      Alerts alerts,
      Clock clock) {
    this.market = market;
    this.replay = replay;
    this.calendar = calendar;
    this.arrivals = arrivals;
    this.reports = reports;
    this.intake = intake;
    this.review = review;
    this.guard = guard;
    this.alerts = alerts;
    this.clock = clock;
  }

  /**
   * Does nothing if the day is already stored. It calls no provider: closes come in beforehand, and
   * those that come later still count as soon as they arrive.
   *
   * @throws NotReady while the day waits for closes
   */
  @Transactional
  public void collect(LocalDate date) {
    MarketDraft draft = market.draft();
    MarketSnapshot known = draft.base();
    if (known.closes().day(date) >= 0) {
      return;
    }
    if (!calendar.isTradingDay(known, date)) {
      throw new Failure(date + " is not a trading day.");
    }
    if (replay.isPresent()) {
      collectReplayed(draft, replay.get(), date);
    } else {
      awaitCloses(known, date);
      draft.closes(date, Mark.Kind.OWN);
      market.save(draft, "trading day " + date);
    }
    review.review(date, instrument -> true);
  }

  private void awaitCloses(MarketSnapshot known, LocalDate date) {
    String lacking = arrivals.waitingFor(known, date).orElse(null);
    if (lacking == null) {
      alerts.clear(PriceAlert.CLOSES_LATE, date.toString());
      return;
    }
    String message = date + " is waiting for " + lacking + ".";
    if (clock.instant().isAfter(calendar.closeOf(known, date).plus(arrivals.patience()))
        && reports.on(date).isEmpty()) {
      alerts.raise(
          PriceAlert.CLOSES_LATE,
          date.toString(),
          message + " Post or upload them, or, if the exchange was shut, amend the calendar.");
    }
    throw new NotReady(message);
  }

  private void collectReplayed(MarketDraft draft, Replay source, LocalDate date) {
    if (!source.has(date)) {
      throw new NotReady("The replay has no closes for " + date + ".");
    }
    List<RecordedAction> entered = draft.base().actionsOn(date);
    for (CorporateAction action : source.actionsOn(date)) {
      draft.findOrAddMember(action.symbol(), date);
      int instrument = draft.subjectOf(action);
      if (entered.stream()
          .noneMatch(e -> e.instrument() == instrument && e.action().kind() == action.kind())) {
        draft.add(instrument, "replay", action);
      }
    }
    CloseBatch batch = draft.closes(date, Mark.Kind.OWN);
    Map<String, Double> closes = source.closesOn(date);
    closes.keySet().forEach(symbol -> draft.findOrAddMember(symbol, date));
    draft
        .symbolsPreview()
        .quotedBy(closes.keySet(), date)
        .forEach((instrument, symbol) -> batch.add(instrument, requireNonNull(closes.get(symbol))));
    MarketSnapshot stored = market.save(draft, "replay of " + date);
    guard.storedJumps(stored, date, date, instrument -> true).forEach(LOG::warn);
    intake.reportStored(stored, date, reports.on(date).keySet());
  }
}
