package dev.mlv.chain;

import dev.mlv.common.Failure;

/** A node that answers, but whose chain or contracts are not the ones in our settings. */
public final class ChainMismatch extends Failure {
  private static final long serialVersionUID = 1L;

  ChainMismatch(String message) {
    super(message);
  }
}
