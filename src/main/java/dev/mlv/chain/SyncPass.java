package dev.mlv.chain;

import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Node.Block;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The state of one pass of sending and reading: its node, the head block and the problems found.
 */
public final class SyncPass {
  private final ChainConnection connection;
  private final Node node;
  private final Block head;
  private final int confirmations;
  private final Map<ChainAlert, String> problems = new LinkedHashMap<>();
  private boolean progressed;

  public SyncPass(ChainConnection connection, Node node, int confirmations) {
    this.connection = connection;
    this.node = node;
    this.head = node.head();
    this.confirmations = confirmations;
  }

  public ChainConnection connection() {
    return connection;
  }

  public Node node() {
    return node;
  }

  public Block head() {
    return head;
  }

  public String sender() {
    return connection.signer().address();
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
    problems.putIfAbsent(kind, message);
  }

  public Map<ChainAlert, String> problems() {
    return problems;
  }

  public void noteProgress() {
    progressed = true;
  }

  public boolean progressed() {
    return progressed;
  }
}
