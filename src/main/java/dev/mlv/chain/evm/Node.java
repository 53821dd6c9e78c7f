package dev.mlv.chain.evm;

import dev.mlv.chain.evm.Endpoint.Text;
import dev.mlv.common.Failure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.web3j.protocol.core.DefaultBlockParameter;
import org.web3j.protocol.core.methods.request.EthFilter;
import org.web3j.protocol.core.methods.request.Transaction;
import org.web3j.protocol.core.methods.response.EthBlock;
import org.web3j.protocol.core.methods.response.EthGetTransactionReceipt;
import org.web3j.protocol.core.methods.response.EthLog;
import org.web3j.protocol.core.methods.response.Log;
import org.web3j.protocol.core.methods.response.TransactionReceipt;
import org.web3j.utils.Numeric;

/**
 * One node's view of the chain. Every method throws {@link Failure} if the node does not answer.
 */
public record Node(Endpoint endpoint) {
  /** The head of the chain, for calls that may also name a block by {@link Block#tag()}. */
  public static final String LATEST = "latest";

  private static final int ETHER_DECIMALS = 18;

  /** A block's header. */
  public record Block(long number, String hash, Instant time, BigInteger baseFee, boolean empty) {
    public String tag() {
      return hex(number);
    }
  }

  /** How a transaction fared in the block that holds it. */
  public record Receipt(
      String hash,
      long block,
      String blockHash,
      boolean succeeded,
      long gasUsed,
      @Nullable String contract) {}

  public static String hex(long number) {
    return "0x" + Long.toHexString(number);
  }

  public long chainId() {
    return number("eth_chainId").longValueExact();
  }

  public Block head() {
    return block(LATEST);
  }

  public Block block(long number) {
    return block(hex(number));
  }

  /** How many of an address's transactions are mined, which is also its next unused nonce. */
  public long minedCount(String address, String block) {
    return number("eth_getTransactionCount", address, block).longValueExact();
  }

  public BigDecimal ether(String address) {
    return new BigDecimal(number("eth_getBalance", address, LATEST), ETHER_DECIMALS);
  }

  public BigInteger suggestedTip() {
    return number("eth_maxPriorityFeePerGas");
  }

  public Abi read(Call call, String block) {
    return new Abi(endpoint.ask(Text.class, "eth_call", request(null, call), block));
  }

  /**
   * Tries the call as if in the next block, and returns a gas limit with room for the state to
   * change before it is mined. If the contract refuses, so does this, with an {@link RpcError}.
   */
  public long gasLimit(String from, Call call) {
    return number("eth_estimateGas", request(from, call), "pending").longValueExact() * 3 / 2;
  }

  public void broadcast(String signedBytes) {
    endpoint.tell("eth_sendRawTransaction", signedBytes);
  }

  public Optional<Receipt> receipt(String hash) {
    TransactionReceipt receipt =
        endpoint.find(EthGetTransactionReceipt.class, "eth_getTransactionReceipt", hash);
    if (receipt == null || receipt.getBlockNumberRaw() == null) {
      return Optional.empty();
    }
    return decode(
        "receipt",
        () ->
            Optional.of(
                new Receipt(
                    hash,
                    receipt.getBlockNumber().longValueExact(),
                    Objects.requireNonNull(receipt.getBlockHash()),
                    receipt.isStatusOK(),
                    receipt.getGasUsed().longValueExact(),
                    receipt.getContractAddress())));
  }

  /** A contract's logs in a range of blocks, both ends included. No filter is left on the node. */
  public List<Log> logs(String contract, long from, long to) {
    EthFilter range = new EthFilter(parameter(from), parameter(to), contract);
    var logs = endpoint.ask(EthLog.class, "eth_getLogs", range);
    return decode("log", () -> logs.stream().map(log -> (Log) log.get()).toList());
  }

  /** web3j parses a reply's fields lazily, and throws various runtime exceptions on bad ones. */
  <T> T decode(String what, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RuntimeException e) {
      throw new Failure(endpoint + " gave a malformed " + what + ".", e);
    }
  }

  @Override
  public String toString() {
    return endpoint.toString();
  }

  private Block block(String tag) {
    EthBlock.Block block = endpoint.ask(EthBlock.class, "eth_getBlockByNumber", tag, false);
    if (block.getBaseFeePerGasRaw() == null) {
      throw new Failure("The chain at " + endpoint + " does not have EIP-1559 fees.");
    }
    return decode(
        "block",
        () ->
            new Block(
                block.getNumber().longValueExact(),
                Objects.requireNonNull(block.getHash()),
                Instant.ofEpochSecond(block.getTimestamp().longValueExact()),
                block.getBaseFeePerGas(),
                block.getTransactions().isEmpty()));
  }

  private BigInteger number(String method, Object... params) {
    String text = endpoint.ask(Text.class, method, params);
    return decode("number for " + method, () -> Numeric.toBigInt(text));
  }

  private static Transaction request(@Nullable String from, Call call) {
    return Transaction.createEthCallTransaction(
        from, call.to().isEmpty() ? null : call.to(), call.data());
  }

  private static DefaultBlockParameter parameter(long block) {
    return DefaultBlockParameter.valueOf(BigInteger.valueOf(block));
  }
}
