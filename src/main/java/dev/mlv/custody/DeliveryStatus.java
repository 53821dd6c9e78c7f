package dev.mlv.custody;

import dev.mlv.common.Coded;

/** How far something that another party must deliver has come: a withdrawal or a transfer. */
public enum DeliveryStatus implements Coded {
  PENDING,
  SETTLED,
  /** What it held is back in the client's balance. */
  FAILED
}
