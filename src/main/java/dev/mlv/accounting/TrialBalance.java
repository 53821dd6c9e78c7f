package dev.mlv.accounting;

import dev.mlv.common.CsvWriter;
import dev.mlv.common.Currency;
import dev.mlv.reserves.ReserveSummary;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Each account's balance as a trading day ended, in dollars.
 *
 * @param collateralValue the sum of the pool's accounts
 * @param coinsValue the balance of the coins in issue
 * @param agreesWithReserves whether those two are what the day's reserve report says
 */
public record TrialBalance(
    LocalDate date,
    List<AccountLine> items,
    BigDecimal totalDebit,
    BigDecimal totalCredit,
    BigDecimal collateralValue,
    BigDecimal coinsValue,
    boolean agreesWithReserves)
    implements Report {

  static TrialBalance of(Map<ChartAccount, BigDecimal> balances, ReserveSummary reserves) {
    List<AccountLine> items =
        balances.entrySet().stream()
            .map(balance -> AccountLine.of(balance.getKey(), balance.getValue()))
            .toList();
    BigDecimal collateral =
        sum(
            Stream.of(Segment.BASKET, Segment.DIVIDEND_PART)
                .flatMap(part -> part.accounts().stream())
                .map(account -> balances.getOrDefault(account, BigDecimal.ZERO)));
    BigDecimal coins =
        Currency.USD.roundDown(balances.getOrDefault(ChartAccount.COINS, BigDecimal.ZERO).negate());

    return new TrialBalance(
        reserves.date(),
        items,
        sum(items.stream().map(AccountLine::debit)),
        sum(items.stream().map(AccountLine::credit)),
        collateral,
        coins,
        collateral.compareTo(reserves.collateralValue()) == 0
            && coins.compareTo(reserves.coinsValue()) == 0);
  }

  @Override
  public void write(CsvWriter csv) {
    csv.row("date", "number", "account", "type", "debit", "credit");
    items.forEach(
        line ->
            csv.row(date, line.number(), line.account(), line.type(), line.debit(), line.credit()));
  }

  private static BigDecimal sum(Stream<BigDecimal> dollars) {
    return Currency.USD.roundDown(dollars.reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
