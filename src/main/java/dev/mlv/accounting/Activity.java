package dev.mlv.accounting;

import dev.mlv.common.Coded;
import dev.mlv.ledger.EntryKind;

/** What the journal sums a day's ledger entries by. A day's journal runs in this order. */
public enum Activity implements Coded {
  OPENING_BALANCES,
  CORPORATE_ACTIONS,
  DIVIDENDS,
  WITHHOLDING_TAX,
  INTEREST,
  /** What banks and brokers charge, other than in the price of a fill. */
  CHARGES,
  DEPOSITS,
  WITHDRAWALS,
  /** Moves between books that leave the surplus as it was. */
  TRANSFERS,
  CAPITAL,
  REDEMPTIONS,
  /** The part of the redeemed coins that went unpaid, because cover was below 1. */
  SHORTFALL,
  MINTS,
  RESTATEMENTS,
  DISTRIBUTIONS,
  OPERATOR_SHARE,
  TRADES,
  CORRECTIONS,
  REVALUATION;

  /**
   * Has no default, so that a new kind of entry does not compile until it is classified. The
   * reversal of a dividend or of another corporate action belongs with what it reverses.
   */
  static Activity of(EntryKind kind) {
    return switch (kind) {
      case DEPOSIT, DEPOSIT_REVERSED -> DEPOSITS;
      case WITHDRAWAL, WITHDRAWAL_SETTLED, WITHDRAWAL_FAILED, WITHDRAWAL_REVERSED -> WITHDRAWALS;
      case ENTITLEMENT_CORRECTED, SHORTFALL_COVERED, ACTION_SHORTFALL, CLAIM_COLLECTED ->
          CORRECTIONS;
      case TRANSFER, TRANSFER_SETTLED, TRANSFER_FAILED -> TRANSFERS;

      case INTEREST -> INTEREST;
      case FEE -> CHARGES;
      case TAX -> WITHHOLDING_TAX;
      case WRITE_OFF -> CORRECTIONS;
      case CASH_TRANSFER -> TRANSFERS;
      case MINT, MINT_SETTLED, MINT_REJECTED, MINT_CANCELLED -> MINTS;
      case REDEMPTION, REDEMPTION_SETTLED, REDEMPTION_REJECTED, REDEMPTION_CANCELLED -> REDEMPTIONS;
      case REDEMPTION_PAID, UNSOLD_SHARES -> TRANSFERS;
      case CAPITAL_IN,
          CAPITAL_IN_SETTLED,
          CAPITAL_IN_REJECTED,
          CAPITAL_OUT_SETTLED,
          CAPITAL_REVERSED ->
          CAPITAL;

      case RESTATEMENT -> RESTATEMENTS;
      case DISTRIBUTION -> DISTRIBUTIONS;
      case OPERATOR_SHARE -> OPERATOR_SHARE;

      // A fill is measured against the close, so it must be in the same shares.
      case TRADE, FILL_RESTATED, SUSPENSE -> TRADES;
      case REALLOCATION -> TRANSFERS;
      case ADJUSTMENT -> CORRECTIONS;

      case DIVIDEND, DIVIDEND_ACCRUED, DIVIDEND_PAID, DIVIDEND_RESTATED, DIVIDEND_REVERSED ->
          DIVIDENDS;
      case WITHHOLDING_TAX, WITHHOLDING_TAX_REVERSED -> WITHHOLDING_TAX;

      case SPLIT, SPIN_OFF, CASH_MERGER, STOCK_MERGER, SYMBOL_CHANGE -> CORPORATE_ACTIONS;
      case ACTION_REVERSED, ACTION_RESTATED, SLICE_RESTATED -> CORPORATE_ACTIONS;

      case CHAIN_TRANSFER, CHAIN_TRANSFER_UNDONE, ADDRESS_PROVEN, ADDRESS_REMOVED -> TRANSFERS;
      case BURN, BURN_RELEASED -> TRANSFERS;
      // These change the supply only when the chain has departed from the books.
      case CHAIN_MINT, CHAIN_MINT_UNDONE, BURN_UNDONE, CHAIN_DIFFERENCE -> CORRECTIONS;
    };
  }
}
