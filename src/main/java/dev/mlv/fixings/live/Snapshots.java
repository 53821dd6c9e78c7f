package dev.mlv.fixings.live;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Assets;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.fixings.FixingAlert;
import dev.mlv.fixings.FixingPublished;
import dev.mlv.fixings.FixingSettings;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.fixings.live.IntradayPrices.Quote;
import dev.mlv.fixings.live.IntradayPrices.Status;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.MoveGuard;
import dev.mlv.prices.providers.PricesObserved;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes intraday prices, from feeds and from providers, through the guard into the live value. */
@Service
public class Snapshots {
  /** A feed's clock may run this far ahead of ours. */
  private static final Duration SKEW_MAX = Duration.ofSeconds(5);

  private static final String ALERT_SUBJECT = "live value";

  /**
   * What became of a snapshot's prices.
   *
   * @param held those that moved too far to be used on one source's word
   * @param ignored those of no member, or older than a price that has come already
   */
  public record Receipt(int accepted, List<Held> held, List<String> ignored, LiveValue value) {}

  /** A price that is not used, and why. */
  public record Held(String symbol, String reason) {}

  private final Fixings fixings;
  private final IntradayPriceStore priceStore;
  private final LiveValues values;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final MoveGuard guard;
  private final Settings settings;
  private final Alerts alerts;
  private final Audit audit;
  private final Clock clock;

  Snapshots(
      Fixings fixings,
      IntradayPriceStore priceStore,
      LiveValues values,
      MarketData market,
      TradingCalendar calendar,
      MoveGuard guard,
      Settings settings,
      Alerts alerts,
      Audit audit,
      Clock clock) {
    this.fixings = fixings;
    this.priceStore = priceStore;
    this.values = values;
    this.market = market;
    this.calendar = calendar;
    this.guard = guard;
    this.settings = settings;
    this.alerts = alerts;
    this.audit = audit;
    this.clock = clock;
  }

  /** Each account counts as one source. Posting the same snapshot again changes nothing. */
  @Transactional
  public Receipt post(Caller caller, SnapshotRequest request) {
    PricesObserved snapshot =
        new PricesObserved(
            caller.accountId(), request.timeOr(clock.instant()), request.checkedPrices());
    PublishedFixing fixing = fixings.requireLatest();
    Optional<Refusal> untimely = untimely(fixing, snapshot.observedAt());
    if (untimely.isPresent()) {
      throw untimely.get();
    }
    return take(fixing, snapshot);
  }

  /** Providers are polled around the clock, so an untimely snapshot of theirs is no fault. */
  @EventListener
  @Transactional
  public void observed(PricesObserved snapshot) {
    fixings
        .latest()
        .filter(fixing -> untimely(fixing, snapshot.observedAt()).isEmpty())
        .ifPresent(fixing -> take(fixing, snapshot));
  }

  /** Lets a held price into the live value, and later ones near it. Its close is judged anew. */
  @Transactional
  public LiveValue release(Caller caller, String symbol) {
    PublishedFixing fixing = fixings.requireLatest();
    IntradayPrices intraday =
        priceStore.lock(fixing, priceStore.lastDate(fixing).orElse(fixing.date()));
    List<String> heldBefore = intraday.heldSymbols();
    Quote quote =
        intraday
            .held(symbol.toUpperCase(Locale.ROOT))
            .orElseThrow(() -> Refusal.notFound("held intraday price of that symbol"));
    intraday.accept(quote.with(Status.CONFIRMED));
    audit.record(caller, "live-price.released", quote.symbol(), "At " + quote.price());
    return save(intraday, market.snapshot(), heldBefore);
  }

  @EventListener
  void fixed(FixingPublished event) {
    if (priceStore.discardBefore(event.fixing().date())) {
      alerts.clear(FixingAlert.LIVE_PRICES_HELD, ALERT_SUBJECT);
    }
  }

  /** An intraday price counts only between the last fixing's close and the next close. */
  private Optional<Refusal> untimely(PublishedFixing fixing, Instant observedAt) {
    Instant now = clock.instant();
    Instant nextClose = calendar.closeOf(calendar.next(fixing.date()));
    String problem;
    if (observedAt.isAfter(now.plus(SKEW_MAX))) {
      problem = "The snapshot is from the future: the service's time is " + now + ".";
    } else if (observedAt.isBefore(fixing.observedAt())) {
      problem = "The snapshot is older than the last fixing, of " + fixing.observedAt() + ".";
    } else if (!observedAt.isBefore(nextClose)) {
      problem = "The market closed at " + nextClose + ", and that day is not fixed yet.";
    } else {
      return Optional.empty();
    }
    return Optional.of(Refusal.unacceptable("untimely-snapshot", "observedAt", problem));
  }

  private Receipt take(PublishedFixing fixing, PricesObserved snapshot) {
    MarketSnapshot known = market.snapshot();
    LocalDate date = calendar.dateOf(snapshot.observedAt());
    IntradayPrices intraday = priceStore.lock(fixing, date);
    List<String> heldBefore = intraday.heldSymbols();
    Set<String> followed = followed(fixing, known, date);
    List<String> ignored = new ArrayList<>();
    Map<String, Double> prices = new HashMap<>();
    for (var entry : snapshot.prices().entrySet()) {
      String symbol = entry.getKey();
      if (followed.contains(symbol) && !intraday.isLate(symbol, snapshot.observedAt())) {
        prices.put(symbol, entry.getValue().doubleValue());
      } else {
        ignored.add(symbol);
      }
    }
    Map<String, Double> all = intraday.goodPrices();
    all.putAll(prices);
    Map<String, String> jumps = guard.jumps(known, date, all);
    List<Held> held = new ArrayList<>();
    prices.forEach(
        (symbol, price) -> {
          var quote =
              new Quote(symbol, price, snapshot.observedAt(), snapshot.source(), Status.ACCEPTED);
          String jump = jumps.get(symbol);
          if (jump == null) {
            intraday.accept(quote);
          } else if (!intraday.acceptOrHold(quote)) {
            held.add(new Held(symbol, jump));
          }
        });
    LiveValue value = save(intraday, known, heldBefore);
    return new Receipt(
        prices.size() - held.size(), held, ignored.stream().sorted().toList(), value);
  }

  /** The members of the basket. One that spins off another that day waits for the fixing. */
  private static Set<String> followed(
      PublishedFixing fixing, MarketSnapshot known, LocalDate date) {
    Set<String> symbols = new HashSet<>(fixing.membersOn(known, date).keySet());
    symbols.remove(Assets.USD);
    known.actionsOn(date).stream()
        .filter(a -> !a.effect().received().isZero() && a.exDate().isAfter(fixing.date()))
        .forEach(spinOff -> symbols.remove(known.labels(date).of(spinOff.instrumentId())));
    return symbols;
  }

  private LiveValue save(IntradayPrices intraday, MarketSnapshot known, List<String> heldBefore) {
    Duration freshFor = Duration.ofSeconds(settings.get(FixingSettings.FRESH_SECONDS));
    priceStore.save(intraday, intraday.value(known, freshFor));
    List<String> held = intraday.heldSymbols();
    if (held.isEmpty() && !heldBefore.isEmpty()) {
      alerts.clear(FixingAlert.LIVE_PRICES_HELD, ALERT_SUBJECT);
    } else if (!held.equals(heldBefore)) {
      alerts.raise(
          FixingAlert.LIVE_PRICES_HELD,
          ALERT_SUBJECT,
          "The live value leaves out prices that moved too far against the basket: %s."
                  .formatted(Fixings.named(held))
              + " Enter the corporate action, or let a second source or an administrator confirm.");
    }
    return values.requireCurrent();
  }
}
