package dev.mlv.console;

import dev.mlv.common.Amount;
import dev.mlv.common.Currency;
import dev.mlv.issuance.Order;
import dev.mlv.issuance.Orders;
import java.time.LocalDate;
import java.util.List;

/** What the console can do to the replay. There is such a bean only in the demo. */
public interface DemoControls {
  /** The last day that has closed. */
  LocalDate today();

  boolean isPlaying();

  void setPlaying(boolean playing);

  /** Returns the new day once it is complete. */
  LocalDate advance(long days);

  /** The names of the clients for which the console may place orders. */
  List<String> clients();

  /** The currencies of the basket, the dollar first. */
  List<Currency> currencies();

  /** Deposits the money for the client, and mints with it. */
  Order mint(String client, Amount cash);

  Order redeem(String client, Orders.RedemptionRequest request);
}
