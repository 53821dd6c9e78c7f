package dev.mlv.chain.sending;

import dev.mlv.access.Caller;
import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.OutboxItem;
import dev.mlv.chain.OutboxItem.FeedUpdate;
import dev.mlv.chain.OutboxItem.Mint;
import dev.mlv.chain.OutboxItem.Status;
import dev.mlv.chain.SyncPass;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.FeedContract;
import dev.mlv.chain.evm.Revert;
import dev.mlv.chain.wallets.Addresses;
import dev.mlv.issuance.transfers.Transfers;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Decides what follows when a contract refuses an item: waiting, an alert, or giving up. */
@Component
public class RevertHandler {
  public static final int REVERTS_MAX = 3;

  private final ChainOutbox outbox;
  private final Nonces nonces;
  private final Addresses addresses;
  private final Transfers transfers;
  private final TransactionTemplate transaction;
  private final ChainSettings settings;

  RevertHandler(
      ChainOutbox outbox,
      Nonces nonces,
      Addresses addresses,
      Transfers transfers,
      TransactionTemplate transaction,
      ChainSettings settings) {
    this.outbox = outbox;
    this.nonces = nonces;
    this.addresses = addresses;
    this.transfers = transfers;
    this.transaction = transaction;
    this.settings = settings;
  }

  void handle(SyncPass pass, OutboxItem item, Revert revert) {
    if (item instanceof FeedUpdate update) {
      refused(pass, update, revert);
    } else if (item instanceof Mint mint && !revert.is("AlreadyMinted")) {
      refused(pass, mint, revert);
    }
  }

  /** Gives up on an item that the contract would take, but that should no longer be sent. */
  boolean dropIfUnwanted(SyncPass pass, OutboxItem item) {
    if (item instanceof Mint mint && !addresses.mayReceive(senderOf(mint), mint.recipient())) {
      return giveUp(pass, mint, "Its address was removed, or its account frozen, while it waited.");
    }
    return nonces.reverts(item) >= REVERTS_MAX
        && giveUp(pass, item, "The chain reverted it " + REVERTS_MAX + " times.");
  }

  /**
   * Fails an item and returns a transfer's coins, unless they are or may yet be minted.
   *
   * @return whether it did
   */
  private boolean giveUp(SyncPass pass, OutboxItem item, String reason) {
    if (item instanceof Mint mint
        && pass.connection().coin().isMinted(pass.node(), mint.mintId())) {
      return false;
    }
    return Boolean.TRUE.equals(
        transaction.execute(
            status -> {
              nonces.lock();
              if (nonces.anyOpenFor(item) || !outbox.end(item.id(), Status.FAILED)) {
                return false;
              }
              if (item instanceof Mint mint) {
                transfers.fail(mint.transferId(), reason);
              }
              pass.noteProgress();
              return true;
            }));
  }

  private void refused(SyncPass pass, Mint mint, Revert revert) {
    String reason = "The coin's contract refused the mint: " + revert + ".";
    boolean permanent =
        revert.is("Blocked") || outbox.refusedFor(mint).compareTo(settings.giveUpAfter()) >= 0;
    if (permanent && giveUp(pass, mint, reason)) {
      return;
    }
    // No alert while a reserve update is waiting, since that may let the mint through.
    if (outbox
        .newest(OutboxItem.Kind.RESERVES)
        .filter(r -> r.status() == Status.WAITING)
        .isEmpty()) {
      pass.report(
          ChainAlert.CHAIN_MINT_REFUSED, "Transfer " + mint.transferId() + " waits. " + reason);
    }
  }

  private void refused(SyncPass pass, FeedUpdate update, Revert revert) {
    FeedContract feed = pass.connection().feed(update.kind());
    if (revert.is("StepTooLarge")) {
      long round = Long.parseLong(revert.arguments().get(0));
      Call approval = feed.approveStep(round, update.value());
      pass.report(
          ChainAlert.ORACLE_STEP_HELD,
          ("The price %s, observed at %s, is more than 25%% from the oracle's, which stays as it is."
                  + " If the price is right, the approver sends a transaction to %s with data %s")
              .formatted(
                  update.value().toPlainString(),
                  update.observedAt(),
                  approval.to(),
                  approval.data()));
    } else if (revert.is("ObservationNotNewer") && isOvertaken(update, revert)) {
      outbox.end(update.id(), Status.SUPERSEDED);
    } else if (!revert.is("ObservedInFuture")
        || outbox.refusedFor(update).compareTo(settings.resendAfter()) >= 0) {
      pass.report(
          ChainAlert.FEED_UPDATE_REFUSED,
          "The %s feed refuses its update: %s.".formatted(update.kind().code(), revert));
    }
  }

  private String senderOf(Mint mint) {
    return transfers.get(Caller.SYSTEM, mint.transferId()).account();
  }

  /** True if the feed has a later observation. Another value for the same instant is an error. */
  private static boolean isOvertaken(FeedUpdate update, Revert revert) {
    return Long.parseLong(revert.arguments().get(1)) > update.observedAt().getEpochSecond();
  }
}
