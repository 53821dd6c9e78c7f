package dev.mlv.chain;

import dev.mlv.chain.evm.CoinContract;
import dev.mlv.chain.evm.Endpoint;
import dev.mlv.chain.evm.FeedContract;
import dev.mlv.chain.evm.LogRanges;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Signer;
import dev.mlv.common.Failure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The chain's nodes, with failover between them, our contracts, and the service's key. */
public final class ChainConnection {
  private static final Logger LOG = LoggerFactory.getLogger(ChainConnection.class);

  private final ChainSettings settings;
  private final Contracts contracts;
  private final List<Node> nodes;
  private final Set<Node> checked = ConcurrentHashMap.newKeySet();
  private final AtomicInteger preferred = new AtomicInteger();
  private final LogRanges logs;
  private @Nullable Signer signer;

  public ChainConnection(ChainSettings settings) {
    this.settings = settings;
    contracts = settings.contracts();
    nodes =
        settings.rpcUrls().stream()
            .map(url -> new Node(new Endpoint("MLV_CHAIN_RPC_URLS", url, settings.timeout())))
            .toList();
    logs = new LogRanges(coin(), settings.logRange());
  }

  public Contracts contracts() {
    return contracts;
  }

  public FeedContract feed(OutboxItem.Kind kind) {
    return kind == OutboxItem.Kind.PRICE
        ? new FeedContract(contracts.oracle(), settings.oracleDecimals())
        : new FeedContract(contracts.reserveFeed(), settings.reserveDecimals());
  }

  public CoinContract coin() {
    return new CoinContract(contracts.coin());
  }

  public LogRanges logs() {
    return logs;
  }

  /** Opened on first use, so that commands which only read need no key. */
  public synchronized Signer signer() {
    if (signer == null) {
      signer = settings.key().signer();
    }
    return signer;
  }

  /**
   * Does the work on one node, and all of it again on the next if that fails. It never mixes nodes,
   * since one that lags has no logs to give for the blocks that another has announced.
   */
  public <T> T onAnyNode(Function<Node, T> work) {
    Map<Node, Failure> failures = new LinkedHashMap<>();
    // Read once, since other threads may change the preferred node during the loop.
    int first = preferred.get();
    for (int attempt = 0; attempt < Math.max(2, nodes.size()); attempt++) {
      int index = (first + attempt) % nodes.size();
      Node node = nodes.get(index);
      try {
        if (!checked.contains(node)) {
          check(node);
          checked.add(node);
        }
        return work.apply(node);
      } catch (Failure e) {
        checked.remove(node);
        failures.put(node, e);
        LOG.debug("{}", e.getMessage());
        preferred.compareAndSet(index, (index + 1) % nodes.size());
      }
    }
    String message =
        failures.values().stream()
            .map(Failure::getMessage)
            .sorted()
            .collect(Collectors.joining(" "));
    throw failures.values().stream().allMatch(ChainMismatch.class::isInstance)
        ? new ChainMismatch(message)
        : new Failure(message);
  }

  public void preferNextNode() {
    preferred.updateAndGet(index -> (index + 1) % nodes.size());
  }

  private void check(Node node) {
    expect("The chain id at " + node, node.chainId(), "MLV_CHAIN_ID", contracts.chainId());
    FeedContract oracle = feed(OutboxItem.Kind.PRICE);
    FeedContract reserves = feed(OutboxItem.Kind.RESERVES);
    expect(
        "The oracle's decimals",
        oracle.decimalsOn(node),
        "MLV_CHAIN_ORACLE_DECIMALS",
        oracle.decimals());
    expect(
        "The reserve feed's decimals",
        reserves.decimalsOn(node),
        "MLV_CHAIN_RESERVE_DECIMALS",
        reserves.decimals());
    expect(
        "The oracle's description",
        oracle.description(node),
        "a right MLV_CHAIN_ORACLE",
        "MLV / USD");
    expect("The coin's decimals", coin().decimalsOn(node), "the ledger", CoinContract.DECIMALS);
    expect(
        "The coin's reserve feed",
        coin().reserveFeed(node),
        "MLV_CHAIN_RESERVE_FEED",
        reserves.address());
  }

  private static <T> void expect(String what, T found, String source, T expected) {
    if (!found.equals(expected)) {
      throw new ChainMismatch("%s: %s, but %s has %s.".formatted(what, found, source, expected));
    }
  }
}
