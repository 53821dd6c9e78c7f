package dev.mlv.trading.orders;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.Instruments;
import dev.mlv.market.AssetClass;
import dev.mlv.portfolio.Trade;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a trade costs, by the class of its asset. */
public final class TradingCosts {
  private static final BigDecimal BASIS_POINTS_MAX = BigDecimal.valueOf(1000);

  private final BigDecimal usual;
  private final Map<AssetClass, BigDecimal> byClass;
  private final Instruments instruments;

  public TradingCosts(Settings.Snapshot settings, Instruments instruments) {
    this.usual = settings.get(TradingSettings.COST_BP);
    this.byClass = settings.get(TradingSettings.CLASS_COST_BP);
    this.instruments = instruments;
  }

  /** As a fraction of the trade's value. */
  public BigDecimal rate(Asset asset) {
    return byClass.getOrDefault(instruments.classOf(asset), usual).movePointLeft(4);
  }

  /** In dollars, for trades that name their assets by {@linkplain Asset#code code}. */
  public BigDecimal of(List<Trade> trades) {
    return Currency.USD.roundUp(
        trades.stream()
            .map(trade -> trade.value().multiply(rate(Asset.of(trade.symbol()))))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** Reads basis points by class, such as {@code currency=2,metal=5}. */
  static Map<AssetClass, BigDecimal> parse(String text) {
    Map<AssetClass, BigDecimal> costs = new TreeMap<>();
    for (String entry : text.isBlank() ? new String[0] : text.split("[,;]", -1)) {
      String[] sides = entry.split("=", -1);
      if (sides.length != 2) {
        throw Refusal.invalid(
            "value", "must give basis points by class, such as currency=2,metal=5.");
      }
      AssetClass assetClass = AssetClass.parse("value", sides[0]);
      BigDecimal cost = Fields.decimal("value", sides[1], 18);
      if (cost.signum() < 0 || cost.compareTo(BASIS_POINTS_MAX) > 0) {
        throw Refusal.invalid("value", "must give " + assetClass + " a cost between 0 and 1000.");
      }
      if (costs.put(assetClass, cost) != null) {
        throw Refusal.invalid("value", "names the class " + assetClass + " twice.");
      }
    }
    return costs;
  }
}
