package dev.mlv.marketdata;

import dev.mlv.common.Failure;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * Rebuilds the market at any version from the database. Versions asked for in rising order cost
 * only what lies between them.
 */
public final class MarketArchive {
  /** Enough that a thread inside a writing transaction does not push out what others still read. */
  private static final int SNAPSHOTS_KEPT = 16;

  private final MarketLog log;
  private final NavigableMap<Long, MarketSnapshot> recent = new ConcurrentSkipListMap<>();

  MarketArchive(MarketLog log) {
    this.log = log;
  }

  public MarketSnapshot at(long version) {
    MarketSnapshot kept = version == 0 ? MarketSnapshot.EMPTY : recent.get(version);
    return kept != null ? kept : build(version);
  }

  /**
   * The ids of the actions, new dividends aside, that were added or withdrawn in {@code (after,
   * through]}.
   */
  public Set<Long> actionsChanged(long after, long through) {
    return log.structuralActionsChanged(after, through);
  }

  /**
   * The earliest day whose closes or actions, dividends aside, change in {@code (after, through]}.
   */
  public Optional<LocalDate> earliestChange(long after, long through) {
    return log.earliestChange(after, through);
  }

  /** The newest version that has been asked for. It makes no query. */
  MarketSnapshot lastRead() {
    Map.Entry<Long, MarketSnapshot> last = recent.lastEntry();
    return last == null ? MarketSnapshot.EMPTY : last.getValue();
  }

  private synchronized MarketSnapshot build(long version) {
    if (!log.exists(version)) {
      throw new Failure("The market data has no version " + version + ".");
    }
    MarketSnapshot base = baseFor(version);
    if (base.version() == version) {
      return base;
    }
    MarketSnapshot built = base.with(log.read(base.version(), version), version);
    keep(built);
    return built;
  }

  synchronized void keep(MarketSnapshot snapshot) {
    if (recent.size() >= SNAPSHOTS_KEPT) {
      recent.pollFirstEntry();
    }
    recent.put(snapshot.version(), snapshot);
  }

  /**
   * A cached snapshot may come from a transaction that rolled back, so check that its version
   * exists.
   */
  private MarketSnapshot baseFor(long version) {
    for (Map.Entry<Long, MarketSnapshot> kept :
        recent.headMap(version, true).descendingMap().entrySet()) {
      if (log.exists(kept.getKey())) {
        return kept.getValue();
      }
      recent.remove(kept.getKey());
    }
    return MarketSnapshot.EMPTY;
  }
}
