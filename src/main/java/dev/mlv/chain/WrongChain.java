package dev.mlv.chain;

import dev.mlv.common.Failure;

/** A node that answers, but whose chain or contracts are not the ones in our settings. */
public final class WrongChain extends Failure {
  private static final long serialVersionUID = 1L;

  WrongChain(String message) {
    super(message);
  }
}
