package dev.mlv.accounting;

import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.common.Receivable;
import dev.mlv.ledger.Book;
import java.util.List;
import java.util.Optional;

/** A group of the ledger's books that the accounts show together. The surplus's come first. */
enum Segment implements Coded {
  BASKET,
  DIVIDEND_PART,
  /** Its one position is minus the supply. */
  COINS,
  CLIENTS,
  SELLING,
  SUSPENSE;

  /** Empty for the outside world, and for coins in their holders' hands, which are not ours. */
  static Optional<Segment> of(Book book, Asset asset) {
    if (asset.equals(Coin.MLV)) {
      return book.kind() == Book.Kind.ISSUED ? Optional.of(COINS) : Optional.empty();
    }
    return switch (book.kind()) {
      case BASKET -> Optional.of(BASKET);
      case DIVIDEND -> Optional.of(DIVIDEND_PART);
      case CLIENT, HELD -> Optional.of(CLIENTS);
      case SELLING -> Optional.of(SELLING);
      case MARKET -> book.equals(Book.SUSPENSE) ? Optional.of(SUSPENSE) : Optional.empty();
      case CHAIN, PARKED, CUSTODY, ISSUED -> Optional.empty();
    };
  }

  boolean isPool() {
    return this == BASKET || this == DIVIDEND_PART;
  }

  boolean isInSurplus() {
    return isPool() || this == COINS;
  }

  /** The accounts that carry its positions: those for cash, securities and receivables, or one. */
  List<ChartAccount> accounts() {
    return switch (this) {
      case BASKET ->
          List.of(
              ChartAccount.BASKET_CASH,
              ChartAccount.BASKET_SECURITIES,
              ChartAccount.BASKET_RECEIVABLES);
      case DIVIDEND_PART ->
          List.of(
              ChartAccount.DIVIDEND_PART_CASH,
              ChartAccount.DIVIDEND_PART_SECURITIES,
              ChartAccount.DIVIDEND_PART_RECEIVABLES);
      case COINS -> List.of(ChartAccount.COINS);
      case CLIENTS ->
          List.of(
              ChartAccount.CUSTODY_CASH,
              ChartAccount.CUSTODY_SECURITIES,
              ChartAccount.CUSTODY_RECEIVABLES);
      case SELLING -> List.of(ChartAccount.REDEMPTIONS_BEING_SOLD);
      case SUSPENSE -> List.of(ChartAccount.SUSPENSE);
    };
  }

  ChartAccount accountFor(Asset asset) {
    List<ChartAccount> accounts = accounts();
    if (accounts.size() == 1 || asset instanceof Currency) {
      return accounts.get(0);
    }
    return accounts.get(asset instanceof Receivable ? 2 : 1);
  }

  /** The account that takes the other side when the activity changes this segment's value. */
  ChartAccount counterpart(Activity activity) {
    return switch (this) {
      case BASKET -> result(activity, ChartAccount.BASKET_GAINS);
      case DIVIDEND_PART -> result(activity, ChartAccount.DIVIDEND_PART_GAINS);
      // No corporate action issues coins, so one that moves any is putting a mistake right.
      case COINS ->
          result(
              activity,
              activity == Activity.REVALUATION
                  ? ChartAccount.COIN_REVALUATION
                  : ChartAccount.CORRECTIONS);
      case CLIENTS -> ChartAccount.OWED_TO_CLIENTS;
      case SELLING -> ChartAccount.REDEMPTIONS_PAYABLE;
      case SUSPENSE -> ChartAccount.SUSPENSE_UNALLOCATED;
    };
  }

  private static ChartAccount result(Activity activity, ChartAccount gains) {
    return switch (activity) {
      case OPENING_BALANCES -> ChartAccount.SURPLUS_BROUGHT_FORWARD;
      // A split's new shares make up for the fall in its price, so both go to one account.
      case CORPORATE_ACTIONS, REVALUATION -> gains;
      case DIVIDENDS -> ChartAccount.DIVIDEND_INCOME;
      case WITHHOLDING_TAX -> ChartAccount.WITHHOLDING_TAX;
      case INTEREST -> ChartAccount.INTEREST_INCOME;
      case CHARGES -> ChartAccount.CHARGES;
      case CAPITAL -> ChartAccount.CAPITAL;
      case MINTS, REDEMPTIONS -> ChartAccount.FEE_INCOME;
      case RESTATEMENTS -> ChartAccount.RESTATEMENTS;
      case SHORTFALL -> ChartAccount.SHORTFALL;
      case DISTRIBUTIONS -> ChartAccount.DISTRIBUTED_TO_HOLDERS;
      case OPERATOR_SHARE -> ChartAccount.DISTRIBUTED_TO_OPERATOR;
      case TRADES -> ChartAccount.TRADING_COSTS;
      // The first three change the surplus only when they put a mistake right.
      case DEPOSITS, WITHDRAWALS, TRANSFERS, CORRECTIONS -> ChartAccount.CORRECTIONS;
    };
  }
}
