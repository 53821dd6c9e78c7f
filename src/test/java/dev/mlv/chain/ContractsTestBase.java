package dev.mlv.chain;

import dev.mlv.chain.evm.Endpoint;
import dev.mlv.chain.local.LocalChain;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test newly deployed contracts, with the service's key in the test's own hands. */
abstract class ContractsTestBase {
  static final Instant START = Instant.parse("2024-03-01T21:00:00Z");

  static LocalChain chain;
  static Evm evm;
  static String service;
  static String admin;
  static String stranger;

  private String snapshot;

  @BeforeAll
  static void startChain(@TempDir Path folder) {
    chain = LocalChain.start(folder, START);
    evm = Evm.at(chain.rpcUrl());
    service = chain.roles().service();
    admin = chain.roles().admin();
    stranger = evm.wallet(5);
    evm.tell("anvil_impersonateAccount", service);
  }

  @AfterAll
  static void stopChain() {
    chain.close();
  }

  @BeforeEach
  void takeSnapshot() {
    snapshot = evm.node().endpoint().ask(Endpoint.Text.class, "evm_snapshot");
  }

  @AfterEach
  void revertToSnapshot() {
    evm.tell("evm_revert", snapshot);
  }
}
