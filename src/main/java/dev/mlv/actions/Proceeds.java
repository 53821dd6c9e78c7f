package dev.mlv.actions;

import dev.mlv.common.Amounts;
import dev.mlv.instruments.RecordedAction;
import java.math.BigDecimal;

/**
 * What a booked action comes to today for a holding, before and after tax.
 *
 * @param taxRate the share that is withheld, as it was fixed when the action was booked
 */
record Proceeds(RecordedAction action, BigDecimal taxRate, Stage stage) {
  /** How far the action has got. */
  enum Stage {
    /** The guard keeps it out of the books, so it comes to nothing. */
    HELD,
    BOOKED,
    /** Its receivable has become cash. */
    PAID
  }

  /** A change in a holder's assets. The tax is a further one, of the opposite sign. */
  record Share(Amounts gross, Amounts tax) {
    Amounts net() {
      return gross.plus(tax);
    }
  }

  Share of(BigDecimal shares) {
    if (stage == Stage.HELD) {
      return new Share(Amounts.NONE, Amounts.NONE);
    }
    Amounts gross = action.changeTo(shares);
    BigDecimal cash = gross.get(action.cashAsset());
    // Rounded up, so that cover never counts too much.
    BigDecimal tax = action.currency().roundUp(cash.multiply(taxRate)).negate();
    return stage == Stage.PAID
        ? new Share(Amounts.of(action.currency(), cash), Amounts.of(action.currency(), tax))
        : new Share(gross, Amounts.of(action.cashAsset(), tax));
  }

  /** What a holding would have got more, had it been larger by the change. */
  Share difference(BigDecimal held, BigDecimal change) {
    // Each holding is rounded as a whole, so the difference is taken after the rounding.
    Share counted = of(held);
    Share right = of(held.add(change));
    return new Share(
        right.gross().plus(counted.gross().negate()), right.tax().plus(counted.tax().negate()));
  }
}
