package dev.mlv.chain.sending;

import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.RelayPass;
import dev.mlv.chain.evm.Node.Receipt;
import dev.mlv.chain.sending.Nonces.Slot;
import dev.mlv.database.WallClock;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds out what became of our transactions, and notices those that are not ours. */
@Component
public class ReceiptTracker {
  private static final int BATCH = 256;

  private final Nonces nonces;
  private final SignedTransactions attempts;
  private final ChainDifferences differences;
  private final TransactionTemplate transaction;
  private final ChainSettings settings;
  private final WallClock wallClock;

  ReceiptTracker(
      Nonces nonces,
      SignedTransactions attempts,
      ChainDifferences differences,
      TransactionTemplate transaction,
      ChainSettings settings,
      WallClock wallClock) {
    this.nonces = nonces;
    this.attempts = attempts;
    this.differences = differences;
    this.transaction = transaction;
    this.settings = settings;
    this.wallClock = wallClock;
  }

  public void track(RelayPass visit, long minedCount) {
    String sender = visit.sender();
    long next = nonces.next(sender).orElse(minedCount);
    if (minedCount > next) {
      transaction.executeWithoutResult(status -> skipUnknown(sender, minedCount));
    } else if (minedCount < next) {
      nonces.reopenFrom(sender, minedCount, next);
    }
    for (Slot slot : nonces.open(sender, 0, minedCount, BATCH)) {
      attempts.of(slot).stream()
          .flatMap(attempt -> visit.node().receipt(attempt.hash()).stream())
          .findFirst()
          .ifPresentOrElse(
              receipt -> closeIfFinal(visit, slot, receipt), () -> unseen(visit, slot));
    }
  }

  /** We store before we send, so the chain gets ahead only of a restored database, or by theft. */
  private void skipUnknown(String sender, long minedCount) {
    nonces.lock();
    long next = nonces.next(sender).orElseThrow();
    if (minedCount > next) {
      nonces.skipThrough(sender, minedCount - 1);
      differences.unknownNonces(sender, next, minedCount - 1);
    }
  }

  private void closeIfFinal(RelayPass visit, Slot slot, Receipt receipt) {
    // A node may keep serving the receipt from a block that a reorganisation has replaced.
    if (receipt.block() <= visit.finalBlock()
        && visit.node().block(receipt.block()).hash().equals(receipt.blockHash())) {
      nonces.close(slot, receipt);
      visit.noteProgress();
    }
  }

  /** Receipts can lag far behind blocks, so it takes long to conclude that none will come. */
  private void unseen(RelayPass visit, Slot slot) {
    if (wallClock.instant().isAfter(nonces.unseenSince(slot).plus(settings.stuckAfter()))) {
      transaction.executeWithoutResult(
          status -> {
            nonces.closeAsDisplaced(slot);
            differences.unknownNonces(slot.sender(), slot.nonce(), slot.nonce());
          });
      visit.noteProgress();
    }
  }
}
