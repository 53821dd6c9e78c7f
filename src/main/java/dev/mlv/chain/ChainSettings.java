package dev.mlv.chain;

import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.Fees;
import dev.mlv.common.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Which chain the service uses, and how. With no address set, everything that needs a chain is off.
 *
 * @param rpcUrls nodes of the one chain, in the order in which they are tried
 * @param id the chain id, which every node must report
 * @param confirmations blocks, its own included, after which a transaction is final
 * @param resendAfter how long a transaction may stay unmined before its fees are raised
 * @param giveUpAfter how long the coin may refuse a mint before the transfer fails
 * @param lowGasBalance in ether
 * @param heartbeat the longest time between two rounds of the oracle
 * @param logRange the most blocks to ask for at once
 * @param approveAddresses whether clients' addresses need no administrator
 * @param local whether this is a {@link LocalChain}, whose time and blocks the service drives
 */
@ConfigurationProperties("mlv.chain")
public record ChainSettings(
    @DefaultValue List<String> rpcUrls,
    @Nullable Long id,
    @Nullable String oracle,
    @Nullable String reserveFeed,
    @Nullable String coin,
    @Nullable Long firstBlock,
    @DefaultValue("8") int oracleDecimals,
    @DefaultValue("18") int reserveDecimals,
    @Nullable String keystore,
    @Nullable String keystorePassword,
    @Nullable String signerUrl,
    @Nullable String signerAddress,
    @DefaultValue("64") int confirmations,
    @DefaultValue("200") BigDecimal feeCeilingGwei,
    @DefaultValue("1m") Duration resendAfter,
    @DefaultValue("1h") Duration giveUpAfter,
    @DefaultValue("0.1") BigDecimal lowGasBalance,
    @DefaultValue("1h") Duration heartbeat,
    @DefaultValue("5s") Duration pollInterval,
    @DefaultValue("10s") Duration timeout,
    @DefaultValue("10000") int logRange,
    @DefaultValue("false") boolean approveAddresses,
    @DefaultValue("false") boolean local) {

  public static final int CONFIRMATIONS_MIN = 3;

  public ChainSettings {
    rpcUrls = List.copyOf(rpcUrls);
    if (confirmations < CONFIRMATIONS_MIN) {
      throw Refusal.invalid(
          "MLV_CHAIN_CONFIRMATIONS", "must be at least " + CONFIRMATIONS_MIN + ".");
    }
    requirePositive("MLV_CHAIN_FEE_CEILING_GWEI", feeCeilingGwei.signum());
    requireASecond("MLV_CHAIN_RESEND_AFTER", resendAfter);
    requireASecond("MLV_CHAIN_GIVE_UP_AFTER", giveUpAfter);
    requireASecond("MLV_CHAIN_HEARTBEAT", heartbeat);
    requirePositive("MLV_CHAIN_POLL_INTERVAL", pollInterval.toMillis());
    requirePositive("MLV_CHAIN_TIMEOUT", timeout.toMillis());
    requirePositive("MLV_CHAIN_LOG_RANGE", logRange);
  }

  public boolean isOn() {
    return !rpcUrls.isEmpty()
        || Stream.of(oracle, reserveFeed, coin).anyMatch(ChainSettings::isSet);
  }

  /** The environment variables that must still be set before the service can use a chain. */
  public List<String> missing() {
    List<String> missing = new ArrayList<>();
    need(missing, "MLV_CHAIN_RPC_URLS", !rpcUrls.isEmpty());
    need(missing, "MLV_CHAIN_ID", id != null);
    need(missing, "MLV_CHAIN_ORACLE", isSet(oracle));
    need(missing, "MLV_CHAIN_RESERVE_FEED", isSet(reserveFeed));
    need(missing, "MLV_CHAIN_COIN", isSet(coin));
    need(missing, "MLV_CHAIN_FIRST_BLOCK", firstBlock != null);
    if (isSet(signerUrl)) {
      need(missing, "MLV_CHAIN_SIGNER_ADDRESS", isSet(signerAddress));
    } else {
      need(missing, "MLV_CHAIN_KEYSTORE (or MLV_CHAIN_SIGNER_URL)", isSet(keystore));
      need(missing, "MLV_CHAIN_KEYSTORE_PASSWORD", keystorePassword != null);
    }
    return missing;
  }

  /** Refuses, naming everything that is {@linkplain #missing() missing}. */
  public void requireComplete() {
    if (!missing().isEmpty()) {
      throw incomplete();
    }
  }

  public void requireOn() {
    if (!isOn()) {
      throw Refusal.conflict("no-chain", "This service is not connected to a chain.");
    }
  }

  /** With addresses in lower case. */
  public Contracts contracts() {
    requireOn();
    if (rpcUrls.isEmpty() || id == null || firstBlock == null) {
      throw incomplete();
    }
    return new Contracts(
        id,
        EvmAddress.parse("MLV_CHAIN_ORACLE", oracle),
        EvmAddress.parse("MLV_CHAIN_RESERVE_FEED", reserveFeed),
        EvmAddress.parse("MLV_CHAIN_COIN", coin),
        Math.max(1, firstBlock));
  }

  public BigInteger feeCeiling() {
    return Fees.fromGwei(feeCeilingGwei);
  }

  /** How long a transaction may go without a receipt before something must be wrong. */
  public Duration stuckAfter() {
    return resendAfter.multipliedBy(10);
  }

  KeySource key() {
    requireComplete();
    if (isSet(signerUrl) && isSet(keystore)) {
      throw Refusal.invalid("Set MLV_CHAIN_KEYSTORE or MLV_CHAIN_SIGNER_URL, but not both.");
    }
    return isSet(signerUrl)
        ? KeySource.web3Signer(
            Objects.requireNonNull(signerUrl), Objects.requireNonNull(signerAddress))
        : KeySource.keystore(
            Path.of(Objects.requireNonNull(keystore)), Objects.requireNonNull(keystorePassword));
  }

  /** Leaves out the password, and the addresses of nodes, which often hold API keys. */
  @Override
  public String toString() {
    return "ChainSettings[id=" + id + ", coin=" + coin + "]";
  }

  private Refusal incomplete() {
    return Refusal.invalid(
        "Set " + String.join(", ", missing()) + ". 'mlv deploy' prints the chain's settings.");
  }

  private static boolean isSet(@Nullable String value) {
    return value != null && !value.isBlank();
  }

  private static void need(List<String> missing, String variable, boolean present) {
    if (!present) {
      missing.add(variable);
    }
  }

  private static void requireASecond(String variable, Duration value) {
    if (value.toSeconds() < 1) {
      throw Refusal.invalid(variable, "must be at least 1s; a bare number is milliseconds.");
    }
  }

  private static void requirePositive(String variable, long value) {
    if (value <= 0) {
      throw Refusal.invalid(variable, "must be greater than zero.");
    }
  }
}
