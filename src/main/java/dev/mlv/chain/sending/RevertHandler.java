package dev.mlv.chain.sending;

import dev.mlv.access.Caller;
import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.Intent;
import dev.mlv.chain.Intent.Mint;
import dev.mlv.chain.Intent.Publication;
import dev.mlv.chain.Intent.Status;
import dev.mlv.chain.Intents;
import dev.mlv.chain.RelayPass;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.FeedContract;
import dev.mlv.chain.evm.Revert;
import dev.mlv.chain.wallets.Addresses;
import dev.mlv.issuance.Transfers;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Decides what follows when a contract refuses an intent: waiting, an alert, or giving up. */
@Component
public class RevertHandler {
  public static final int REVERTS_MAX = 3;

  private final Intents intents;
  private final Nonces nonces;
  private final Addresses addresses;
  private final Transfers transfers;
  private final TransactionTemplate transaction;
  private final ChainSettings settings;

  RevertHandler(
      Intents intents,
      Nonces nonces,
      Addresses addresses,
      Transfers transfers,
      TransactionTemplate transaction,
      ChainSettings settings) {
    this.intents = intents;
    this.nonces = nonces;
    this.addresses = addresses;
    this.transfers = transfers;
    this.transaction = transaction;
    this.settings = settings;
  }

  void handle(RelayPass visit, Intent intent, Revert revert) {
    if (intent instanceof Publication publication) {
      refused(visit, publication, revert);
    } else if (intent instanceof Mint mint && !revert.is("AlreadyMinted")) {
      refused(visit, mint, revert);
    }
  }

  /** Gives up on an intent that the contract would take, but that should no longer be sent. */
  boolean dropIfUnwanted(RelayPass visit, Intent intent) {
    if (intent instanceof Mint mint && !addresses.mayReceive(senderOf(mint), mint.recipient())) {
      return giveUp(
          visit, mint, "Its address was removed, or its account frozen, while it waited.");
    }
    return nonces.reverts(intent) >= REVERTS_MAX
        && giveUp(visit, intent, "The chain reverted it " + REVERTS_MAX + " times.");
  }

  /**
   * Fails an intent and returns a transfer's coins, unless they are or may yet be minted.
   *
   * @return whether it did
   */
  private boolean giveUp(RelayPass visit, Intent intent, String reason) {
    if (intent instanceof Mint mint && visit.link().coin().isMinted(visit.node(), mint.mintId())) {
      return false;
    }
    return Boolean.TRUE.equals(
        transaction.execute(
            status -> {
              nonces.lock();
              if (nonces.anyOpenFor(intent) || !intents.end(intent.id(), Status.FAILED)) {
                return false;
              }
              if (intent instanceof Mint mint) {
                transfers.fail(mint.transferId(), reason);
              }
              visit.noteProgress();
              return true;
            }));
  }

  private void refused(RelayPass visit, Mint mint, Revert revert) {
    String reason = "The coin's contract refused the mint: " + revert + ".";
    boolean hopeless =
        revert.is("Blocked") || intents.refusedFor(mint).compareTo(settings.giveUpAfter()) >= 0;
    if (hopeless && giveUp(visit, mint, reason)) {
      return;
    }
    // An update of the reserve feed that is on its way may be all that the mint lacks.
    if (intents.newest(Intent.Kind.RESERVES).filter(r -> r.status() == Status.WAITING).isEmpty()) {
      visit.report(
          ChainAlert.CHAIN_MINT_REFUSED, "Transfer " + mint.transferId() + " waits. " + reason);
    }
  }

  private void refused(RelayPass visit, Publication publication, Revert revert) {
    FeedContract feed = visit.link().feed(publication.kind());
    if (revert.is("StepTooLarge")) {
      long round = Long.parseLong(revert.arguments().get(0));
      Call approval = feed.approveStep(round, publication.value());
      visit.report(
          ChainAlert.ORACLE_STEP_HELD,
          ("The price %s, observed at %s, is more than 25%% from the oracle's, which stays as it is."
                  + " If the price is right, the approver sends a transaction to %s with data %s")
              .formatted(
                  publication.value().toPlainString(),
                  publication.observedAt(),
                  approval.to(),
                  approval.data()));
    } else if (revert.is("ObservationNotNewer") && isOvertaken(publication, revert)) {
      intents.end(publication.id(), Status.SUPERSEDED);
    } else if (!revert.is("ObservedInFuture")
        || intents.refusedFor(publication).compareTo(settings.resendAfter()) >= 0) {
      visit.report(
          ChainAlert.FEED_UPDATE_REFUSED,
          "The %s feed refuses its update: %s.".formatted(publication.kind().code(), revert));
    }
  }

  private String senderOf(Mint mint) {
    return transfers.get(Caller.SYSTEM, mint.transferId()).account();
  }

  /** A later observation is harmless; another value for the same instant is a contradiction. */
  private static boolean isOvertaken(Publication publication, Revert revert) {
    return Long.parseLong(revert.arguments().get(1)) > publication.observedAt().getEpochSecond();
  }
}
