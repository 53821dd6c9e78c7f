package dev.mlv.ledger;

import dev.mlv.common.Coded;

/**
 * A place where assets are kept.
 *
 * @param owner the account whose assets they are, or "" for the pool and the outside
 * @param purpose the order or address that the book is for, or ""
 */
public record Book(Kind kind, String owner, String purpose) {
  public static final Book BASKET = new Book(Kind.BASKET, "", "");
  public static final Book DIVIDEND = new Book(Kind.DIVIDEND, "", "");
  public static final Book PARKED = new Book(Kind.PARKED, "", "");
  public static final Book CUSTODY = new Book(Kind.CUSTODY, "", "");
  public static final Book MARKET = new Book(Kind.MARKET, "", "");
  public static final Book ISSUED = new Book(Kind.ISSUED, "", "");

  /** What the pool owes and could not give at once, and what is being sold to pay for it. */
  public static final Book SUSPENSE = new Book(Kind.MARKET, "", "suspense");

  /** The last three stand for the outside world, and are the only ones that may be negative. */
  public enum Kind implements Coded {
    /** What a client can spend. */
    CLIENT,
    /** What one pending order, withdrawal or transfer holds. */
    HELD,
    /** A cash redemption's slice of the pool, until it is sold. */
    SELLING,
    /** The part of the pool that tracks the coin. */
    BASKET,
    /** The part of the pool that is invested for yield. */
    DIVIDEND,
    /** Coins at one address. It has an owner once a signature has proved the address. */
    CHAIN,
    /** Coins burned on the chain with a reference that names no account. */
    PARKED,
    /** Where deposits come from and withdrawals go. */
    CUSTODY,
    /** The other side of trades and corporate actions. */
    MARKET,
    /** Where coins come from, so that the supply is minus its balance. */
    ISSUED;

    public boolean isOutside() {
      return this == CUSTODY || this == MARKET || this == ISSUED;
    }
  }

  public static Book client(String account) {
    return new Book(Kind.CLIENT, account, "");
  }

  public static Book held(String account, String orderId) {
    return new Book(Kind.HELD, account, orderId);
  }

  public static Book selling(String account, String orderId) {
    return new Book(Kind.SELLING, account, orderId);
  }

  public static Book chain(String accountOrEmpty, String address) {
    return new Book(Kind.CHAIN, accountOrEmpty, address);
  }
}
