package dev.mlv.fixings;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.instruments.Labels;
import dev.mlv.market.AssetClass;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A fixing as it is stored and published. It never changes. */
public record PublishedFixing(FixingSummary summary, List<Member> members) {
  /**
   * One member of the basket.
   *
   * @param asset null in a fixing of release 0.1.0, which recorded only the symbol
   * @param close the price that the fixing used, for a share as it traded on {@code closeDate}
   * @param closeDate earlier than the fixing's date if the close was carried forward
   */
  public record Member(
      @Nullable Asset asset, String symbol, double weight, double close, LocalDate closeDate) {}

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

  /** The weights by symbol. They sum to 1. */
  public Map<String, Double> weights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    members.forEach(member -> weights.put(member.symbol(), member.weight()));
    return weights;
  }

  /** The weights by asset. */
  public Map<Asset, Double> weights(MarketSnapshot market) {
    Map<Asset, Double> weights = new LinkedHashMap<>();
    members.forEach(member -> weights.put(assetOf(member, market), member.weight()));
    return weights;
  }

  /** The members, by the labels that they have on a later date. */
  public Map<String, Member> membersOn(MarketSnapshot market, LocalDate later) {
    Labels labels = market.labels(later);
    Map<String, Member> byLabel = new LinkedHashMap<>();
    members.forEach(member -> byLabel.put(labels.of(assetOf(member, market)), member));
    return byLabel;
  }

  public Asset assetOf(Member member, MarketSnapshot market) {
    return member.asset() != null
        ? member.asset()
        : market.labels(date()).find(member.symbol()).orElseThrow();
  }

  /** The classes that have a member. The dollar does not count, since every basket has it. */
  public Set<AssetClass> classes(MarketSnapshot market) {
    return weights(market).keySet().stream()
        .filter(asset -> !asset.equals(Currency.USD))
        .map(market.instruments()::classOf)
        .collect(Collectors.toSet());
  }

  /** The weights summed by class. */
  public SortedMap<AssetClass, Double> weightsByClass(MarketSnapshot market) {
    SortedMap<AssetClass, Double> byClass = new TreeMap<>();
    weights(market)
        .forEach(
            (asset, weight) ->
                byClass.merge(market.instruments().classOf(asset), weight, Double::sum));
    return byClass;
  }

  /** Whether release 0.1.0 made it, and so followed its members by symbol. */
  boolean isBySymbol() {
    return members.get(0).asset() == null;
  }
}
