package dev.mlv.chain.feeds;

import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.OutboxItem;
import dev.mlv.chain.OutboxItem.FeedUpdate;
import dev.mlv.chain.OutboxItem.Kind;
import dev.mlv.database.WallClock;
import dev.mlv.fixings.live.LiveValue;
import dev.mlv.fixings.live.LiveValues;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Decides what the two feeds should say. It only queues, so it never waits for the chain. */
@Service
public class FeedPublisher {
  private static final BigDecimal DEVIATION_THRESHOLD = new BigDecimal("0.005");

  /** With less fresh weight, a live value would mostly be old prices with a new time stamp. */
  private static final BigDecimal FRESH_WEIGHT_MIN = new BigDecimal("0.5");

  private final ChainOutbox outbox;
  private final Reserves reserves;
  private final LiveValues liveValues;
  private final TradingCalendar calendar;
  private final ChainSettings settings;
  private final WallClock wallClock;

  FeedPublisher(
      ChainOutbox outbox,
      Reserves reserves,
      LiveValues liveValues,
      TradingCalendar calendar,
      ChainSettings settings,
      WallClock wallClock) {
    this.outbox = outbox;
    this.reserves = reserves;
    this.liveValues = liveValues;
    this.calendar = calendar;
    this.settings = settings;
    this.wallClock = wallClock;
  }

  /** Queues a day's fixing, and the reserves as they now stand. A second call adds nothing. */
  @Transactional
  public void publish(LocalDate date) {
    if (!settings.isOn()) {
      return;
    }
    Valuation valuation = reserves.measure(date);
    outbox.lockFeeds();
    addIfNewer(Kind.PRICE, rounded(valuation.price()), valuation.at());
    // Collateral valued at old prices is not published, so that readers see a stale feed.
    if (valuation.isReliable()) {
      BigDecimal coins =
          valuation
              .collateral()
              .divide(valuation.price(), settings.reserveDecimals(), RoundingMode.DOWN);
      addIfNewer(Kind.RESERVES, coins, valuation.at());
    }
  }

  /** Queues the live value if it has moved by 0.5%, or else if a heartbeat is due. */
  @Transactional
  public void publishLive() {
    if (settings.isOn()) {
      liveValues.current().ifPresent(this::publishIfDue);
    }
  }

  private void publishIfDue(LiveValue live) {
    outbox.lockFeeds();
    if (addIfNewer(Kind.PRICE, rounded(live.fixingPrice()), calendar.closeOf(live.fixingDate()))) {
      return;
    }
    FeedUpdate last = outbox.newest(Kind.PRICE).orElseThrow();
    BigDecimal price = rounded(live.price());
    boolean moved =
        price.subtract(last.value()).abs().compareTo(last.value().multiply(DEVIATION_THRESHOLD))
            >= 0;
    boolean heartbeat = !wallClock.instant().isBefore(last.createdAt().plus(settings.heartbeat()));
    boolean fresh = live.freshWeight().compareTo(FRESH_WEIGHT_MIN) >= 0;
    if ((moved || heartbeat) && fresh && addIfNewer(Kind.PRICE, price, live.observedAt())) {
      return;
    }
    if (heartbeat && last.status() != OutboxItem.Status.WAITING) {
      outbox.addFeedUpdate(Kind.PRICE, last.value(), last.observedAt());
    }
  }

  /** A feed counts in whole seconds, and takes one value for each. */
  private boolean addIfNewer(Kind feed, BigDecimal value, Instant observedAt) {
    Instant second = observedAt.truncatedTo(ChronoUnit.SECONDS);
    boolean newer = outbox.newest(feed).map(last -> second.isAfter(last.observedAt())).orElse(true);
    if (newer) {
      outbox.addFeedUpdate(feed, value, second);
    }
    return newer;
  }

  private BigDecimal rounded(BigDecimal price) {
    return price.setScale(settings.oracleDecimals(), RoundingMode.HALF_EVEN);
  }
}
