package dev.mlv.distribution;

import dev.mlv.common.Coded;

/** What decided how much a distribution shared. */
public enum DistributionOutcome implements Coded {
  /** All of the unshared return. */
  IN_FULL,
  /** As much as leaves the target cover. The rest carries forward. */
  DOWN_TO_TARGET,
  /** Nothing: there was no gain, or earlier losses are not yet made good. */
  NO_RETURN,
  /** Nothing: the cover is not above its target. */
  BELOW_TARGET,
  /** Only older periods' return, if any: no account held coins during the latest period. */
  NO_HOLDERS,
  /** Nothing: the collateral's value is in doubt, for want of prices or through a large break. */
  UNPRICED
}
