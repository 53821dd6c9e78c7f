package dev.mlv.chain.sync;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.OutboxItem;
import dev.mlv.chain.SyncPass;
import dev.mlv.chain.sending.RevertHandler;
import dev.mlv.chain.wallets.WalletTransfers;
import dev.mlv.common.Coin;
import dev.mlv.common.Failure;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Raises and clears the chain's alerts, according to what the last pass found. */
@Component
class ChainMonitor {

  private final Alerts alerts;
  private final ChainOutbox outbox;
  private final ChainDifferences differences;
  private final Balances balances;
  private final Settings runTimeSettings;
  private final ChainSettings settings;

  ChainMonitor(
      Alerts alerts,
      ChainOutbox outbox,
      ChainDifferences differences,
      Balances balances,
      Settings runTimeSettings,
      ChainSettings settings) {
    this.alerts = alerts;
    this.outbox = outbox;
    this.differences = differences;
    this.balances = balances;
    this.runTimeSettings = runTimeSettings;
    this.settings = settings;
  }

  /** Other alerts stay as they are, since a failed pass has not checked their causes. */
  void reportOutage(ChainAlert kind, Failure failure) {
    alerts.raise(kind, ChainAlert.SUBJECT, failure.getMessage());
    pauseForDifferences()
        .ifPresent(
            message -> alerts.raise(ChainAlert.CHAIN_DIFFERENCES, ChainAlert.SUBJECT, message));
  }

  void report(SyncPass pass) {
    checkGasAndAllowance(pass);
    checkFeed(pass, OutboxItem.Kind.PRICE);
    checkFeed(pass, OutboxItem.Kind.RESERVES);
    pauseForDifferences().ifPresent(message -> pass.report(ChainAlert.CHAIN_DIFFERENCES, message));
    BigDecimal parked = balances.of(Book.PARKED).get(Coin.MLV);
    if (parked.signum() > 0) {
      pass.report(
          ChainAlert.BURN_PARKED,
          ChainDifferences.plain(parked)
              + " burned coins name no account: see /v1/burns?parked=true.");
    }

    Map<ChainAlert, String> open = ChainAlert.open(alerts);
    for (ChainAlert kind : ChainAlert.values()) {
      String message = pass.problems().get(kind);
      if (message != null && !message.equals(open.get(kind))) {
        alerts.raise(kind, ChainAlert.SUBJECT, message);
      } else if (message == null && open.containsKey(kind) && kind.isCheckedEachPass()) {
        alerts.clear(kind, ChainAlert.SUBJECT);
      }
    }
  }

  /** Switches business off again, should an operator have switched it on too early. */
  private Optional<String> pauseForDifferences() {
    long count = differences.openCount();
    if (count == 0) {
      return Optional.empty();
    }
    differences.switchBusinessOff();
    return Optional.of(
        "The books do not explain the chain: /v1/chain/differences lists "
            + count
            + ". Mints, redemptions and transfers are off until these are booked.");
  }

  private void checkFeed(SyncPass pass, OutboxItem.Kind feed) {
    if (outbox.newest(feed).filter(last -> last.status() == OutboxItem.Status.FAILED).isPresent()) {
      pass.report(
          ChainAlert.FEED_UPDATE_REFUSED,
          "The chain reverted the %s feed's update %d times. It waits for its next value."
              .formatted(feed.code(), RevertHandler.REVERTS_MAX));
    }
  }

  private void checkGasAndAllowance(SyncPass pass) {
    BigDecimal ether = pass.node().ether(pass.sender());
    if (ether.compareTo(settings.lowGasBalance()) < 0) {
      pass.report(
          ChainAlert.CHAIN_GAS_LOW,
          "%s has %s ether left for gas.".formatted(pass.sender(), ChainDifferences.plain(ether)));
    }
    BigDecimal allowance = pass.connection().coin().mintAllowance(pass.node(), pass.sender());
    if (allowance.compareTo(runTimeSettings.get(WalletTransfers.CAP)) < 0) {
      pass.report(
          ChainAlert.MINT_ALLOWANCE_LOW,
          "%s may mint %s more coins, which is less than one transfer may carry."
              .formatted(pass.sender(), ChainDifferences.plain(allowance)));
    }
  }
}
