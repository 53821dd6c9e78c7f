package dev.mlv.custody;

import dev.mlv.common.Coded;

/** The status of a withdrawal or a transfer, which another party must carry out. */
public enum DeliveryStatus implements Coded {
  PENDING,
  SETTLED,
  /** What it held is back in the client's balance. */
  FAILED
}
