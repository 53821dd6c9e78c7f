package dev.mlv.chain;

import dev.mlv.chain.evm.Artifact;
import dev.mlv.chain.evm.Backoff;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.CoinContract;
import dev.mlv.chain.evm.Draft;
import dev.mlv.chain.evm.Endpoint;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.Fees;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Node.Receipt;
import dev.mlv.chain.evm.Signer;
import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.generated.Uint256;
import org.web3j.abi.datatypes.generated.Uint8;
import org.web3j.crypto.Hash;

/** Puts the three contracts on a chain. The deploying key gets no role by deploying. */
public final class Deployer {
  private static final Duration REPLY_TIME_MAX = Duration.ofSeconds(30);
  private static final Duration MINING_TIME_MAX = Duration.ofMinutes(10);

  /**
   * Who may do what.
   *
   * @param service publishes both feeds and mints
   * @param admin grants roles and sets the mint allowance
   * @param approver approves large steps in the price
   * @param pauser pauses the coin and keeps its blocklist
   */
  public record Roles(String service, String admin, String approver, String pauser) {
    public Roles {
      service = EvmAddress.parse("--service", service);
      admin = EvmAddress.parse("--admin", admin);
      approver = EvmAddress.parse("--approver", approver);
      pauser = EvmAddress.parse("--pauser", pauser);
      requireDifferent("--admin", admin, service, approver, pauser);
      requireDifferent("The service's address", service, approver, pauser);
    }

    private static void requireDifferent(String field, String address, String... others) {
      for (String other : others) {
        if (address.equals(other)) {
          throw Refusal.invalid(field, "must not hold a second role: " + address + " has two.");
        }
      }
    }
  }

  /** What the contracts are made with. Only the allowance, in coins, can be changed later. */
  public record Terms(
      int oracleDecimals, int reserveDecimals, Duration reserveAgeMax, BigDecimal mintAllowance) {
    public Terms {
      requireDecimals("--oracle-decimals", oracleDecimals);
      requireDecimals("--reserve-decimals", reserveDecimals);
    }

    private static void requireDecimals(String field, int decimals) {
      if (decimals < 6 || decimals > 18) {
        throw Refusal.invalid(field, "must be between 6 and 18.");
      }
    }
  }

  private final Node node;
  private final Signer signer;
  private final BigInteger feeCeiling;
  private final Consumer<String> progress;

  public Deployer(
      String rpcUrl, KeySource key, BigDecimal feeCeilingGwei, Consumer<String> progress) {
    this.node = new Node(new Endpoint("--rpc-url", rpcUrl, REPLY_TIME_MAX));
    this.signer = key.signer();
    this.feeCeiling = Fees.fromGwei(feeCeilingGwei);
    this.progress = progress;
  }

  /** Returns once all three are mined. They take the key's next three nonces, in this order. */
  public Contracts deploy(Roles roles, Terms terms) {
    long chainId = node.chainId();
    if (node.ether(signer.address()).signum() == 0) {
      throw new Failure(signer.address() + " has nothing to pay for gas on chain " + chainId + ".");
    }
    long nonce = node.minedCount(signer.address(), "pending");
    Address admin = new Address(roles.admin());
    Address service = new Address(roles.service());

    Call oracleCall =
        Artifact.ORACLE.create(
            admin, service, new Address(roles.approver()), new Uint8(terms.oracleDecimals()));
    Receipt oracle = create("oracle", chainId, nonce, oracleCall);

    Call feedCall =
        Artifact.RESERVE_FEED.create(admin, service, new Uint8(terms.reserveDecimals()));
    String feed = address(create("reserve feed", chainId, nonce + 1, feedCall));

    Call coinCall =
        Artifact.COIN.create(
            admin,
            service,
            new Address(roles.pauser()),
            new Uint256(CoinContract.units(terms.mintAllowance())),
            new Address(feed),
            new Uint256(terms.reserveAgeMax().toSeconds()));
    String coin = address(create("coin", chainId, nonce + 2, coinCall));

    return new Contracts(chainId, address(oracle), feed, coin, oracle.block());
  }

  private Receipt create(String name, long chainId, long nonce, Call call) {
    Fees fees =
        Fees.offer(node.head().baseFee(), node.suggestedTip(), feeCeiling)
            .orElseThrow(() -> new Failure("The chain's base fee is above the fee ceiling."));
    long gasLimit = node.gasLimit(signer.address(), call);
    String signed = signer.sign(new Draft(chainId, nonce, call, gasLimit, fees));
    String hash = Hash.sha3(signed);
    progress.accept("Deploying the " + name + " in transaction " + hash);
    node.broadcast(signed);
    Receipt receipt =
        Backoff.await(MINING_TIME_MAX, () -> node.receipt(hash))
            .orElseThrow(() -> new Failure("Transaction " + hash + " is still not mined."));
    if (!receipt.succeeded()) {
      throw new Failure("The chain refused the " + name + " in transaction " + hash + ".");
    }
    return receipt;
  }

  private static String address(Receipt receipt) {
    return EvmAddress.show(Objects.requireNonNull(receipt.contract()));
  }
}
