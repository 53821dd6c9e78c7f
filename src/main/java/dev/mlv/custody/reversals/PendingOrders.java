package dev.mlv.custody.reversals;

/** The orders that hold clients' funds. A later package implements it. */
public interface PendingOrders {
  /** Rejects the order, if the id is that of a pending one. The caller holds the pool's lock. */
  void reject(String id, String reason);
}
