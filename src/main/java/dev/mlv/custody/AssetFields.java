package dev.mlv.custody;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the assets that requests name, by the symbols that they have today. */
@Component
public class AssetFields {
  private static final int LENGTH_MAX = 40;
  private static final int LINES_MAX = 5_000;

  private final MarketData market;

  AssetFields(MarketData market) {
    this.market = market;
  }

  /** The {@code asset} and {@code quantity} of a request. */
  Amount amount(@Nullable String asset, @Nullable String quantity) {
    return amount("", asset, quantity, market.labels());
  }

  /** The {@code assets} of a request. Lines for the same asset add up. */
  public Amounts offered(@Nullable List<@Nullable AssetLine> typed) {
    List<@Nullable AssetLine> lines = Fields.required("assets", typed);
    if (lines.isEmpty() || lines.size() > LINES_MAX) {
      throw Refusal.invalid("assets", "must list between 1 and " + LINES_MAX + " assets.");
    }
    Labels labels = market.labels();
    Map<Asset, BigDecimal> amounts = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String field = "assets[" + i + "]";
      AssetLine line = Fields.required(field, lines.get(i));
      Amount amount = amount(field + ".", line.asset(), line.quantity(), labels);
      amounts.merge(amount.asset(), amount.quantity(), BigDecimal::add);
    }
    return Amounts.of(amounts);
  }

  private static Amount amount(
      String prefix, @Nullable String symbol, @Nullable String quantity, Labels labels) {
    String field = prefix + "asset";
    String typed = Fields.text(field, symbol, LENGTH_MAX).toUpperCase(Locale.ROOT);
    Asset asset =
        labels
            .find(typed)
            .filter(found -> !found.equals(Coin.MLV))
            .orElseThrow(
                () ->
                    Refusal.unacceptable(
                        "unknown-asset",
                        field,
                        field
                            + " must be a currency or a symbol that we know, not "
                            + typed
                            + "."));
    return new Amount(asset, Fields.amount(prefix + "quantity", quantity, asset));
  }
}
