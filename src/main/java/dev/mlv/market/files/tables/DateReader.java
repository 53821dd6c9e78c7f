package dev.mlv.market.files.tables;

import dev.mlv.market.ReadOption;
import dev.mlv.market.files.cells.DateOrder;
import dev.mlv.market.files.cells.DateText;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.sources.TableRow;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one column's dates, with one order of day and month that fits all of them. */
public final class DateReader {
  private static final int REMEMBERED_MAX = 50_000;

  private final InputTable table;
  private final int column;
  private final @Nullable ZoneId zone;
  private final boolean isNumeric;
  private final Map<String, LocalDate> remembered = new HashMap<>();
  private final Map<DayOfWeek, TableRow> utcMoments = new EnumMap<>(DayOfWeek.class);
  private @Nullable DateOrder order;

  public DateReader(InputTable table, int column) {
    this.table = table;
    this.column = column;
    this.zone = table.options().zone();
    this.order = table.options().choice(ReadOption.DATE_ORDER, DateOrder.class);
    // Among dates written as text, a bare number is a mistake and not a serial number.
    List<String> cells = table.sample(column);
    this.isNumeric =
        2 * cells.stream().filter(cell -> DateText.ofNumber(cell) != null).count() > cells.size();
  }

  public LocalDate read(TableRow row) {
    String text = row.cell(column);
    LocalDate date = remembered.get(text);
    if (date == null) {
      date = parse(row);
      if (remembered.size() < REMEMBERED_MAX) {
        remembered.put(text, date);
      }
    }
    return date;
  }

  /**
   * Refuses UTC times that fall on one day of the weekend only. That shows a shifted date: midnight
   * on Monday in Berlin is Sunday evening in UTC.
   */
  public void checkZone() {
    TableRow saturday = utcMoments.get(DayOfWeek.SATURDAY);
    TableRow sunday = utcMoments.get(DayOfWeek.SUNDAY);
    TableRow odd = saturday == null ? sunday : sunday == null ? saturday : null;
    if (odd != null) {
      throw UnreadableFile.at(
          odd.line(),
          MessageText.quote(odd.cell(column))
              + " falls on a weekend in UTC, so the dates may be a day out. "
              + "Name the market's zone with --time-zone, such as Europe/Berlin or UTC.");
    }
  }

  private LocalDate parse(TableRow row) {
    String text = row.cell(column);
    DateText number = isNumeric ? DateText.ofNumber(text) : null;
    DateText written = number == null ? DateText.of(text) : number;
    if (written == null) {
      throw table.badCell(row, column, "is not a date");
    }
    DateOrder own = written.order();
    DateOrder used = own == null ? order(row) : own;
    LocalDate date = written.in(used);
    if (date == null) {
      String why = own == null ? " in the order " + used.code() + " (see --date-order)" : "";
      throw table.badCell(row, column, "is not a day of the calendar" + why);
    }
    ZoneOffset offset = written.offset();
    if (offset != null && zone != null) {
      return date.atTime(written.time()).atOffset(offset).atZoneSameInstant(zone).toLocalDate();
    }
    if (ZoneOffset.UTC.equals(offset) && !written.time().equals(LocalTime.MIDNIGHT)) {
      utcMoments.putIfAbsent(date.getDayOfWeek(), row);
    }
    return date;
  }

  private DateOrder order(TableRow asking) {
    if (order == null) {
      order = detectOrder(asking);
    }
    return order;
  }

  private DateOrder detectOrder(TableRow asking) {
    Set<String> texts = spelledDates();
    List<DateText> open =
        texts.stream()
            .map(DateText::of)
            .filter(date -> date != null && date.order() == null)
            .toList();
    LongSummaryStatistics dayFirst = days(open, DateOrder.DMY);
    LongSummaryStatistics monthFirst = days(open, DateOrder.MDY);
    LongSummaryStatistics yearFirst = days(open, DateOrder.YMD);
    LongSummaryStatistics yearLast =
        dayFirst.getCount() >= monthFirst.getCount() ? dayFirst : monthFirst;
    String example = MessageText.quote(asking.cell(column));
    // 24/01/02 and 24/01/03 are more likely two days in a row than two years.
    if (yearFirst.getCount() > 1
        && yearFirst.getCount() >= yearLast.getCount()
        && span(yearFirst) < Math.min(span(dayFirst), span(monthFirst))) {
      throw UnreadableFile.at(
          asking.line(),
          "in dates such as "
              + example
              + " the year may come first or last. Say which with --date-order ymd, dmy or mdy.");
    }
    if (dayFirst.getCount() != monthFirst.getCount()) {
      return dayFirst.getCount() > monthFirst.getCount() ? DateOrder.DMY : DateOrder.MDY;
    }
    boolean isSameEitherWay =
        open.stream()
            .allMatch(date -> Objects.equals(date.in(DateOrder.DMY), date.in(DateOrder.MDY)));
    // Nobody puts the month first in 01.02.2024.
    if (isSameEitherWay || asking.cell(column).matches("[0-9]+\\..*")) {
      return DateOrder.DMY;
    }
    throw UnreadableFile.at(
        asking.line(),
        "in dates such as "
            + example
            + " the day or the month may come first. Say which with --date-order dmy or --date-order mdy.");
  }

  /**
   * The dates of all the table's columns, since another column may settle the order for this one.
   */
  private Set<String> spelledDates() {
    int[] columns =
        IntStream.range(0, table.header().cells().size())
            .filter(
                other ->
                    other == column
                        || table.sample(other).stream().limit(1).anyMatch(DateText::isDate))
            .toArray();
    Set<String> texts = new HashSet<>();
    table.scanBody(
        row -> {
          Arrays.stream(columns)
              .mapToObj(row::cell)
              .filter(text -> text.length() <= DateText.LENGTH_MAX)
              .forEach(texts::add);
          return texts.size() < REMEMBERED_MAX;
        });
    return texts;
  }

  private static LongSummaryStatistics days(List<DateText> dates, DateOrder order) {
    return dates.stream()
        .map(date -> date.in(order))
        .filter(Objects::nonNull)
        .mapToLong(LocalDate::toEpochDay)
        .summaryStatistics();
  }

  private static long span(LongSummaryStatistics days) {
    return days.getCount() < 2 ? Long.MAX_VALUE : days.getMax() - days.getMin();
  }
}
