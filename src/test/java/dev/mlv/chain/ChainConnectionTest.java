package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.chain.evm.Node;
import dev.mlv.common.Failure;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class ChainConnectionTest extends ContractsTestBase {
  private final FaultProxy first = new FaultProxy(chain.rpcUrl());
  private final FaultProxy second = new FaultProxy(chain.rpcUrl());

  @AfterEach
  void stopProxies() {
    first.close();
    second.close();
  }

  @Test
  void failsOverAndStaysWithTheNodeThatWorks() {
    ChainConnection connection = connection("mlv.chain.timeout", "10s");
    assertThat(first.url()).contains(connection.onAnyNode(ChainConnectionTest::whoAnswers));

    first.goDown();
    assertThat(second.url()).contains(connection.onAnyNode(ChainConnectionTest::whoAnswers));
    first.heal();
    assertThat(second.url()).contains(connection.onAnyNode(ChainConnectionTest::whoAnswers));
    second.on("eth_getBalance", call -> call.error(429, "slow down"));
    assertThat(first.url()).contains(connection.onAnyNode(ChainConnectionTest::whoAnswers));
  }

  @Test
  void triesEveryNodeThoughAnotherCallerFailsOverMeanwhile() {
    ChainConnection connection = connection("mlv.chain.timeout", "10s");
    first.on("eth_getBalance", call -> call.error(429, "slow down"));

    String answered =
        connection.onAnyNode(
            node -> {
              connection.onAnyNode(ChainConnectionTest::whoAnswers);
              return whoAnswers(node);
            });

    assertThat(second.url()).contains(answered);
  }

  @Test
  void neverUsesANodeOfAnotherChain() {
    first.on("eth_chainId", call -> call.result("0x1"));

    assertThat(second.url())
        .contains(
            connection("mlv.chain.timeout", "10s").onAnyNode(ChainConnectionTest::whoAnswers));
  }

  @Test
  void saysWhyEachNodeFailedWithoutGivingAwayItsApiKey() {
    first.on("eth_chainId", call -> "<html>No such key: " + first.url() + "</html>");
    second.on("eth_chainId", call -> call.error(-32000, "bad key in " + second.url()));

    assertThatThrownBy(
            () -> connection("mlv.chain.timeout", "10s").onAnyNode(ChainConnectionTest::whoAnswers))
        .isExactlyInstanceOf(Failure.class)
        .hasMessageContainingAll("without JSON-RPC", "bad key in")
        .hasMessageNotContaining("secret-api-key");
  }

  @ParameterizedTest
  @CsvSource({
    "mlv.chain.id, 1, MLV_CHAIN_ID has 1",
    "mlv.chain.oracle-decimals, 18, 'decimals: 8, but MLV_CHAIN_ORACLE_DECIMALS has 18'",
    "mlv.chain.reserve-decimals, 6, 'decimals: 18, but MLV_CHAIN_RESERVE_DECIMALS has 6'"
  })
  void doesNoWorkOnContractsThatDisagreeWithTheSettings(String setting, String value, String why) {
    assertThatThrownBy(() -> connection(setting, value).onAnyNode(ChainConnectionTest::whoAnswers))
        .isInstanceOf(ChainMismatch.class)
        .hasMessageContaining(why);
  }

  @Test
  void refusesSettingsThatCannotWork() {
    assertThatThrownBy(() -> connection("mlv.chain.confirmations", "2"))
        .hasRootCauseMessage("MLV_CHAIN_CONFIRMATIONS must be at least 3.");
    assertThatThrownBy(() -> connection("mlv.chain.resend-after", "60"))
        .hasRootCauseMessage(
            "MLV_CHAIN_RESEND_AFTER must be at least 1s; a bare number is milliseconds.");
    assertThatThrownBy(() -> connection("mlv.chain.rpc-urls", "ws://127.0.0.1/secret"))
        .hasMessage("MLV_CHAIN_RPC_URLS must be an http or https address.");
    assertThatThrownBy(() -> connection("mlv.chain.coin", "0x12"))
        .hasMessageContaining("MLV_CHAIN_COIN");
  }

  private static String whoAnswers(Node node) {
    assertThat(node.ether(service)).isPositive();
    return node.toString();
  }

  private ChainConnection connection(String setting, String value) {
    Map<String, String> settings = new HashMap<>(chain.settings());
    settings.put("mlv.chain.rpc-urls", first.url() + "," + second.url());
    settings.put(setting, value);
    Binder binder = new Binder(new MapConfigurationPropertySource(settings));
    return new ChainConnection(binder.bind("mlv.chain", ChainSettings.class).get());
  }
}
