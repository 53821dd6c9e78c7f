package dev.mlv.chain.sending;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.SyncPass;
import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.sending.Nonces.OpenNonce;
import dev.mlv.chain.sending.SignedTransactions.SignedTransaction;
import dev.mlv.database.WallClock;
import java.time.Instant;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Signs an unmined transaction again with higher fees, as far as the fee ceiling allows. */
@Component
public class StuckTransactionFees {
  private final Nonces nonces;
  private final SignedTransactions signed;
  private final ChainSettings settings;
  private final WallClock wallClock;

  StuckTransactionFees(
      Nonces nonces, SignedTransactions signed, ChainSettings settings, WallClock wallClock) {
    this.nonces = nonces;
    this.signed = signed;
    this.settings = settings;
    this.wallClock = wallClock;
  }

  /** Also signs the first version of a transaction that {@link NonceGaps} has added. */
  public void raise(SyncPass pass, long minedCount) {
    for (OpenNonce openNonce : nonces.unmined(pass.sender(), minedCount)) {
      Optional<SignedTransaction> last = signed.newest(openNonce);
      boolean isSigned = last.isPresent() && last.get().carriesCallOf(openNonce);
      if (!isSigned || openNonce.underpriced() || isOverdue(pass, last.get())) {
        pass.marketFees(settings.feeCeiling())
            .ifPresent(market -> signAgain(pass, openNonce, last, market));
      }
    }
  }

  /** Higher fees help only if a node has the transaction and blocks are leaving it out. */
  private boolean isOverdue(SyncPass pass, SignedTransaction version) {
    Instant accepted = version.acceptedAt();
    return accepted != null
        && pass.head().number() > version.acceptedAtBlock()
        && wallClock.instant().isAfter(accepted.plus(settings.resendAfter()));
  }

  private void signAgain(
      SyncPass pass, OpenNonce openNonce, Optional<SignedTransaction> last, Fees market) {
    Optional<Fees> fees =
        last.isEmpty()
            ? Optional.of(market)
            : last.get().fees().bump(market, settings.feeCeiling());
    if (fees.isEmpty()) {
      pass.report(
          ChainAlert.CHAIN_FEE_CEILING,
          "Nonce "
              + openNonce.nonce()
              + " is unmined, and its fees cannot rise within the ceiling.");
      return;
    }
    signed.sign(
        pass.connection(),
        openNonce,
        last.map(SignedTransaction::version).orElse(0) + 1,
        fees.get());
    nonces.setUnderpriced(openNonce, false);
    pass.noteProgress();
  }
}
