package dev.mlv.marketdata;

import dev.mlv.instruments.Labels;
import java.time.Clock;
import java.time.LocalDate;
import org.springframework.stereotype.Service;

/**
 * The stored market. Each call costs one small query; for several answers that must agree with each
 * other, take one {@link #snapshot()}.
 */
@Service
public class MarketData {
  private final MarketLog log;
  private final MarketArchive cache;
  private final Clock clock;

  MarketData(MarketLog log, Clock clock) {
    this.log = log;
    this.cache = new MarketArchive(log);
    this.clock = clock;
  }

  /** The latest version. */
  public MarketSnapshot snapshot() {
    return cache.at(log.latestVersion());
  }

  /** A reader of past versions that takes nothing from this service's memory, for proofs. */
  public MarketArchive archive() {
    return new MarketArchive(log);
  }

  /** A reader of past versions that shares this service's memory. */
  public MarketArchive cachedArchive() {
    return cache;
  }

  public Marks marks(LocalDate date) {
    return snapshot().marks(date);
  }

  /** What assets are called today. */
  public Labels labels() {
    return new Labels(() -> snapshot().instruments(), today());
  }

  /** The same from memory, for a transaction that has failed and can make no further query. */
  public Labels labelsLastRead() {
    return cache.lastRead().labels(today());
  }

  /** The latest version, which no other writer changes until the caller's transaction ends. */
  public MarketSnapshot lock() {
    log.lock();
    return snapshot();
  }

  /** Locks the market, and starts its next version. */
  public MarketDraft draft() {
    return new MarketDraft(lock());
  }

  /** Stores the draft as a new version, unless it changes nothing. */
  public MarketSnapshot save(MarketDraft draft, String reason) {
    MarketSnapshot base = draft.base();
    if (draft.change().isEmpty()) {
      return base;
    }
    long version = log.append(draft.change(), base.instruments().count(), reason);
    MarketSnapshot saved = base.with(draft.change(), version);
    cache.keep(saved);
    return saved;
  }

  private LocalDate today() {
    return LocalDate.ofInstant(clock.instant(), TradingCalendar.ZONE);
  }
}
