package dev.mlv.chain;

import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Node.Block;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One pass of the relay over one node: what it saw there, and what came of it. */
public final class RelayPass {
  private final ChainConnection link;
  private final Node node;
  private final Block head;
  private final int confirmations;
  private final Map<ChainAlert, String> troubles = new LinkedHashMap<>();
  private boolean progressed;

  public RelayPass(ChainConnection link, Node node, int confirmations) {
    this.link = link;
    this.node = node;
    this.head = node.head();
    this.confirmations = confirmations;
  }

  public ChainConnection link() {
    return link;
  }

  public Node node() {
    return node;
  }

  public Block head() {
    return head;
  }

  public String sender() {
    return link.signer().address();
  }

  /** The newest block that has enough confirmations. */
  public long finalBlock() {
    return head.number() - confirmations + 1;
  }

  /** What a transaction should offer now. Empty, and reported, if the ceiling is too low. */
  public Optional<Fees> marketFees(BigInteger ceiling) {
    Optional<Fees> fees = Fees.offer(head.baseFee(), node.suggestedTip(), ceiling);
    if (fees.isEmpty()) {
      report(ChainAlert.CHAIN_FEE_CEILING, "The base fee is above MLV_CHAIN_FEE_CEILING_GWEI.");
    }
    return fees;
  }

  /** Notes something for an operator. The alert lasts until a pass no longer notes it. */
  public void report(ChainAlert kind, String message) {
    troubles.putIfAbsent(kind, message);
  }

  public Map<ChainAlert, String> troubles() {
    return troubles;
  }

  public void noteProgress() {
    progressed = true;
  }

  public boolean progressed() {
    return progressed;
  }
}
