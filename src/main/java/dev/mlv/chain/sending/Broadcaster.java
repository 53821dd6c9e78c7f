package dev.mlv.chain.sending;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.RelayPass;
import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.evm.RpcError;
import dev.mlv.chain.sending.Nonces.Slot;
import dev.mlv.chain.sending.SignedTransactions.Attempt;
import dev.mlv.database.WallClock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Offers every unmined transaction to the node on every pass, in nonce order. Sending stored bytes
 * again is harmless, and mends a lost reply, a dropped transaction and a reorganisation alike.
 */
@Component
public class Broadcaster {
  /** What a node's refusal means, by the words in it. */
  private enum Meaning {
    ACCEPTED("already known", "already imported", "known transaction", "alreadyknown"),
    NONCE_USED("nonce too low", "oldnonce"),
    TOO_CHEAP("underpriced", "gas price below minimum", "less than block base fee", "feetoolow"),
    POOL_FULL("txpool is full"),
    NO_GAS_MONEY("insufficient funds"),
    INVALID(
        "exceeds the configured cap",
        "intrinsic gas too low",
        "exceeds block gas limit",
        "invalid sender",
        "oversized data",
        "higher than max fee per gas");

    // List.of is immutable, which Error Prone cannot see.
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> phrases;

    Meaning(String... phrases) {
      this.phrases = List.of(phrases);
    }

    /** Any other refusal, such as a rate limit, is the node's failure and is thrown on. */
    static Meaning of(RpcError error) {
      return Arrays.stream(values())
          .filter(meaning -> meaning.phrases.stream().anyMatch(error::mentions))
          .findFirst()
          .orElseThrow(() -> error);
    }
  }

  private final Nonces nonces;
  private final SignedTransactions attempts;
  private final ChainSettings settings;
  private final WallClock wallClock;

  Broadcaster(
      Nonces nonces, SignedTransactions attempts, ChainSettings settings, WallClock wallClock) {
    this.nonces = nonces;
    this.attempts = attempts;
    this.settings = settings;
    this.wallClock = wallClock;
  }

  /** Signs dearer versions of the transactions that need them, and first versions of fillers. */
  public void raiseFees(RelayPass visit, long minedCount) {
    for (Slot slot : unmined(visit, minedCount)) {
      Optional<Attempt> last = attempts.newest(slot);
      boolean signed = last.isPresent() && last.get().carriesCallOf(slot);
      if (!signed || slot.mustResign() || isOverdue(visit, last.get())) {
        visit
            .marketFees(settings.feeCeiling())
            .ifPresent(market -> resign(visit, slot, last, market));
      }
    }
  }

  public void broadcast(RelayPass visit, long minedCount) {
    for (Slot slot : unmined(visit, minedCount)) {
      attempts
          .newest(slot)
          .filter(attempt -> attempt.carriesCallOf(slot))
          .ifPresent(attempt -> offer(visit, slot, attempt));
      if (wallClock.instant().isAfter(slot.openedAt().plus(settings.stuckAfter()))) {
        visit.report(
            ChainAlert.CHAIN_TRANSACTION_STUCK,
            "Nonce %d has been unmined since %s.".formatted(slot.nonce(), slot.openedAt()));
      }
    }
  }

  private List<Slot> unmined(RelayPass visit, long minedCount) {
    return nonces.open(visit.sender(), minedCount, Long.MAX_VALUE, TransactionSender.UNMINED_MAX);
  }

  /** Higher fees help only if a node has the transaction and blocks are leaving it out. */
  private boolean isOverdue(RelayPass visit, Attempt attempt) {
    Instant accepted = attempt.acceptedAt();
    return accepted != null
        && visit.head().number() > attempt.acceptedAtBlock()
        && wallClock.instant().isAfter(accepted.plus(settings.resendAfter()));
  }

  private void resign(RelayPass visit, Slot slot, Optional<Attempt> last, Fees market) {
    Optional<Fees> fees =
        last.isEmpty()
            ? Optional.of(market)
            : last.get().fees().bump(market, settings.feeCeiling());
    if (fees.isEmpty()) {
      visit.report(
          ChainAlert.CHAIN_FEE_CEILING,
          "Nonce " + slot.nonce() + " is unmined, and its fees cannot rise within the ceiling.");
      return;
    }
    attempts.sign(visit.link(), slot, last.map(Attempt::version).orElse(0) + 1, fees.get());
    nonces.setMustResign(slot, false);
    visit.noteProgress();
  }

  private void offer(RelayPass visit, Slot slot, Attempt attempt) {
    try {
      visit.node().broadcast(attempt.bytes());
      attempts.accepted(attempt, visit.head());
    } catch (RpcError error) {
      switch (Meaning.of(error)) {
        case ACCEPTED -> attempts.accepted(attempt, visit.head());
        case TOO_CHEAP -> nonces.setMustResign(slot, true);
        case NO_GAS_MONEY -> visit.report(ChainAlert.CHAIN_GAS_LOW, error.getMessage());
        case INVALID -> visit.report(ChainAlert.CHAIN_TRANSACTION_STUCK, error.getMessage());
        case NONCE_USED, POOL_FULL -> {
          // The next pass looks for the receipt, or offers it again.
        }
      }
    }
  }
}
