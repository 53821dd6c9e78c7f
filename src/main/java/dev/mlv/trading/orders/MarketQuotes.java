package dev.mlv.trading.orders;

import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.portfolio.plan.Quotes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The latest valuation's prices, in the shares and symbols in which the books now stand. */
public final class MarketQuotes implements Quotes {
  private final MarketSnapshot market;
  private final LocalDate valued;
  private final LocalDate today;
  private final Map<String, Optional<Mark>> marks = new HashMap<>();

  public MarketQuotes(MarketSnapshot market, TradingProgress.State state) {
    this.market = market;
    this.valued = state.valuationDate();
    this.today = state.today();
  }

  @Override
  public BigDecimal price(String asset) {
    return mark(asset, today).map(Mark::price).orElse(BigDecimal.ZERO);
  }

  @Override
  public boolean isTradable(String asset) {
    return mark(asset, valued).filter(mark -> !mark.isMissing()).isPresent();
  }

  /** Whether it has had no price for so long that none can be counted on. */
  public boolean isUnlisted(String asset) {
    return mark(asset, valued).filter(mark -> mark.kind() != Mark.Kind.STALE).isEmpty();
  }

  /** Whether later closes are in, at which clients' orders may have changed the pool already. */
  public boolean areOvertaken() {
    return market.lastDate().filter(valued::isBefore).isPresent();
  }

  /** Weights that were recorded on an earlier day, under today's symbols. */
  public Map<String, Double> renamed(Map<String, Double> weights) {
    Map<String, Double> renamed = new TreeMap<>();
    weights.forEach(
        (symbol, weight) -> renamed.merge(market.symbolOn(symbol, today), weight, Double::sum));
    return renamed;
  }

  private Optional<Mark> mark(String asset, LocalDate date) {
    return date.equals(valued)
        ? marks.computeIfAbsent(asset, market.marks(date)::find)
        : market.marks(date).find(asset);
  }
}
