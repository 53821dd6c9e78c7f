package dev.mlv.fixings;

import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A fixing as it is stored and published. It never changes. */
public record PublishedFixing(FixingSummary summary, List<Member> members) {
  /**
   * One member of the basket. The first is the dollar.
   *
   * @param close the price that the fixing used, for a share as it traded on {@code closeDate}
   * @param closeDate earlier than the fixing's date if the close was carried forward
   */
  public record Member(String symbol, double weight, double close, LocalDate closeDate) {}

  public PublishedFixing {
    members = List.copyOf(members);
  }

  public LocalDate date() {
    return summary.date();
  }

  /** The price of one coin, in dollars. */
  public BigDecimal price() {
    return summary.price();
  }

  /** The market's close on the fixing's date. */
  public Instant observedAt() {
    return summary.observedAt();
  }

  /** The weights by symbol, the dollar's first. They sum to 1. */
  public Map<String, Double> weights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    members.forEach(member -> weights.put(member.symbol(), member.weight()));
    return weights;
  }

  /** The members, by the symbols that they trade under on a later date. */
  public Map<String, Member> membersOn(MarketSnapshot market, LocalDate later) {
    Map<String, Member> bySymbol = new LinkedHashMap<>();
    members.forEach(member -> bySymbol.put(market.symbolOn(member.symbol(), later), member));
    return bySymbol;
  }
}
