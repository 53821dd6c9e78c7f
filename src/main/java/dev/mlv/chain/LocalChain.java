package dev.mlv.chain;

import dev.mlv.chain.Deployer.Roles;
import dev.mlv.chain.Deployer.Terms;
import dev.mlv.chain.evm.Endpoint;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.local.Anvil;
import dev.mlv.chain.local.LocalKey;
import dev.mlv.common.Failure;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.web3j.crypto.ContractUtils;
import org.web3j.protocol.core.methods.response.EthAccounts;
import org.web3j.utils.Numeric;

/**
 * A chain on this machine with our contracts on it, for the demo and the tests. A service that has
 * its {@link #settings()} moves the chain's time along with its own clock.
 */
public final class LocalChain implements AutoCloseable {
  private static final Terms TERMS =
      new Terms(8, 18, Duration.ofDays(5), new BigDecimal("1000000000"));
  private static final BigDecimal FEE_CEILING_GWEI = new BigDecimal("200");
  private static final BigInteger GAS_BALANCE_WEI = BigInteger.TEN.pow(22);

  private final Anvil anvil;
  private final LocalKey key;
  private final Roles roles;
  private final Contracts contracts;

  private LocalChain(Anvil anvil, LocalKey key) {
    this.anvil = anvil;
    this.key = key;
    KeySource source = KeySource.keystore(key.keystore(), key.password());
    // The last of anvil's ten open accounts, which leaves the first ones to wallets.
    List<String> open = anvil.node().endpoint().ask(EthAccounts.class, "eth_accounts");
    roles = new Roles(source.address(), open.get(9), open.get(8), open.get(7));
    contracts = findOrDeploy(source);
    anvil.keepCheckpoints();
  }

  /** Carries on the chain in the folder, even after a kill, or starts one at {@code genesis}. */
  public static LocalChain start(Path folder, Instant genesis) {
    try {
      Anvil anvil = Anvil.start(folder, genesis);
      try {
        return new LocalChain(anvil, LocalKey.in(folder));
      } catch (IOException | RuntimeException e) {
        anvil.close();
        throw e;
      }
    } catch (IOException e) {
      throw new Failure("Cannot start the local chain in " + folder + ": " + e, e);
    }
  }

  public String rpcUrl() {
    return anvil.url();
  }

  public Contracts contracts() {
    return contracts;
  }

  /** All but the service are open accounts, from which {@code eth_sendTransaction} sends. */
  public Roles roles() {
    return roles;
  }

  /** The properties that make the service use this chain. */
  public Map<String, String> settings() {
    return Map.ofEntries(
        Map.entry("mlv.chain.rpc-urls", rpcUrl()),
        Map.entry("mlv.chain.id", Long.toString(contracts.chainId())),
        Map.entry("mlv.chain.oracle", contracts.oracle()),
        Map.entry("mlv.chain.reserve-feed", contracts.reserveFeed()),
        Map.entry("mlv.chain.coin", contracts.coin()),
        Map.entry("mlv.chain.first-block", Long.toString(contracts.firstBlock())),
        Map.entry("mlv.chain.oracle-decimals", Integer.toString(TERMS.oracleDecimals())),
        Map.entry("mlv.chain.reserve-decimals", Integer.toString(TERMS.reserveDecimals())),
        Map.entry("mlv.chain.keystore", key.keystore().toString()),
        Map.entry("mlv.chain.keystore-password", key.password()),
        Map.entry("mlv.chain.confirmations", Integer.toString(ChainSettings.CONFIRMATIONS_MIN)),
        Map.entry("mlv.chain.poll-interval", "1s"),
        Map.entry("mlv.chain.approve-addresses", "true"),
        Map.entry("mlv.chain.local", "true"));
  }

  /** Stops the chain, with all of its blocks saved. */
  @Override
  public void close() {
    try {
      anvil.close();
    } catch (IOException e) {
      throw new Failure("Cannot stop the local chain: " + e, e);
    }
  }

  /** The key's first three nonces make the contracts, so a lost chain gets the same addresses. */
  private Contracts findOrDeploy(KeySource source) {
    Node node = anvil.node();
    Endpoint endpoint = node.endpoint();
    String service = source.address();
    Contracts expected =
        new Contracts(
            node.chainId(), created(service, 0), created(service, 1), created(service, 2), 1);
    if (node.minedCount(service, Node.LATEST) < 3) {
      undoPartialDeployment(expected, service);
      endpoint.tell("anvil_setBalance", service, Numeric.encodeQuantity(GAS_BALANCE_WEI));
      new Deployer(rpcUrl(), source, FEE_CEILING_GWEI, progress -> {}).deploy(roles, TERMS);
    }
    return expected;
  }

  private void undoPartialDeployment(Contracts expected, String service) {
    Endpoint endpoint = anvil.node().endpoint();
    for (String address : List.of(service, expected.oracle(), expected.reserveFeed())) {
      endpoint.tell("anvil_setCode", address, "0x");
      endpoint.tell("anvil_setNonce", address, "0x0");
    }
  }

  private static String created(String creator, long nonce) {
    return EvmAddress.show(
        ContractUtils.generateContractAddress(creator, BigInteger.valueOf(nonce)));
  }
}
