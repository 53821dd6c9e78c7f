package dev.mlv.trading.files;

import dev.mlv.common.Assets;
import dev.mlv.ledger.Holdings;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import dev.mlv.market.SmallTable.Column;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a broker's statement of positions: a symbol and a quantity on each row. */
public final class PositionStatement {
  private static final Column QUANTITY =
      Column.required("quantity", "qty", "shares", "position", "units");

  private PositionStatement() {}

  /** The shares under our symbols. A stock may have a row for each lot. */
  public static Holdings read(InputFile file, ReadOptions options, MarketSnapshot known) {
    return Holdings.of(
        SmallTable.read(
                file, options, List.of(Column.SYMBOL, QUANTITY), row -> position(row, known))
            .stream()
            .flatMap(Optional::stream)
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, BigDecimal::add)));
  }

  private static Optional<Map.Entry<String, BigDecimal>> position(
      SmallTable.Row row, MarketSnapshot known) {
    if (!row.has(Column.SYMBOL) && !row.has(QUANTITY)) {
      return Optional.empty();
    }
    String symbol = known.instruments().spelling(row.symbol(Column.SYMBOL));
    return !known.instruments().isKnown(symbol) && BrokerCells.isSummary(symbol)
        ? Optional.empty()
        : Optional.of(Map.entry(symbol, BrokerCells.figure(row, QUANTITY, Assets.scale(symbol))));
  }
}
