package dev.mlv.reserves;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Receivable;
import dev.mlv.instruments.Labels;
import dev.mlv.market.AssetClass;
import java.math.BigDecimal;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the pool held when a trading day ended, the most valuable position first.
 *
 * @param receivables the dividends that it was yet to be paid, by currency and net of tax
 * @param byClass the collateral's value in dollars, by each asset's class on that day
 * @param byCurrency the same by currency. An instrument counts under the one it is quoted in
 */
public record ReserveReport(
    @JsonUnwrapped ReserveSummary summary,
    List<Position> positions,
    SortedMap<String, BigDecimal> receivables,
    SortedMap<AssetClass, BigDecimal> byClass,
    SortedMap<String, BigDecimal> byCurrency) {

  /**
   * One asset. {@code dividendQuantity} is how much of {@code quantity} is in the dividend part.
   */
  public record Position(
      String asset,
      @Nullable InstrumentId instrumentId,
      @JsonProperty("class") AssetClass assetClass,
      BigDecimal quantity,
      BigDecimal dividendQuantity,
      BigDecimal price,
      BigDecimal value) {}

  static ReserveReport read(ResultSet row, Labels labels) throws SQLException {
    ReserveSummary summary = ReserveSummary.read(row, 0);
    String[] symbols = (String[]) row.getArray("assets").getArray();
    BigDecimal[] basket = (BigDecimal[]) row.getArray("basket_quantity").getArray();
    BigDecimal[] dividend = (BigDecimal[]) row.getArray("dividend_quantity").getArray();
    BigDecimal[] marks = (BigDecimal[]) row.getArray("marks").getArray();
    List<Asset> assets = assets(row, symbols, labels.on(summary.date()));
    List<AssetClass> classes = classes(row, assets);
    List<Position> positions = new ArrayList<>();
    Map<String, BigDecimal> due = new HashMap<>();
    SortedMap<AssetClass, BigDecimal> byClass = new TreeMap<>();
    SortedMap<String, BigDecimal> byCurrency = new TreeMap<>();
    for (int i = 0; i < symbols.length; i++) {
      Asset asset = assets.get(i);
      BigDecimal quantity = basket[i].add(dividend[i]);
      BigDecimal value = quantity.multiply(marks[i]);
      byClass.merge(classes.get(i), value, BigDecimal::add);
      byCurrency.merge(asset.currency().code(), value, BigDecimal::add);
      if (asset instanceof Receivable) {
        due.put(asset.code(), quantity);
      } else {
        positions.add(
            new Position(
                symbols[i],
                asset.instrumentId(),
                classes.get(i),
                quantity,
                dividend[i],
                marks[i],
                Currency.USD.roundDown(value)));
      }
    }
    positions.sort(Comparator.comparing(Position::value).reversed());
    return new ReserveReport(
        summary,
        List.copyOf(positions),
        Amounts.ofCodes(due).receivables(),
        inCents(byClass, summary.collateralValue()),
        inCents(byCurrency, summary.collateralValue()));
  }

  /** Release 0.1.0 stored the symbols alone. */
  private static List<Asset> assets(ResultSet row, String[] symbols, Labels labels)
      throws SQLException {
    Array stored = row.getArray("instruments");
    if (stored == null) {
      return Arrays.stream(symbols).map(symbol -> labels.find(symbol).orElseThrow()).toList();
    }
    Integer[] instruments = (Integer[]) stored.getArray();
    return IntStream.range(0, symbols.length)
        .mapToObj(
            i -> instruments[i] == null ? Asset.of(symbols[i]) : new InstrumentId(instruments[i]))
        .toList();
  }

  /** Release 0.1.0 had stocks and dollars alone. */
  private static List<AssetClass> classes(ResultSet row, List<Asset> assets) throws SQLException {
    Array stored = row.getArray("classes");
    return stored == null
        ? assets.stream()
            .map(asset -> asset.isStock() ? AssetClass.EQUITY : AssetClass.CURRENCY)
            .toList()
        : Arrays.stream((String[]) stored.getArray()).map(AssetClass::new).toList();
  }

  /**
   * Rounds each part down. The largest takes the cents left over, so that they sum to the total.
   */
  private static <K> SortedMap<K, BigDecimal> inCents(
      SortedMap<K, BigDecimal> parts, BigDecimal total) {
    SortedMap<K, BigDecimal> rounded = new TreeMap<>(parts);
    rounded.replaceAll((key, value) -> Currency.USD.roundDown(value));
    BigDecimal rest = rounded.values().stream().reduce(total, BigDecimal::subtract);
    parts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(largest -> rounded.merge(largest.getKey(), rest, BigDecimal::add));
    return rounded;
  }
}
