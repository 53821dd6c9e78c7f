package dev.mlv.trading.orders;

import dev.mlv.common.Asset;
import dev.mlv.common.InstrumentId;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.portfolio.plan.Quotes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The latest valuation's prices, in the shares in which the books now stand. The planners know each
 * asset by its {@linkplain Asset#code code}, so no change of symbol can reach them.
 */
public final class MarketQuotes implements Quotes {
  private final MarketSnapshot market;
  private final LocalDate valued;
  private final LocalDate today;
  private final Map<Asset, Optional<Mark>> marks = new HashMap<>();

  public MarketQuotes(MarketSnapshot market, TradingProgress.State state) {
    this.market = market;
    this.valued = state.valuationDate();
    this.today = state.today();
  }

  @Override
  public BigDecimal price(String code) {
    return price(Asset.of(code));
  }

  public BigDecimal price(Asset asset) {
    return mark(asset, today).map(Mark::price).orElse(BigDecimal.ZERO);
  }

  @Override
  public boolean isTradable(String code) {
    return isTradable(Asset.of(code));
  }

  public boolean isTradable(Asset asset) {
    return mark(asset, valued).filter(mark -> !mark.isMissing()).isPresent()
        && !hasLeftMarket(asset);
  }

  @Override
  public int places(String code) {
    return Asset.of(code).places();
  }

  /**
   * Whether it has had no price for so long that none can be counted on, or has left the market.
   */
  public boolean isUnlisted(Asset asset) {
    return mark(asset, valued).filter(mark -> mark.kind() != Mark.Kind.STALE).isEmpty()
        || hasLeftMarket(asset);
  }

  /** Whether later closes are in, at which clients' orders may have changed the pool already. */
  public boolean areOutdated() {
    return market.lastDate().filter(valued::isBefore).isPresent();
  }

  public Labels labels() {
    return market.labels(today);
  }

  /**
   * A delisted stock can still be sold while it has closes of its own from off the exchange. Not
   * once its symbol has passed on, or the broker would sell the company that has the symbol now.
   */
  private boolean hasLeftMarket(Asset asset) {
    Instruments instruments = market.instruments();
    if (!(asset instanceof InstrumentId id) || !instruments.hasEnded(id.number(), today)) {
      return false;
    }
    return !instruments.hasEnded(id.number(), valued)
        || Double.isNaN(market.closes().ownClose(valued, id.number()))
        || !labels().of(id).equals(instruments.symbol(id.number(), today));
  }

  private Optional<Mark> mark(Asset asset, LocalDate date) {
    return date.equals(valued)
        ? marks.computeIfAbsent(asset, market.marks(date)::find)
        : market.marks(date).find(asset);
  }
}
