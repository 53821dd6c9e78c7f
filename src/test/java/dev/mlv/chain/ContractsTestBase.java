package dev.mlv.chain;

import dev.mlv.chain.evm.Endpoint;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test newly deployed contracts, with the service's key in the test's own hands. */
public abstract class ContractsTestBase {
  protected static final Instant START = Instant.parse("2024-03-01T21:00:00Z");

  protected static LocalChain chain;
  protected static Evm evm;
  protected static String service;
  protected static String admin;
  protected static String stranger;

  private String snapshot;

  @BeforeAll
  protected static void startChain(@TempDir Path folder) {
    chain = LocalChain.start(folder, START);
    evm = Evm.at(chain.rpcUrl());
    service = chain.roles().service();
    admin = chain.roles().admin();
    stranger = evm.wallet(5);
    evm.tell("anvil_impersonateAccount", service);
  }

  @AfterAll
  protected static void stopChain() {
    chain.close();
  }

  @BeforeEach
  protected void takeSnapshot() {
    snapshot = evm.node().endpoint().ask(Endpoint.Text.class, "evm_snapshot");
  }

  @AfterEach
  protected void revertToSnapshot() {
    evm.tell("evm_revert", snapshot);
  }
}
