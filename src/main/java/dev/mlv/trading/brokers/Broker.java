package dev.mlv.trading.brokers;

import dev.mlv.ledger.Holdings;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.LostOrder;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Carries out orders. Calls are made outside any transaction, from any replica and perhaps at once,
 * and throw a {@code Failure} when the broker cannot be reached.
 */
public interface Broker {
  /**
   * Sends those of the orders that it has not had yet, and reports on as many as it can. An order
   * that is handed over twice is carried out once.
   *
   * @param today the trading day that the books are open for
   */
  void execute(List<BrokerOrder> orders, LocalDate today, Consumer<Execution> reports);

  /** Whether it trades in the real market, and so cannot trade on a day that has passed. */
  default boolean isLive() {
    return true;
  }

  /** The account's shares by symbol; empty if this broker cannot be asked. */
  default Optional<Holdings> positions() {
    return Optional.empty();
  }

  /**
   * Orders of ours that the broker has and the database has not, as after a restore.
   *
   * @param known picks, from some ids, those that the database has
   */
  default List<LostOrder> lostOrders(Function<List<String>, Set<String>> known) {
    return List.of();
  }
}
