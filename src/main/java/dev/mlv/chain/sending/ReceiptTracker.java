package dev.mlv.chain.sending;

import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.SyncPass;
import dev.mlv.chain.evm.Node.Receipt;
import dev.mlv.chain.sending.Nonces.OpenNonce;
import dev.mlv.database.WallClock;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds out what became of our transactions, and notices those that are not ours. */
@Component
public class ReceiptTracker {
  private static final int BATCH = 256;

  private final Nonces nonces;
  private final SignedTransactions signed;
  private final ChainDifferences differences;
  private final TransactionTemplate transaction;
  private final ChainSettings settings;
  private final WallClock wallClock;
  private final NonceGaps gaps;

  ReceiptTracker(
      Nonces nonces,
      SignedTransactions signed,
      ChainDifferences differences,
      TransactionTemplate transaction,
      ChainSettings settings,
      WallClock wallClock,
      NonceGaps gaps) {
    this.nonces = nonces;
    this.signed = signed;
    this.differences = differences;
    this.transaction = transaction;
    this.settings = settings;
    this.wallClock = wallClock;
    this.gaps = gaps;
  }

  public void track(SyncPass pass, long minedCount) {
    String sender = pass.sender();
    gaps.close(sender, minedCount);
    for (OpenNonce openNonce : nonces.open(sender, 0, minedCount, BATCH)) {
      signed.of(openNonce).stream()
          .flatMap(version -> pass.node().receipt(version.hash()).stream())
          .findFirst()
          .ifPresentOrElse(
              receipt -> closeIfFinal(pass, openNonce, receipt),
              () -> awaitReceipt(pass, openNonce));
    }
  }

  private void closeIfFinal(SyncPass pass, OpenNonce openNonce, Receipt receipt) {
    // A node may keep serving the receipt from a block that a reorganisation has replaced.
    if (receipt.block() <= pass.finalBlock()
        && pass.node().block(receipt.block()).hash().equals(receipt.blockHash())) {
      nonces.close(openNonce, receipt);
      pass.noteProgress();
    }
  }

  /**
   * Receipts can lag far behind blocks, so this waits long before it reports a foreign transaction.
   */
  private void awaitReceipt(SyncPass pass, OpenNonce openNonce) {
    if (wallClock.instant().isAfter(nonces.noReceiptSince(openNonce).plus(settings.stuckAfter()))) {
      transaction.executeWithoutResult(
          status -> {
            nonces.closeAsDisplaced(openNonce);
            differences.unknownNonces(openNonce.sender(), openNonce.nonce(), openNonce.nonce());
          });
      pass.noteProgress();
    }
  }
}
