package dev.mlv.index;

import dev.mlv.common.Coded;
import dev.mlv.index.solver.Weighting;

/** The assumption that picks the basket's weights, which prices alone do not identify. */
public enum Anchor implements Coded {
  /** Real values are roughly uncorrelated, so the steadier a member, the more it weighs. */
  INVERSE_VARIANCE,
  /** Every member weighs the same. */
  EQUAL;

  Weighting weighting() {
    return this == EQUAL ? Weighting.EQUAL : Weighting.CAPPED_INVERSE_VARIANCE;
  }
}
