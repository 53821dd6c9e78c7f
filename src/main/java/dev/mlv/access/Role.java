package dev.mlv.access;

import dev.mlv.common.Coded;

/** What an account may do. Each account has one role. */
public enum Role implements Coded {
  /** Runs the service. The second person of an approval is another administrator. */
  ADMIN,
  /** Reads what an administrator can read, and changes nothing. */
  AUDITOR,
  /** Confirms that assets arrived or left. */
  CUSTODIAN,
  /** Posts prices. */
  PRICE_FEED,
  /** Holds assets and coins, and places orders. */
  CLIENT
}
