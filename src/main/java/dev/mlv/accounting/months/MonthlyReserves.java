package dev.mlv.accounting.months;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.accounting.Report;
import dev.mlv.common.Coded;
import dev.mlv.common.Coin;
import dev.mlv.common.CsvWriter;
import dev.mlv.reserves.ReserveReport;
import dev.mlv.reserves.ReserveSummary;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A month's reserve report. It is stored whole when the month is closed, and has types of its own,
 * so that it stays the same when the daily report gains a field.
 *
 * @param closedAt null while the month is open
 * @param monthEnd the month's last valuation
 * @param lowestCover null if there were no coins all month
 * @param positions those of the month's last valuation, the most valuable first
 * @param receivables the dividends that were then due, by currency
 * @param days oldest first
 */
public record MonthlyReserves(
    YearMonth month,
    Status status,
    @Nullable Instant closedAt,
    @JsonUnwrapped Day monthEnd,
    @Nullable BigDecimal lowestCover,
    List<Position> positions,
    SortedMap<String, BigDecimal> receivables,
    List<Day> days,
    String notice)
    implements Report {

  private static final String NOTICE =
      "The operator made this report from its own books. It is not an audit or an attestation, and claims compliance with no law or standard.";

  /** Whether the report may still change. */
  public enum Status implements Coded {
    OPEN,
    CLOSED
  }

  /**
   * One valuation. Values are in dollars.
   *
   * @param cover null while there are no coins
   * @param fairValued the holdings that two operators priced, for want of a close
   */
  public record Day(
      LocalDate date,
      BigDecimal price,
      BigDecimal supply,
      BigDecimal coinsValue,
      BigDecimal collateralValue,
      BigDecimal surplus,
      @Nullable BigDecimal cover,
      List<String> fairValued) {
    static Day of(ReserveSummary day) {

      return new Day(
          day.date(),
          day.price(),
          day.supply(),
          day.coinsValue(),
          day.collateralValue(),
          day.collateralValue().subtract(day.coinsValue()),
          day.cover(),
          day.fairValued());
    }
  }

  /** One asset of the pool, under its symbol of that day. */
  public record Position(String asset, BigDecimal quantity, BigDecimal price, BigDecimal value) {}

  static MonthlyReserves of(
      ReserveReport last, List<ReserveSummary> days, @Nullable Instant closedAt) {
    return new MonthlyReserves(
        YearMonth.from(last.summary().date()),
        closedAt == null ? Status.OPEN : Status.CLOSED,
        closedAt,
        Day.of(last.summary()),
        days.stream()
            .map(ReserveSummary::cover)
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(null),
        last.positions().stream()
            .map(held -> new Position(held.asset(), held.quantity(), held.price(), held.value()))
            .toList(),
        last.receivables(),
        days.stream().map(Day::of).sorted(Comparator.comparing(Day::date)).toList(),
        NOTICE);
  }

  /** Each day's collateral and coins, and then the positions at the month's end. */
  @Override
  public void write(CsvWriter csv) {
    csv.row("status", "date", "item", "asset", "quantity", "price", "value", "cover");
    for (Day day : days) {
      csv.row(
          status, day.date(), "collateral", null, null, null, day.collateralValue(), day.cover());
      csv.row(
          status, day.date(), "coins", Coin.MLV, day.supply(), day.price(), day.coinsValue(), null);
    }
    LocalDate end = monthEnd.date();
    positions.forEach(
        held ->
            csv.row(
                status,
                end,
                "position",
                held.asset(),
                held.quantity(),
                held.price(),
                held.value(),
                null));
    receivables.forEach(
        (currency, due) -> csv.row(status, end, "receivable", currency, due, null, null, null));
  }
}
