package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.Node;
import dev.mlv.common.Tokens;
import dev.mlv.testing.Cli;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.web3j.abi.datatypes.Address;
import org.web3j.crypto.Credentials;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.RawTransaction;
import org.web3j.crypto.TransactionEncoder;
import org.web3j.crypto.WalletUtils;
import org.web3j.utils.Numeric;

class DeployCommandTest extends ContractsTestBase {
  private static final String PASSWORD = "correct horse ü";
  private static final ECKeyPair PAIR = ECKeyPair.create(Tokens.randomBytes(32));
  private static final Credentials KEY = Credentials.create(PAIR);
  private static final String SECRET = PAIR.getPrivateKey().toString(16);

  @TempDir Path folder;
  private final Map<String, Object> options = new LinkedHashMap<>();

  @BeforeEach
  void prepare() throws Exception {
    String keystore = WalletUtils.generateWalletFile(PASSWORD, PAIR, folder.toFile(), false);
    evm.tell("anvil_setBalance", KEY.getAddress(), "0xffffffffffffffffff");
    options.put("--rpc-url", chain.rpcUrl());
    options.put("--keystore", folder.resolve(keystore));
    options.put("--password-file", Files.writeString(folder.resolve("pass"), PASSWORD + "\r\n"));
    options.put("--admin", evm.wallet(1));
    options.put("--approver", evm.wallet(2));
    options.put("--pauser", evm.wallet(3));
  }

  @Test
  void printsTheEnvironmentOnWhichTheServiceFindsItsContracts() {
    options.put("--oracle-decimals", 18);
    options.put("--mint-allowance", "5000");
    Cli run = deploy();

    assertThat(run.status()).as(run.err()).isZero();
    ChainSettings settings = settingsFrom(run.out());
    assertThat(settings.missing()).isEmpty();
    assertThat(settings.toString()).doesNotContain(PASSWORD).doesNotContain(chain.rpcUrl());
    ChainConnection connection = new ChainConnection(settings);
    BigDecimal allowance =
        connection.onAnyNode(
            node -> connection.coin().mintAllowance(node, connection.signer().address()));
    assertThat(allowance).isEqualByComparingTo("5000");
    Call raise =
        Call.of(
            connection.coin().address(), "setMintAllowance", new Address(stranger), Evm.coins("1"));
    assertThat(evm.refusal(KEY.getAddress(), raise).name())
        .isEqualTo("AccessControlUnauthorizedAccount");
  }

  @Test
  void signsThroughWeb3SignerAndRefusesWhatItSignsForAnotherChain() {
    try (FaultProxy signer = new FaultProxy(chain.rpcUrl())) {
      options.remove("--keystore");
      options.put("--signer-url", signer.url());
      options.put("--signer-address", KEY.getAddress());

      signer.on("eth_signTransaction", call -> signLikeWeb3Signer(call, 1));
      assertFails(1, "its --chain-id must be 31337");
      signer.on("eth_signTransaction", call -> call.result("0x02c0"));
      assertFails(1, "signed something other");
      signer.on("eth_signTransaction", call -> signLikeWeb3Signer(call, 31337));
      assertThat(deploy().out()).contains("MLV_CHAIN_COIN=0x");
    }
  }

  @Test
  void aKeyGivenInTheWrongPlaceIsNeverRepeated() throws IOException {
    options.put("--password-file", Files.writeString(folder.resolve("wrong"), SECRET));
    assertFails(2, "The password does not open");
    options.put("--keystore", Files.writeString(folder.resolve("bare"), "a" + SECRET));
    assertFails(2, "is not an encrypted keystore");
    options.put("--keystore", SECRET);
    assertFails(2, "does not name a readable file");
  }

  @Test
  void spendsNothingOnADeploymentThatCannotWork() {
    options.put("--pauser", KEY.getAddress());
    assertFails(2, "second role");
    options.put("--pauser", "0x123");
    assertFails(2, "--pauser must be 0x");
    options.put("--pauser", evm.wallet(3));
    options.put("--reserve-decimals", 19);
    assertFails(2, "--reserve-decimals must be between");
    options.remove("--reserve-decimals");
    evm.tell("anvil_setBalance", KEY.getAddress(), "0x0");
    assertFails(1, "nothing to pay for gas");
  }

  private void assertFails(int status, String message) {
    Cli run = deploy();
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).contains(message).doesNotContain(SECRET).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
    assertThat(evm.node().minedCount(KEY.getAddress(), Node.LATEST)).isZero();
  }

  private Cli deploy() {
    List<Object> words = new ArrayList<>(List.of("deploy"));
    options.forEach((option, value) -> words.addAll(List.of(option, value)));
    return Cli.run(words.toArray());
  }

  private ChainSettings settingsFrom(String printed) {
    Map<String, Object> environment = new HashMap<>();
    printed
        .lines()
        .map(line -> line.split("=", 2))
        .forEach(pair -> environment.put(pair[0], pair[1]));
    environment.put("MLV_CHAIN_RPC_URLS", chain.rpcUrl() + "," + chain.rpcUrl());
    environment.put("MLV_CHAIN_KEYSTORE", options.get("--keystore").toString());
    environment.put("MLV_CHAIN_KEYSTORE_PASSWORD", PASSWORD);
    var source = new SystemEnvironmentPropertySource("systemEnvironment", environment);
    return new Binder(ConfigurationPropertySources.from(source))
        .bind("mlv.chain", ChainSettings.class)
        .get();
  }

  /** It signs for its own chain id, whatever the request says. */
  private static String signLikeWeb3Signer(FaultProxy.Rpc call, long chainId) {
    var request = call.param(0);
    var raw =
        RawTransaction.createTransaction(
            chainId,
            Numeric.toBigInt(request.get("nonce").asString()),
            Numeric.toBigInt(request.get("gas").asString()),
            request.path("to").asString(""),
            Numeric.toBigInt(request.get("value").asString()),
            request.get("data").asString(),
            Numeric.toBigInt(request.get("maxPriorityFeePerGas").asString()),
            Numeric.toBigInt(request.get("maxFeePerGas").asString()));
    return call.result(Numeric.toHexString(TransactionEncoder.signMessage(raw, KEY)));
  }
}
