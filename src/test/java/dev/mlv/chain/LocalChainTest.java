package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.chain.evm.Artifact;
import dev.mlv.chain.evm.Node.Block;
import dev.mlv.chain.local.Anvil;
import dev.mlv.chain.local.LocalKey;
import dev.mlv.common.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.generated.Uint8;

class LocalChainTest {
  private static final Instant GENESIS = Instant.parse("2020-01-02T00:00:00Z");

  @TempDir Path folder;

  @Test
  void carriesOnFromItsFolderWithTimeGoingForward() {
    Block last;
    String url;
    try (var chain = LocalChain.start(folder, GENESIS)) {
      var evm = Evm.at(chain.rpcUrl());
      assertThat(evm.now()).isBetween(GENESIS, GENESIS.plusSeconds(10));
      evm.mineAt(GENESIS.plusSeconds(86_400));
      last = evm.node().head();
      url = chain.rpcUrl();
    }
    try (var chain = LocalChain.start(folder, GENESIS)) {
      var evm = Evm.at(chain.rpcUrl());
      evm.mine(1);
      assertThat(chain.rpcUrl()).isEqualTo(url);
      assertThat(evm.node().block(last.number())).isEqualTo(last);
      assertThat(evm.now()).isEqualTo(last.time().plusSeconds(2));
    }
  }

  @Test
  void fallsBackToTheCheckpointAndThenToAFreshChainWithTheSameContracts() throws Exception {
    Contracts contracts;
    Block deployed;
    try (var chain = LocalChain.start(folder, GENESIS)) {
      contracts = chain.contracts();
      deployed = Evm.at(chain.rpcUrl()).node().head();
    }
    truncate("state.json");
    try (var chain = LocalChain.start(folder, GENESIS.plusSeconds(500))) {
      assertThat(Evm.at(chain.rpcUrl()).node().block(deployed.number())).isEqualTo(deployed);
    }
    truncate("state.json");
    truncate("checkpoint.json");
    try (var chain = LocalChain.start(folder, GENESIS)) {
      assertThat(Evm.at(chain.rpcUrl()).read(contracts.coin(), "symbol").text(0)).isEqualTo("MLV");
    }
  }

  @Test
  void finishesADeploymentThatWasCutShort() throws Exception {
    try (var anvil = Anvil.start(folder, GENESIS)) {
      var evm = Evm.at(anvil.url());
      var key = LocalKey.in(folder);
      String service = KeySource.keystore(key.keystore(), key.password()).address();
      evm.tell("anvil_impersonateAccount", service);
      evm.tell("anvil_setBalance", service, "0xffffffffffffffff");
      evm.send(
          service,
          Artifact.ORACLE.create(
              new Address(evm.wallet(9)),
              new Address(service),
              new Address(evm.wallet(8)),
              new Uint8(8)));
    }
    try (var chain = LocalChain.start(folder, GENESIS)) {
      var evm = Evm.at(chain.rpcUrl());
      assertThat(evm.read(chain.contracts().oracle(), "description").text(0))
          .isEqualTo("MLV / USD");
      assertThat(evm.read(chain.contracts().coin(), "symbol").text(0)).isEqualTo("MLV");
    }
  }

  @Test
  void stopsItsOrphanAndKeepsTheOrphansBlocks() throws Exception {
    try (var killed = LocalChain.start(folder, GENESIS)) {
      var evm = Evm.at(killed.rpcUrl());
      evm.mine(5);
      Block last = evm.node().head();
      long orphan = Long.parseLong(Files.readString(folder.resolve("anvil.pid")));
      // All that a killed JVM changes: its lock is gone, and its anvil is not.
      Files.delete(folder.resolve("lock"));

      try (var chain = LocalChain.start(folder, GENESIS)) {
        assertThat(ProcessHandle.of(orphan).flatMap(p -> p.info().command())).isEmpty();
        assertThat(Evm.at(chain.rpcUrl()).node().block(last.number())).isEqualTo(last);
      }
    }
  }

  @Test
  void leavesAloneAnotherProgramThatHasTheStoredProcessId() throws Exception {
    Process other = new ProcessBuilder("sleep", "60").start();
    try {
      Files.writeString(folder.resolve("anvil.pid"), Long.toString(other.pid()));
      LocalChain.start(folder, GENESIS).close();
      assertThat(other.isAlive()).isTrue();
    } finally {
      other.destroy();
    }
  }

  @Test
  void refusesAFolderThatIsInUse() {
    try (var chain = LocalChain.start(folder, GENESIS)) {
      assertThatThrownBy(() -> LocalChain.start(folder, GENESIS))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("already running");
      assertThat(Evm.at(chain.rpcUrl()).node().chainId()).isEqualTo(chain.contracts().chainId());
    }
  }

  private void truncate(String name) throws Exception {
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length / 2));
  }
}
