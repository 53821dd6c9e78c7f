package dev.mlv.market;

import java.time.LocalDate;
import java.util.List;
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

  public PriceHistory history(LocalDate date) {
    return snapshot().history(date);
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

  public List<RecordedAction> actionsOn(LocalDate date) {
    return snapshot().actionsOn(date);
  }

  /** Starts the next version. Other writers wait until the caller's transaction ends. */
  Draft draft() {
    log.lock();
    return new Draft(snapshot());
  }

  /** Stores the draft as a new version, unless it changes nothing. */
  void save(Draft draft, String reason) {
    if (!draft.change().isEmpty()) {
      log.append(draft.change(), draft.base().instruments().count(), reason);
    }
  }
}
