package dev.mlv.chain.sending;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.SyncPass;
import dev.mlv.chain.evm.RpcError;
import dev.mlv.chain.sending.Nonces.OpenNonce;
import dev.mlv.chain.sending.SignedTransactions.SignedTransaction;
import dev.mlv.database.WallClock;
import java.util.Arrays;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Offers every unmined transaction to the node on every pass, in nonce order. Sending stored bytes
 * again is harmless, and mends a lost reply, a dropped transaction and a reorganisation alike.
 */
@Component
public class Broadcaster {
  /** What a node's refusal means, by the words in it. */
  private enum NodeReply {
    ACCEPTED("already known", "already imported", "known transaction", "alreadyknown"),
    NONCE_USED("nonce too low", "oldnonce"),
    UNDERPRICED("underpriced", "gas price below minimum", "less than block base fee", "feetoolow"),
    POOL_FULL("txpool is full"),
    INSUFFICIENT_FUNDS("insufficient funds"),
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

    NodeReply(String... phrases) {
      this.phrases = List.of(phrases);
    }

    /** Any other refusal, such as a rate limit, is the node's failure and is thrown on. */
    static NodeReply of(RpcError error) {
      return Arrays.stream(values())
          .filter(reply -> reply.phrases.stream().anyMatch(error::mentions))
          .findFirst()
          .orElseThrow(() -> error);
    }
  }

  private final Nonces nonces;
  private final SignedTransactions signed;
  private final ChainSettings settings;
  private final WallClock wallClock;

  Broadcaster(
      Nonces nonces, SignedTransactions signed, ChainSettings settings, WallClock wallClock) {
    this.nonces = nonces;
    this.signed = signed;
    this.settings = settings;
    this.wallClock = wallClock;
  }

  public void broadcast(SyncPass pass, long minedCount) {
    for (OpenNonce openNonce : nonces.unmined(pass.sender(), minedCount)) {
      signed
          .newest(openNonce)
          .filter(version -> version.carriesCallOf(openNonce))
          .ifPresent(version -> offer(pass, openNonce, version));
      if (wallClock.instant().isAfter(openNonce.openedAt().plus(settings.stuckAfter()))) {
        pass.report(
            ChainAlert.CHAIN_TRANSACTION_STUCK,
            "Nonce %d has been unmined since %s."
                .formatted(openNonce.nonce(), openNonce.openedAt()));
      }
    }
  }

  private void offer(SyncPass pass, OpenNonce openNonce, SignedTransaction version) {
    try {
      pass.node().broadcast(version.bytes());
      signed.accepted(version, pass.head());
    } catch (RpcError error) {
      switch (NodeReply.of(error)) {
        case ACCEPTED -> signed.accepted(version, pass.head());
        case UNDERPRICED -> nonces.setUnderpriced(openNonce, true);
        case INSUFFICIENT_FUNDS -> pass.report(ChainAlert.CHAIN_GAS_LOW, error.getMessage());
        case INVALID -> pass.report(ChainAlert.CHAIN_TRANSACTION_STUCK, error.getMessage());
        case NONCE_USED, POOL_FULL -> {
          // The next pass looks for the receipt, or offers it again.
        }
      }
    }
  }
}
