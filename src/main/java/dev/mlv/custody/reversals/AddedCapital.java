package dev.mlv.custody.reversals;

import dev.mlv.common.Amounts;
import dev.mlv.custody.LateMovement;

/** What the operator has given to the pool as capital. A later package implements it. */
public interface AddedCapital {

  /**
   * Records that the capital which came from a mistaken credit no longer counts. The caller holds
   * the pool's lock, and moves the assets.
   *
   * @param spent what the operator's account lacks for the reversal
   * @return the part of that which had become capital
   */
  Amounts takeBack(LateMovement reversal, Amounts spent);
}
