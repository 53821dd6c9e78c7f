package dev.mlv.cli;

import dev.mlv.chain.Contracts;
import dev.mlv.chain.Deployer;
import dev.mlv.chain.Deployer.Roles;
import dev.mlv.chain.Deployer.Terms;
import dev.mlv.chain.KeySource;
import dev.mlv.common.Assets;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "deploy",
    description =
        "Puts the oracle, the reserve feed and the coin on a chain; prints their settings.")
final class DeployCommand implements Runnable {
  private static final String PASSWORD_VARIABLE = "MLV_CHAIN_KEYSTORE_PASSWORD";

  @Spec private CommandSpec spec;

  @Option(names = "--rpc-url", required = true, paramLabel = "URL", description = "A node.")
  private String rpcUrl;

  @Option(
      names = "--keystore",
      paramLabel = "FILE",
      description = "The encrypted key that pays for the deployment.")
  private @Nullable Path keystore;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description =
          "Holds the keystore's password. Default: the variable " + PASSWORD_VARIABLE + ".")
  private @Nullable Path passwordFile;

  @Option(
      names = "--signer-url",
      paramLabel = "URL",
      description = "A Web3Signer to sign with, in place of a keystore.")
  private @Nullable String signerUrl;

  @Option(
      names = "--signer-address",
      paramLabel = "ADDRESS",
      description = "Which of the Web3Signer's keys to use.")
  private @Nullable String signerAddress;

  @Option(
      names = "--admin",
      required = true,
      paramLabel = "ADDRESS",
      description = "Grants roles and sets the mint allowance.")
  private String admin;

  @Option(
      names = "--approver",
      required = true,
      paramLabel = "ADDRESS",
      description = "Approves a step of more than 25%% in the price.")
  private String approver;

  @Option(
      names = "--pauser",
      required = true,
      paramLabel = "ADDRESS",
      description = "Pauses the coin and keeps its blocklist.")
  private String pauser;

  @Option(
      names = "--service",
      paramLabel = "ADDRESS",
      description = "Publishes the feeds and mints. Default: the deploying key.")
  private @Nullable String service;

  @Option(
      names = "--mint-allowance",
      paramLabel = "COINS",
      description = "What the service may mint until the admin allows more (${DEFAULT-VALUE}).")
  private String mintAllowance = "10000000";

  @Option(
      names = "--reserve-age-max",
      paramLabel = "HOURS",
      description = "Mints fail once the reserve feed is older (${DEFAULT-VALUE}).")
  private int reserveAgeMaxHours = 120;

  @Option(
      names = "--oracle-decimals",
      paramLabel = "N",
      description = "6 to 18 (${DEFAULT-VALUE}).")
  private int oracleDecimals = 8;

  @Option(
      names = "--reserve-decimals",
      paramLabel = "N",
      description = "6 to 18 (${DEFAULT-VALUE}).")
  private int reserveDecimals = 18;

  @Option(
      names = "--fee-ceiling",
      paramLabel = "GWEI",
      description = "The most to pay for a unit of gas (${DEFAULT-VALUE}).")
  private String feeCeiling = "200";

  @Override
  public void run() {
    if (reserveAgeMaxHours < 1) {
      throw Refusal.invalid("--reserve-age-max", "must be at least 1.");
    }
    BigDecimal allowance = Fields.amount("--mint-allowance", mintAllowance, Assets.COIN);
    BigDecimal ceiling = Fields.amount("--fee-ceiling", feeCeiling, Assets.COIN);
    Terms terms =
        new Terms(oracleDecimals, reserveDecimals, Duration.ofHours(reserveAgeMaxHours), allowance);
    KeySource key = key();
    Roles roles =
        new Roles(Objects.requireNonNullElse(service, key.address()), admin, approver, pauser);

    PrintWriter err = spec.commandLine().getErr();
    print(new Deployer(rpcUrl, key, ceiling, err::println).deploy(roles, terms));
    err.println(
        "Give the service these settings, MLV_CHAIN_RPC_URLS, and the key of "
            + roles.service()
            + ".");
  }

  private void print(Contracts contracts) {
    PrintWriter out = spec.commandLine().getOut();
    out.println("MLV_CHAIN_ID=" + contracts.chainId());
    out.println("MLV_CHAIN_ORACLE=" + contracts.oracle());
    out.println("MLV_CHAIN_RESERVE_FEED=" + contracts.reserveFeed());
    out.println("MLV_CHAIN_COIN=" + contracts.coin());
    out.println("MLV_CHAIN_FIRST_BLOCK=" + contracts.firstBlock());
    out.println("MLV_CHAIN_ORACLE_DECIMALS=" + oracleDecimals);
    out.println("MLV_CHAIN_RESERVE_DECIMALS=" + reserveDecimals);
    out.flush();
  }

  private KeySource key() {
    if (keystore != null && signerUrl == null) {
      return KeySource.keystore(keystore, password());
    }
    if (signerUrl != null && keystore == null) {
      return KeySource.web3Signer(signerUrl, Fields.required("--signer-address", signerAddress));
    }
    throw Refusal.invalid("Give either --keystore or --signer-url.");
  }

  private String password() {
    if (passwordFile == null) {
      return Fields.required(
          "--password-file or " + PASSWORD_VARIABLE, System.getenv(PASSWORD_VARIABLE));
    }
    try {
      return Files.readString(passwordFile).replace("\uFEFF", "").lines().findFirst().orElse("");
    } catch (IOException e) {
      throw Refusal.invalid("--password-file", "is not a readable text file in UTF-8.");
    }
  }
}
