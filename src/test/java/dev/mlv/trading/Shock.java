package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;

/** The large orders that cover must withstand when they come just before a crash. */
public enum Shock {
  /** A mint of 15% of the supply in one stock. */
  STOCK_MINT,
  /** A cash mint of twice the supply, with the inflow limit lifted. */
  CASH_MINT,
  /** A cash redemption of half the supply. */
  CASH_REDEMPTION;

  /** Places the order for the close of {@code date}, and returns the lowest cover until the end. */
  public double lowestCover(Fund fund, LocalDate date, String stock, LocalDate end) {
    double lowest = fund.coin.cover().doubleValue();
    String order = null;
    while (!fund.coin.nextDate().isAfter(end)) {
      if (fund.coin.nextDate().equals(date)) {
        order = place(fund, stock);
      }
      fund.runDay();
      lowest = Math.min(lowest, fund.coin.cover().doubleValue());
    }
    assertThat(fund.holder.get(order).text("/status")).isEqualTo("settled");
    assertThat(fund.holder.get(order).text("/date")).isEqualTo(date.toString());
    return lowest;
  }

  private String place(Fund fund, String stock) {
    var before = fund.valuation();
    double owed = before.owed().doubleValue();
    return switch (this) {
      case STOCK_MINT ->
          fund.coin.mint(
              fund.holder,
              stock,
              Math.round(0.15 * owed / before.priceOf(fund.coin.asset(stock)).doubleValue()));
      case CASH_MINT -> {
        fund.set("issuance.inflow-share", 1000);
        yield fund.coin.mint(fund.holder, "USD", Math.round(2 * owed));
      }
      case CASH_REDEMPTION ->
          fund.coin.redeem(fund.holder, Math.round(before.supply().doubleValue() / 2), "cash");
    };
  }
}
