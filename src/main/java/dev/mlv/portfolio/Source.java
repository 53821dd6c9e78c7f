package dev.mlv.portfolio;

import dev.mlv.common.Coded;
import dev.mlv.ledger.Book;

/** Whose shares or dollars a trade uses. */
public enum Source implements Coded {
  BASKET,
  DIVIDEND,
  /** The slices of cash redemptions, which are sold together. */
  REDEMPTIONS,
  /** The part of a fill that its book no longer had the shares or dollars to cover. */
  SUSPENSE;

  public boolean isPool() {
    return this == BASKET || this == DIVIDEND;
  }

  /** The ledger's book. Suspense lies outside the pool, and so may be negative. */
  public Book book() {
    return switch (this) {
      case BASKET -> Book.BASKET;
      case DIVIDEND -> Book.DIVIDEND;
      case SUSPENSE -> Book.SUSPENSE;
      case REDEMPTIONS -> throw new IllegalStateException("Each redemption has a book of its own");
    };
  }
}
