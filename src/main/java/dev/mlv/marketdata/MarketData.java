package dev.mlv.marketdata;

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

  MarketData(MarketLog log) {
    this.log = log;
    this.cache = new MarketArchive(log);
  }

  /** The latest version. */
  public MarketSnapshot snapshot() {
    return cache.at(log.latestVersion());
  }

  /** A reader of past versions that takes nothing from this service's memory, for proofs. */
  public MarketArchive archive() {
    return new MarketArchive(log);
  }

  public Marks marks(LocalDate date) {
    return snapshot().marks(date);
  }

  public boolean isKnown(String symbol) {
    return snapshot().isKnown(symbol);
  }

  public boolean isMember(String symbol, LocalDate date) {
    return snapshot().isMember(symbol, date);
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
}
