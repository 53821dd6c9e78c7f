package dev.mlv.chain.sending;

import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.Intent;
import dev.mlv.chain.Intents;
import dev.mlv.chain.RelayPass;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.evm.RpcError;
import dev.mlv.chain.sending.Nonces.Slot;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Turns intents into signed transactions, each only after the contract has passed it in a trial.
 */
@Component
public class TransactionSender {
  /** Well within the 64 transactions that geth queues for one account behind a gap. */
  static final int UNMINED_MAX = 32;

  private final Intents intents;
  private final Nonces nonces;
  private final SignedTransactions attempts;
  private final RevertHandler rejections;
  private final Switches switches;
  private final TransactionTemplate transaction;
  private final ChainSettings settings;

  TransactionSender(
      Intents intents,
      Nonces nonces,
      SignedTransactions attempts,
      RevertHandler rejections,
      Switches switches,
      TransactionTemplate transaction,
      ChainSettings settings) {
    this.intents = intents;
    this.nonces = nonces;
    this.attempts = attempts;
    this.rejections = rejections;
    this.switches = switches;
    this.transaction = transaction;
    this.settings = settings;
  }

  public void signWaiting(RelayPass visit, long minedCount) {
    List<Intent> waiting = intents.toSend(visit.sender(), minedCount);
    if (waiting.isEmpty()) {
      return;
    }
    Optional<Fees> fees = visit.marketFees(settings.feeCeiling());
    if (fees.isEmpty()) {
      return;
    }
    boolean minting = switches.isOn(Switch.TRANSFERS);
    for (Intent intent : waiting) {
      if (nextNonce(visit, minedCount) - minedCount >= UNMINED_MAX) {
        return;
      }
      if (minting || intent instanceof Intent.Publication) {
        send(visit, intent, fees.get(), minedCount);
      }
    }
  }

  private void send(RelayPass visit, Intent intent, Fees fees, long minedCount) {
    Call call = intent.call(visit.link());
    long gasLimit;
    try {
      gasLimit = visit.node().gasLimit(visit.sender(), call);
    } catch (RpcError e) {
      rejections.handle(visit, intent, e.revert().orElseThrow(() -> e));
      return;
    }
    if (rejections.dropIfUnwanted(visit, intent)) {
      return;
    }
    transaction.executeWithoutResult(
        status -> {
          nonces.lock();
          if (intents.isIdle(intent, visit.sender())) {
            long nonce = nextNonce(visit, minedCount);
            Slot slot = nonces.take(visit.sender(), nonce, intent, call, gasLimit);
            attempts.sign(visit.link(), slot, 1, fees);
            visit.noteProgress();
          }
        });
  }

  private long nextNonce(RelayPass visit, long minedCount) {
    return nonces.next(visit.sender()).orElse(minedCount);
  }
}
