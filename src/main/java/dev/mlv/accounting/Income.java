package dev.mlv.accounting;

import dev.mlv.common.CsvWriter;
import dev.mlv.common.Currency;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the pool earned and spent in a period, by month and oldest first, in dollars. */
public record Income(LocalDate from, LocalDate to, List<Month> items) implements Report {
  /**
   * One month. Tax, trading costs and charges are positive when they were paid.
   *
   * @param fees those of mints and redemptions
   * @param charges what banks and brokers took
   */
  public record Month(
      YearMonth month,
      BigDecimal dividendsGross,
      BigDecimal taxWithheld,
      BigDecimal interest,
      BigDecimal fees,
      BigDecimal tradingCosts,
      BigDecimal charges,
      BigDecimal net) {

    private static Month of(YearMonth month, Map<ChartAccount, BigDecimal> debits) {
      Function<ChartAccount, BigDecimal> debit =
          account -> Currency.USD.roundDown(debits.getOrDefault(account, BigDecimal.ZERO));
      BigDecimal dividends = debit.apply(ChartAccount.DIVIDEND_INCOME).negate();
      BigDecimal tax = debit.apply(ChartAccount.WITHHOLDING_TAX);
      BigDecimal interest = debit.apply(ChartAccount.INTEREST_INCOME).negate();
      BigDecimal fees = debit.apply(ChartAccount.FEE_INCOME).negate();
      BigDecimal costs = debit.apply(ChartAccount.TRADING_COSTS);
      BigDecimal charges = debit.apply(ChartAccount.CHARGES);
      BigDecimal net = dividends.add(interest).add(fees).subtract(tax.add(costs).add(charges));
      return new Month(month, dividends, tax, interest, fees, costs, charges, net);
    }
  }

  static Income of(LocalDate from, LocalDate to, List<JournalStore.Line> lines) {
    Map<YearMonth, Map<ChartAccount, BigDecimal>> debits = new HashMap<>();
    for (JournalStore.Line line : lines) {
      debits
          .computeIfAbsent(YearMonth.from(line.date()), unused -> new EnumMap<>(ChartAccount.class))
          .merge(line.account(), line.amount(), BigDecimal::add);
    }
    return new Income(
        from,
        to,
        Stream.iterate(
                YearMonth.from(from),
                month -> !month.isAfter(YearMonth.from(to)),
                month -> month.plusMonths(1))
            .map(month -> Month.of(month, debits.getOrDefault(month, Map.of())))
            .toList());
  }

  @Override
  public void write(CsvWriter csv) {
    csv.row(
        "month",
        "dividendsGross",
        "taxWithheld",
        "interest",
        "fees",
        "tradingCosts",
        "charges",
        "net");
    items.forEach(
        row ->
            csv.row(
                row.month(),
                row.dividendsGross(),
                row.taxWithheld(),
                row.interest(),
                row.fees(),
                row.tradingCosts(),
                row.charges(),
                row.net()));
  }
}
