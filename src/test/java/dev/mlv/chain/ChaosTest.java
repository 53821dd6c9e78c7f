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
    try (Rig rig = new Rig(launcher -> {})) {
      rig.settings.put("mlv.chain.rpc-urls", rig.proxy.url() + "," + rig.spare.url());
      rig.start();
      List<Rig.Holder> holders = Stream.generate(() -> rig.holder("100000")).limit(5).toList();
      rig.evm.tell("evm_setAutomine", false);
      List.of(rig.proxy, rig.spare).forEach(this::makeUnreliable);

      // Each transfer has its own amount, so a loss cannot hide behind a repeat.
      Map<Rig.Holder, BigDecimal> sent = new HashMap<>();
      for (int i = 1; i <= TRANSFERS; i++) {
        Rig.Holder holder = holders.get(random.nextInt(holders.size()));
        rig.transfer(holder, i + ".5");
        sent.merge(holder, new BigDecimal(i + ".5"), BigDecimal::add);
        if (i % 3 == 0) {
          rig.relay();
          disturb(rig);
        }
        if (i % 70 == 35) {
          rig.service.restart();
        }
      }
      rig.proxy.heal();
      rig.spare.heal();
      rig.settle();

      assertThat(happened).as("seed %d", SEED).hasSize(8);
      for (Rig.Holder holder : holders) {
        assertThat(rig.onChain(holder)).isEqualByComparingTo(sent.get(holder));
        assertThat(rig.inLedger(holder).add(sent.get(holder))).isEqualByComparingTo("100000");
      }
      assertThat(rig.service.admin().get("/v1/transfers?limit=1000").each("status"))
          .hasSize(TRANSFERS)
          .containsOnly("settled");
      assertThat(rig.faults()).isEmpty();
      assertThat(rig.service.bean(ChainDifferences.class).openCount()).isZero();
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

  private void disturb(Rig rig) {
    if (chance(12, "emptied pool")) {
      rig.evm.tell("anvil_dropAllTransactions");
    }
    rig.evm.mine(1 + random.nextInt(2));
    if (chance(20, "reorganisation")) {
      rig.evm.tell("anvil_reorg", 1 + random.nextInt(2), List.of());
    } else if (chance(10, "reorganisation past finality")) {
      rig.evm.tell("anvil_reorg", 6, List.of());
    }
    rig.wallClock.advance(Duration.ofSeconds(25));
  }

  private boolean chance(int percent, String fault) {
    boolean strikes = random.nextInt(100) < percent;
    if (strikes) {
      happened.merge(fault, 1, Integer::sum);
    }
    return strikes;
  }
}
