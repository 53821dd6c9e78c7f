package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/**
 * Shares one fixture among a class's tests. Each must leave chain and ledger agreeing, with no
 * alert.
 */
public abstract class ChainFixtureTestBase {
  protected static ChainFixture fixture;

  @BeforeAll
  protected static void startFixture() throws IOException {
    fixture = ChainFixture.started();
  }

  @AfterAll
  protected static void stopFixture() throws IOException {
    fixture.close();
  }

  @AfterEach
  protected void chainAndLedgerAgree() {
    fixture.proxy.heal();
    fixture.spare.heal();
    fixture.evm.tell("evm_setAutomine", true);
    fixture.settle();
    assertThat(fixture.faults()).isEmpty();
    assertThat(fixture.service.alerts()).isEmpty();
  }
}
