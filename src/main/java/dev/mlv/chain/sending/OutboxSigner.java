package dev.mlv.chain.sending;

import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.OutboxItem;
import dev.mlv.chain.SyncPass;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.evm.RpcError;
import dev.mlv.chain.sending.Nonces.OpenNonce;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Gives waiting outbox items a nonce and signs them, each after a simulated call has succeeded. */
@Component
public class OutboxSigner {

  private final ChainOutbox outbox;
  private final Nonces nonces;
  private final SignedTransactions signed;
  private final RevertHandler reverts;
  private final Switches switches;
  private final TransactionTemplate transaction;
  private final ChainSettings settings;

  OutboxSigner(
      ChainOutbox outbox,
      Nonces nonces,
      SignedTransactions signed,
      RevertHandler reverts,
      Switches switches,
      TransactionTemplate transaction,
      ChainSettings settings) {
    this.outbox = outbox;
    this.nonces = nonces;
    this.signed = signed;
    this.reverts = reverts;
    this.switches = switches;
    this.transaction = transaction;
    this.settings = settings;
  }

  public void signWaiting(SyncPass pass, long minedCount) {
    List<OutboxItem> waiting = outbox.toSend(pass.sender(), minedCount);
    if (waiting.isEmpty()) {
      return;
    }
    Optional<Fees> fees = pass.marketFees(settings.feeCeiling());
    if (fees.isEmpty()) {
      return;
    }
    boolean minting = switches.isOn(Switch.TRANSFERS);
    for (OutboxItem item : waiting) {
      if (nextNonce(pass, minedCount) - minedCount >= Nonces.UNMINED_MAX) {
        return;
      }
      if (minting || item instanceof OutboxItem.FeedUpdate) {
        send(pass, item, fees.get(), minedCount);
      }
    }
  }

  private void send(SyncPass pass, OutboxItem item, Fees fees, long minedCount) {
    Call call = item.call(pass.connection());
    long gasLimit;
    try {
      gasLimit = pass.node().gasLimit(pass.sender(), call);
    } catch (RpcError e) {
      reverts.handle(pass, item, e.revert().orElseThrow(() -> e));
      return;
    }
    if (reverts.dropIfUnwanted(pass, item)) {
      return;
    }
    transaction.executeWithoutResult(
        status -> {
          nonces.lock();
          if (outbox.isIdle(item, pass.sender())) {
            long nonce = nextNonce(pass, minedCount);
            OpenNonce openNonce = nonces.take(pass.sender(), nonce, item, call, gasLimit);
            signed.sign(pass.connection(), openNonce, 1, fees);
            pass.noteProgress();
          }
        });
  }

  private long nextNonce(SyncPass pass, long minedCount) {
    return nonces.next(pass.sender()).orElse(minedCount);
  }
}
