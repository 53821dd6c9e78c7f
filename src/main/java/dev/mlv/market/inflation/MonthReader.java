package dev.mlv.market.inflation;

import dev.mlv.market.ReadOption;
import dev.mlv.market.files.cells.DateOrder;
import dev.mlv.market.files.cells.DateText;
import dev.mlv.market.files.sources.TableRow;
import dev.mlv.market.files.tables.DateReader;
import dev.mlv.market.files.tables.InputTable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one column's months, which may be written as months or as any day within them. */
final class MonthReader {
  private final int column;
  private final DateReader dates;
  private final @Nullable DateOrder orderOfFirstDays;
  private final Map<String, Optional<YearMonth>> remembered = new HashMap<>();

  MonthReader(InputTable table, int column) {
    this.column = column;
    this.dates = new DateReader(table, column);
    this.orderOfFirstDays =
        table.options().text(ReadOption.DATE_ORDER) == null
            ? orderOfFirstDays(table.sample(column))
            : null;
  }

  /** Empty for a year or a quarter. */
  Optional<YearMonth> read(TableRow row) {
    return remembered.computeIfAbsent(
        row.cell(column),
        text -> MonthText.isLongerPeriod(text) ? Optional.empty() : Optional.of(parse(text, row)));
  }

  private YearMonth parse(String text, TableRow row) {
    YearMonth month = MonthText.parse(text);
    if (month != null) {
      return month;
    }
    LocalDate first = orderOfFirstDays == null ? null : firstOfMonth(text, orderOfFirstDays);
    return YearMonth.from(first != null ? first : dates.read(row));
  }

  /** 01/02/2024 and 01/03/2024 could be days of January, but among monthly figures they are not. */
  private static @Nullable DateOrder orderOfFirstDays(List<String> sample) {
    List<DateOrder> fitting =
        Stream.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD)
            .filter(
                order ->
                    sample.stream()
                        .filter(DateText::isDate)
                        .allMatch(text -> firstOfMonth(text, order) != null))
            .toList();
    return fitting.size() == 1 ? fitting.get(0) : null;
  }

  private static @Nullable LocalDate firstOfMonth(String text, DateOrder order) {
    DateText written = DateText.of(text);
    LocalDate date = written == null ? null : written.in(order);
    return date != null && date.getDayOfMonth() == 1 ? date : null;
  }
}
