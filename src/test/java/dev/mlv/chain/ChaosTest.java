package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.chain.FaultProxy.Rpc;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;

/** Many transfers through every fault at once. Set {@code -Dchaos.seed} to try another run. */
class ChaosTest {
  private static final long SEED = Long.getLong("chaos.seed", 2024);
  private static final int TRANSFERS = 200;

  private final Random random = new Random(SEED);
  private final Map<String, Integer> happened = new ConcurrentHashMap<>();

  @Test
  void eachTransferArrivesExactlyOnce() throws IOException {
    try (ChainFixture fixture = new ChainFixture(launcher -> {})) {
      fixture.settings.put("mlv.chain.rpc-urls", fixture.proxy.url() + "," + fixture.spare.url());
      fixture.start();
      List<ChainFixture.Holder> holders =
          Stream.generate(() -> fixture.holder("100000")).limit(5).toList();
      fixture.evm.tell("evm_setAutomine", false);
      List.of(fixture.proxy, fixture.spare).forEach(this::makeUnreliable);

      // Each transfer has its own amount, so a loss cannot hide behind a repeat.
      Map<ChainFixture.Holder, BigDecimal> sent = new HashMap<>();
      for (int i = 1; i <= TRANSFERS; i++) {
        ChainFixture.Holder holder = holders.get(random.nextInt(holders.size()));
        fixture.transfer(holder, i + ".5");
        sent.merge(holder, new BigDecimal(i + ".5"), BigDecimal::add);
        if (i % 3 == 0) {
          fixture.sync();
          disturb(fixture);
        }
        if (i % 70 == 35) {
          fixture.service.restart();
        }
      }
      fixture.proxy.heal();
      fixture.spare.heal();
      fixture.settle();

      assertThat(happened).as("seed %d", SEED).hasSize(8);
      for (ChainFixture.Holder holder : holders) {
        assertThat(fixture.onChain(holder)).isEqualByComparingTo(sent.get(holder));
        assertThat(fixture.inLedger(holder).add(sent.get(holder))).isEqualByComparingTo("100000");
      }
      assertThat(fixture.service.admin().get("/v1/transfers?limit=1000").each("status"))
          .hasSize(TRANSFERS)
          .containsOnly("settled");
      assertThat(fixture.faults()).isEmpty();
      assertThat(fixture.service.bean(ChainDifferences.class).openCount()).isZero();
    }
  }

  private void makeUnreliable(FaultProxy proxy) {
    proxy.on("eth_sendRawTransaction", this::sendUnreliably);
    proxy.on(
        "eth_getTransactionReceipt",
        call -> chance(10, "late receipt") ? call.result(null) : call.forward());
    proxy.on("eth_getLogs", call -> chance(10, "lost logs") ? null : call.forward());
  }

  private String sendUnreliably(Rpc call) throws IOException {
    if (chance(5, "swallowed")) {
      return call.result(Hash.sha3(call.param(0).asString()));
    }
    if (chance(3, "underpriced")) {
      return call.error(-32000, "transaction underpriced");
    }
    String reply = call.forward();
    return chance(5, "lost reply") ? null : reply;
  }

  private void disturb(ChainFixture fixture) {
    if (chance(12, "emptied pool")) {
      fixture.evm.tell("anvil_dropAllTransactions");
    }
    fixture.evm.mine(1 + random.nextInt(2));
    if (chance(20, "reorganisation")) {
      fixture.evm.tell("anvil_reorg", 1 + random.nextInt(2), List.of());
    } else if (chance(10, "reorganisation past finality")) {
      fixture.evm.tell("anvil_reorg", 6, List.of());
    }
    fixture.wallClock.advance(Duration.ofSeconds(25));
  }

  private boolean chance(int percent, String fault) {
    boolean strikes = random.nextInt(100) < percent;
    if (strikes) {
      happened.merge(fault, 1, Integer::sum);
    }
    return strikes;
  }
}
