package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/**
 * Shares one rig among a class's tests. Each must leave chain and ledger agreeing, with no alert.
 */
abstract class RigTestBase {
  static Rig rig;

  @BeforeAll
  static void startRig() throws IOException {
    rig = Rig.started();
  }

  @AfterAll
  static void stopRig() throws IOException {
    rig.close();
  }

  @AfterEach
  void allComesRight() {
    rig.proxy.heal();
    rig.spare.heal();
    rig.evm.tell("evm_setAutomine", true);
    rig.settle();
    assertThat(rig.faults()).isEmpty();
    assertThat(rig.service.alerts()).isEmpty();
  }
}
