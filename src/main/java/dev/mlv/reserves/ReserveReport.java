package dev.mlv.reserves;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.common.Assets;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the pool held when a trading day ended, the most valuable position first. */
public record ReserveReport(@JsonUnwrapped ReserveSummary summary, List<Position> positions) {

  /**
   * One asset. {@code dividendQuantity} is how much of {@code quantity} is in the dividend part.
   */
  public record Position(
      String asset,
      BigDecimal quantity,
      BigDecimal dividendQuantity,
      BigDecimal price,
      BigDecimal value) {}

  static ReserveReport read(ResultSet row, int number) throws SQLException {
    String[] assets = (String[]) row.getArray("assets").getArray();
    BigDecimal[] basket = (BigDecimal[]) row.getArray("basket_quantity").getArray();
    BigDecimal[] dividend = (BigDecimal[]) row.getArray("dividend_quantity").getArray();
    BigDecimal[] marks = (BigDecimal[]) row.getArray("marks").getArray();
    List<Position> positions = new ArrayList<>();
    for (int i = 0; i < assets.length; i++) {
      BigDecimal quantity = basket[i].add(dividend[i]);
      BigDecimal value = Assets.roundDown(Assets.USD, quantity.multiply(marks[i]));
      positions.add(new Position(assets[i], quantity, dividend[i], marks[i], value));
    }
    positions.sort(Comparator.comparing(Position::value).reversed());
    return new ReserveReport(ReserveSummary.read(row, number), List.copyOf(positions));
  }
}
