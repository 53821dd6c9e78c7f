package dev.mlv.ledger;

import dev.mlv.common.Coded;

/** What a ledger entry records. Statements show the code. */
public enum EntryKind implements Coded {
  // Custody and transfers.
  DEPOSIT,
  DEPOSIT_REVERSED,
  WITHDRAWAL,
  WITHDRAWAL_SETTLED,
  WITHDRAWAL_FAILED,
  WITHDRAWAL_REVERSED,
  /** What a corporate action gave for shares whose arrival or departure was booked after it. */
  ENTITLEMENT_CORRECTED,
  /** The pool makes up what a client lacks for a reversal, and takes its coins in return. */
  SHORTFALL_COVERED,
  CLAIM_COLLECTED,
  TRANSFER,
  TRANSFER_SETTLED,
  TRANSFER_FAILED,

  // Banks and brokers. A reversal has the kind of what it reverses.
  INTEREST,
  FEE,
  TAX,
  WRITE_OFF,
  /** Cash goes from one bank or broker to another, and changes no owner. */
  CASH_TRANSFER,

  // Orders. One is booked as it is placed, when its funds are held, and again as it ends.
  MINT,
  MINT_SETTLED,
  MINT_REJECTED,
  MINT_CANCELLED,
  REDEMPTION,
  REDEMPTION_SETTLED,
  REDEMPTION_PAID,
  REDEMPTION_REJECTED,
  REDEMPTION_CANCELLED,
  CAPITAL_IN,
  CAPITAL_IN_SETTLED,
  CAPITAL_IN_REJECTED,
  CAPITAL_OUT_SETTLED,
  /** The pool gives back capital that came from a deposit which is reversed. */
  CAPITAL_REVERSED,
  /** Coins for those who lost by a valuation that was corrected. */
  RESTATEMENT,

  // Returns.
  DISTRIBUTION,
  OPERATOR_SHARE,

  // Trading.
  TRADE,
  REALLOCATION,
  SUSPENSE,
  UNSOLD_SHARES,
  ADJUSTMENT,

  // Corporate actions.
  SPLIT,
  DIVIDEND,
  SPIN_OFF,
  CASH_MERGER,
  STOCK_MERGER,
  /** A dividend with a pay date becomes a receivable, before tax. */
  DIVIDEND_ACCRUED,
  /** The tax comes off that receivable. */
  WITHHOLDING_TAX,
  /** The receivable becomes cash, which changes no value. */
  DIVIDEND_PAID,
  /** A dividend had counted the wrong holders or the wrong number of shares. */
  DIVIDEND_RESTATED,
  DIVIDEND_REVERSED,
  WITHHOLDING_TAX_REVERSED,
  /** A split, a spin-off or a merger is undone. */
  ACTION_REVERSED,
  /** An action had counted shares that an earlier one, booked late or reversed, has changed. */
  ACTION_RESTATED,
  /** Other books make up what an action takes from one that no longer has it. */
  ACTION_SHORTFALL,
  /** A slice gets or gives back its part of shares that were booked late or reversed. */
  SLICE_RESTATED,
  /** What a split, a spin-off or a merger made of a fill that was booked after it. */
  FILL_RESTATED,
  /** Only in books of release 0.1.0: a change of symbol now books nothing. */
  SYMBOL_CHANGE,

  // The chain.
  CHAIN_MINT,
  CHAIN_MINT_UNDONE,
  CHAIN_TRANSFER,
  CHAIN_TRANSFER_UNDONE,
  BURN,
  BURN_UNDONE,
  BURN_RELEASED,
  ADDRESS_PROVEN,
  ADDRESS_REMOVED,
  CHAIN_DIFFERENCE
}
