package dev.mlv.prices;

import static java.util.Objects.requireNonNull;

import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.market.NyseRules;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.announcements.ActionConfirmations;
import dev.mlv.prices.announcements.ActionRecorder;
import dev.mlv.prices.guards.CloseIntake;
import dev.mlv.prices.guards.CloseReview;
import dev.mlv.prices.guards.MarketNotices;
import dev.mlv.prices.guards.PriceAlert;
import dev.mlv.prices.providers.PriceDelivery;
import dev.mlv.prices.providers.PriceKind;
import dev.mlv.prices.providers.PriceKinds;
import dev.mlv.prices.providers.Provider;
import dev.mlv.prices.providers.Providers;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Asks the providers for whatever is missing. No transaction is open while one is called. */
@Service
class ProviderPolls {
  /** Sooner after the close, a delayed feed gives the day's bar as it stood before the close. */
  private static final Duration BARS_FINAL_AFTER = Duration.ofMinutes(20);

  /** A halted stock would otherwise use up the quota, poll after poll. */
  private static final Duration GAPS_ASKED_FOR = Duration.ofHours(12);

  /** Actions are taken this late. Older ones are history, which an upload or a backfill brings. */
  private static final int ACTION_DAYS_BACK = 45;

  /** The live value needs a split before its ex-date opens, even after a long weekend. */
  private static final int ACTION_DAYS_AHEAD = 4;

  private final MarketData market;
  private final TradingCalendar calendar;
  private final Providers providers;
  private final CloseArrivals arrivals;
  private final CloseIntake intake;
  private final CloseReview review;
  private final Alerts alerts;
  private final MarketNotices notices;
  private final ApplicationEventPublisher events;
  private final TransactionTemplate transaction;
  private final Clock clock;
  private final ActionConfirmations confirmations;
  private final PriceKinds kinds;

  ProviderPolls(
      MarketData market,
      TradingCalendar calendar,
      Providers providers,
      CloseArrivals arrivals,
      CloseIntake intake,
      CloseReview review,
      Alerts alerts,
      MarketNotices notices,
      ApplicationEventPublisher events,
      TransactionTemplate transaction,
      Clock clock,
      ActionConfirmations confirmations,
      PriceKinds kinds) {
    this.market = market;
    this.calendar = calendar;
    this.providers = providers;
    this.arrivals = arrivals;
    this.intake = intake;
    this.review = review;
    this.alerts = alerts;
    this.notices = notices;
    this.events = events;
    this.transaction = transaction;
    this.clock = clock;
    this.confirmations = confirmations;
    this.kinds = kinds;
  }

  /** Fetches the days that have closed since the last collected one, and that day's gaps. */
  void pollCloses() {
    for (Provider provider : providers.all()) {
      watch(provider.name(), () -> poll(provider));
    }
  }

  /** While the exchange is open, publishes the members' latest trades. */
  void pollSnapshot() {
    if (!providers.hasSnapshots()) {
      return;
    }
    Instant now = clock.instant();
    LocalDate today = calendar.dateOf(now);
    Instant opening = today.atTime(NyseRules.OPENING).atZone(NyseRules.ZONE).toInstant();
    if (now.isBefore(opening) || !calendar.firstCloseAfter(now).equals(today)) {
      return;
    }
    watch(
        "snapshots",
        () -> {
          MarketSnapshot known = market.snapshot();
          List<String> listed =
              known.members(today).stream()
                  .filter(symbol -> kinds.of(known, symbol, today) == PriceKind.LISTED)
                  .toList();
          providers
              .snapshot(listed)
              .filter(observed -> !observed.observedAt().isBefore(opening))
              .ifPresent(events::publishEvent);
          return true;
        });
  }

  /** An outage has an alert of its own, since the other sources may hide it. */
  private void watch(String subject, BooleanSupplier asked) {
    try {
      if (asked.getAsBoolean()) {
        alerts.clear(PriceAlert.PROVIDER_DOWN, subject);
      }
    } catch (Failure | Refusal e) {
      alerts.raise(PriceAlert.PROVIDER_DOWN, subject, String.valueOf(e.getMessage()));
    }
  }

  /** Returns whether there was anything to ask for. */
  private boolean poll(Provider provider) {
    MarketSnapshot known = market.snapshot();
    LocalDate last = known.lastDate().orElse(null);
    if (last == null) {
      return false;
    }
    List<String> faults = new ArrayList<>();
    boolean askedAhead = fetchNewDays(provider, known, last, faults);
    boolean askedBack = fetchGaps(provider, known, last, faults);
    if (!faults.isEmpty()) {
      throw new Failure(String.join(" ", faults.stream().distinct().toList()));
    }
    return askedAhead || askedBack;
  }

  private boolean fetchNewDays(
      Provider provider, MarketSnapshot known, LocalDate last, List<String> faults) {
    Duration delay = provider.isMetered() ? BARS_FINAL_AFTER : Duration.ZERO;
    LocalDate open = calendar.firstCloseAfter(clock.instant().minus(delay));
    Map<LocalDate, CloseArrivals.Day> due = new TreeMap<>();
    Stream.iterate(calendar.next(last), date -> date.isBefore(open), calendar::next)
        .limit(CloseReview.RECENT_DAYS)
        .forEach(date -> due.put(date, arrivals.on(known, date)));
    IntPredicate lacking = i -> true;
    if (provider.isMetered()) {
      due.values().removeIf(day -> day.isDone(provider));
      lacking = i -> due.values().stream().anyMatch(day -> !day.hasReport(i, provider.name()));
    }
    return !due.isEmpty() && fetch(provider, known, List.copyOf(due.keySet()), lacking, faults);
  }

  /**
   * The last collected day's missing and held closes, and those that this provider was late for.
   */
  private boolean fetchGaps(
      Provider provider, MarketSnapshot known, LocalDate last, List<String> faults) {
    if (!provider.isMetered()) {
      return fetch(provider, known, List.of(last), i -> true, faults);
    }
    CloseArrivals.Day day = arrivals.on(known, last);
    Instant since = clock.instant().minus(GAPS_ASKED_FOR);
    if (day.firstArrival().filter(since::isBefore).isEmpty()) {
      return false;
    }
    IntPredicate wanted =
        i ->
            known.isAwaited(i, last)
                || (known.hasTradedLately(i, last) && !day.hasReport(i, provider.name()));
    return fetch(provider, known, List.of(last), wanted, faults);
  }

  private boolean fetch(
      Provider provider,
      MarketSnapshot known,
      List<LocalDate> days,
      IntPredicate wanted,
      List<String> faults) {
    LocalDate from = days.get(0);
    LocalDate through = days.get(days.size() - 1);
    List<String> symbols =
        IntStream.range(0, known.instruments().count())
            .filter(instrument -> known.isFollowed(instrument, from, through))
            .filter(wanted)
            .filter(
                instrument -> days.stream().anyMatch(day -> !kinds.isShut(known, instrument, day)))
            .mapToObj(instrument -> known.instruments().symbol(instrument, through))
            .filter(symbol -> provider.serves(kinds.of(known, symbol, through)))
            .toList();
    if (symbols.isEmpty()) {
      return false;
    }
    PriceDelivery delivery = provider.fetch(symbols, from, through);
    faults.addAll(delivery.faults());
    transaction.executeWithoutResult(status -> store(provider, delivery, days));
    return true;
  }

  private void store(Provider provider, PriceDelivery delivery, List<LocalDate> days) {
    String source = provider.name();
    LocalDate from = days.get(0);
    LocalDate through = days.get(days.size() - 1);
    MarketDraft draft = market.draft();
    ActionRecorder recorder = new ActionRecorder(draft);
    recorder.recordAll(
        source,
        delivery.actions().stream()
            .filter(action -> action.exDate().isAfter(from.minusDays(ACTION_DAYS_BACK)))
            .filter(action -> !action.exDate().isAfter(through.plusDays(ACTION_DAYS_AHEAD)))
            .toList());
    MarketSnapshot known = market.save(draft, "corporate actions from " + source);
    review.reviewAfter(draft.change());
    confirmations.add(source, recorder.confirmed());
    notices.tell(recorder.objections());
    notices.tell(delivery.notes());

    NavigableMap<LocalDate, Map<String, Double>> closes = delivery.closes(from, through);
    for (LocalDate date : days) {
      // A provider that has moved on to a later day will not fill this one's gaps.
      boolean finished = delivery.faults().isEmpty() && closes.higherKey(date) != null;
      Map<String, Double> ofDay = closes.getOrDefault(date, Map.of());
      if (provider.isMetered()) {
        ofDay = relabelled(known, ofDay, through, date);
        // The cut-off may have been a later one on the first days of the period.
        ofDay.keySet().removeIf(label -> !provider.serves(kinds.of(known, label, date)));
      }
      intake.receive(source, date, ofDay, finished);
    }
  }

  /** A provider gives a stock's past closes under the symbol that it was asked for. */
  private static Map<String, Double> relabelled(
      MarketSnapshot known, Map<String, Double> closes, LocalDate askedOn, LocalDate date) {
    Map<String, Double> relabelled = new LinkedHashMap<>();
    known
        .quotedBy(closes.keySet(), askedOn)
        .forEach(
            (instrument, symbol) ->
                relabelled.put(
                    known.instruments().label(instrument, date),
                    requireNonNull(closes.get(symbol))));
    return relabelled;
  }
}
