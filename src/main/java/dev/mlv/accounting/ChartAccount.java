package dev.mlv.accounting;

import dev.mlv.common.Coded;

/** The chart of accounts, in its order. */
enum ChartAccount implements Coded {
  BASKET_CASH(1010, "Basket part: cash"),
  BASKET_SECURITIES(1020, "Basket part: securities"),
  BASKET_RECEIVABLES(1030, "Basket part: dividends receivable"),
  DIVIDEND_PART_CASH(1110, "Dividend part: cash"),
  DIVIDEND_PART_SECURITIES(1120, "Dividend part: securities"),
  DIVIDEND_PART_RECEIVABLES(1130, "Dividend part: dividends receivable"),
  CUSTODY_CASH(1510, "Held for clients: cash"),
  CUSTODY_SECURITIES(1520, "Held for clients: securities"),
  CUSTODY_RECEIVABLES(1530, "Held for clients: dividends receivable"),
  REDEMPTIONS_BEING_SOLD(1600, "Assets being sold for redemptions"),
  SUSPENSE(1900, "Trades in suspense"),

  COINS(2000, "Coins in issue"),
  OWED_TO_CLIENTS(2500, "Owed to clients"),
  REDEMPTIONS_PAYABLE(2600, "Redemptions payable"),
  SUSPENSE_UNALLOCATED(2900, "Suspense not yet taken into the pool"),

  CAPITAL(3000, "Operator's capital"),
  DISTRIBUTED_TO_HOLDERS(3100, "Distributions to holders"),
  DISTRIBUTED_TO_OPERATOR(3200, "Distributions to the operator"),
  SURPLUS_BROUGHT_FORWARD(3900, "Surplus brought forward"),

  DIVIDEND_INCOME(4000, "Dividend income"),
  INTEREST_INCOME(4100, "Interest income"),
  FEE_INCOME(4200, "Mint and redemption fees"),
  BASKET_GAINS(4500, "Gains and losses on the basket part"),
  DIVIDEND_PART_GAINS(4600, "Gains and losses on the dividend part"),
  COIN_REVALUATION(4700, "Revaluation of the coins"),
  SHORTFALL(4800, "Shortfall borne by redeemers"),

  WITHHOLDING_TAX(5000, "Tax withheld"),
  TRADING_COSTS(5100, "Trading costs"),
  CHARGES(5200, "Bank and broker charges"),
  RESTATEMENTS(5800, "Restatements"),
  CORRECTIONS(5900, "Corrections");

  private final int number;
  private final String title;

  ChartAccount(int number, String title) {
    this.number = number;
    this.title = title;
  }

  int number() {
    return number;
  }

  String title() {
    return title;
  }

  AccountType type() {
    return switch (number / 1000) {
      case 1 -> AccountType.ASSET;
      case 2 -> AccountType.LIABILITY;
      case 3 -> AccountType.EQUITY;
      case 4 -> AccountType.INCOME;
      default -> AccountType.EXPENSE;
    };
  }

  /** The cause that the other side of a change in the surplus stands for. */
  Cause cause() {
    return switch (this) {
      case BASKET_GAINS -> Cause.BASKET;
      case DIVIDEND_PART_GAINS -> Cause.DIVIDEND_PART;
      case DIVIDEND_INCOME, INTEREST_INCOME, WITHHOLDING_TAX -> Cause.INCOME;
      case FEE_INCOME -> Cause.FEES;
      case TRADING_COSTS -> Cause.TRADING_COSTS;
      case CHARGES -> Cause.CHARGES;
      case CAPITAL -> Cause.CAPITAL;
      case DISTRIBUTED_TO_HOLDERS, DISTRIBUTED_TO_OPERATOR -> Cause.DISTRIBUTIONS;
      case SHORTFALL -> Cause.SHORTFALL;
      case RESTATEMENTS -> Cause.RESTATEMENTS;
      case CORRECTIONS -> Cause.CORRECTIONS;
      default -> throw new IllegalStateException(title + " explains no change in the surplus");
    };
  }
}
