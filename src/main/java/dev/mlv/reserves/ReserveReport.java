package dev.mlv.reserves;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Receivable;
import dev.mlv.instruments.Labels;
import java.math.BigDecimal;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What the pool held when a trading day ended, the most valuable position first.
 *
 * @param receivables the dividends that it was yet to be paid, by currency and net of tax
 */
public record ReserveReport(
    @JsonUnwrapped ReserveSummary summary,
    List<Position> positions,
    SortedMap<String, BigDecimal> receivables) {

  /**
   * One asset. {@code dividendQuantity} is how much of {@code quantity} is in the dividend part.
   */
  public record Position(
      String asset,
      @Nullable InstrumentId instrumentId,
      BigDecimal quantity,
      BigDecimal dividendQuantity,
      BigDecimal price,
      BigDecimal value) {}

  static ReserveReport read(ResultSet row, Labels labels) throws SQLException {
    ReserveSummary summary = ReserveSummary.read(row, 0);
    // Release 0.1.0 stored the symbols alone.
    Array stored = row.getArray("instruments");
    Integer[] instruments = stored == null ? null : (Integer[]) stored.getArray();
    String[] assets = (String[]) row.getArray("assets").getArray();
    BigDecimal[] basket = (BigDecimal[]) row.getArray("basket_quantity").getArray();
    BigDecimal[] dividend = (BigDecimal[]) row.getArray("dividend_quantity").getArray();
    BigDecimal[] marks = (BigDecimal[]) row.getArray("marks").getArray();
    List<Position> positions = new ArrayList<>();
    Map<String, BigDecimal> due = new HashMap<>();
    for (int i = 0; i < assets.length; i++) {
      BigDecimal quantity = basket[i].add(dividend[i]);
      if (instruments != null
          && instruments[i] == null
          && Asset.of(assets[i]) instanceof Receivable) {
        due.put(assets[i], quantity);
        continue;
      }
      BigDecimal value = Currency.USD.roundDown(quantity.multiply(marks[i]));
      InstrumentId id =
          instruments == null
              ? labels.on(summary.date()).find(assets[i]).map(Asset::instrumentId).orElse(null)
              : Optional.ofNullable(instruments[i]).map(InstrumentId::new).orElse(null);
      positions.add(new Position(assets[i], id, quantity, dividend[i], marks[i], value));
    }
    positions.sort(Comparator.comparing(Position::value).reversed());
    return new ReserveReport(summary, List.copyOf(positions), Amounts.ofCodes(due).receivables());
  }
}
