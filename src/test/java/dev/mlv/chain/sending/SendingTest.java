package dev.mlv.chain.sending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.ChainFixture;
import dev.mlv.chain.ChainFixtureTestBase;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.common.Refusal;
import dev.mlv.ledger.Book;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web3j.crypto.Hash;
import org.web3j.crypto.TransactionDecoder;
import org.web3j.crypto.transaction.type.Transaction1559;

class SendingTest extends ChainFixtureTestBase {
  private static final String SEND = "eth_sendRawTransaction";

  private final ChainFixture.Holder holder = fixture.holder("1000");
  private final long firstNonce = fixture.minedCount();

  @Test
  void aLostReplyALateReceiptAndARestartStillMintOnce() {
    String transfer = fixture.transfer(holder, "10");
    List<String> storedAtSending = new CopyOnWriteArrayList<>();
    fixture.proxy.on(
        SEND,
        call -> {
          storedAtSending.addAll(
              fixture
                  .service
                  .jdbc()
                  .sql("select hash from chain_attempt where bytes = ?")
                  .param(call.param(0).asString())
                  .query(String.class)
                  .list());
          call.forward();
          return null;
        });
    fixture.proxy.on("eth_getTransactionReceipt", call -> call.result(null));
    fixture.sync();
    fixture.service.restart();
    fixture.evm.mine(20);
    fixture.sync();
    fixture.proxy.heal();
    fixture.settle();

    assertArrived(1, "10");
    assertThat(holder.api().get("/v1/transfers/" + transfer).text("/transactionHash"))
        .isEqualTo(storedAtSending.get(0));
  }

  @Test
  void twoReplicasGiveTwentyTransfersConsecutiveNoncesWhileThePendingCountLags() {
    fixture.proxy.on(
        "eth_getTransactionCount",
        call ->
            call.param(1).asString().equals("pending")
                ? call.result(Node.hex(firstNonce))
                : call.forward());
    fixture.evm.tell("evm_setAutomine", false);
    IntStream.range(0, 20).forEach(i -> fixture.transfer(holder, "1"));

    try (TestService replica = fixture.service.replica()) {
      ChainService other = replica.bean(ChainService.class);
      for (int round = 0; round < 2; round++) {
        var overlapping = CompletableFuture.runAsync(other::sync);
        fixture.sync();
        overlapping.join();
        fixture.evm.mine(3);
      }
    }
    fixture.settle();

    assertArrived(20, "20");
    assertThat(newest(20).each("nonce"))
        .containsExactlyElementsOf(
            LongStream.range(0, 20).mapToObj(i -> Long.toString(firstNonce + 19 - i)).toList());
  }

  @Test
  void fillsTheGapOfALostTransactionThatOthersAreQueuedBehind() {
    fixture.transfer(holder, "1");
    fixture.transfer(holder, "2");
    fixture.proxy.once(SEND, call -> call.result(Hash.sha3(call.param(0).asString())));
    fixture.sync();
    fixture.evm.mine(5);
    assertThat(fixture.minedCount()).isEqualTo(firstNonce);

    fixture.settle();
    assertArrived(2, "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"already known", "nonce too low: next nonce 7, tx nonce 6"})
  void aRefusalOfATransactionThatWentThroughTakesNoFreshNonce(String refusal) {
    fixture.transfer(holder, "5");
    fixture.proxy.once(
        SEND,
        call -> {
          call.forward();
          return call.error(-32000, refusal);
        });
    fixture.settle();

    assertArrived(1, "5");
    assertThat(newest(1).each("attempts")).containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource({
    "txpool is full, 1",
    "daily request count exceeded, 1",
    "transaction underpriced, 2",
    "replacement transaction underpriced, 2",
    "transaction gas price below minimum, 2"
  })
  void triesAgainAfterARefusalWithHigherFeesOnlyIfTheyWereTheCause(
      String refusal, String attempts) {
    fixture.transfer(holder, "5");
    fixture.proxy.once(SEND, call -> call.error(-32000, refusal));
    fixture.settle();

    assertArrived(1, "5");
    assertThat(newest(1).each("attempts")).containsExactly(attempts);
  }

  @Test
  void raisesBothFeesByATenthUpToTheCeilingAndKnowsAnEarlierVersionWhenItIsMined() {
    List<String> offered = new CopyOnWriteArrayList<>();
    fixture.proxy.on("eth_maxPriorityFeePerGas", call -> call.result(Node.hex(120_000_000_000L)));
    fixture.proxy.on(
        SEND,
        call -> {
          offered.add(call.param(0).asString());
          return call.result(Hash.sha3(call.param(0).asString()));
        });
    fixture.transfer(holder, "5");
    for (int round = 0; round < 8; round++) {
      fixture.sync();
      fixture.evm.mine(1);
      fixture.wallClock.advance(Duration.ofSeconds(100));
    }

    List<Transaction1559> versions =
        offered.stream()
            .distinct()
            .map(bytes -> (Transaction1559) TransactionDecoder.decode(bytes).getTransaction())
            .toList();
    assertThat(versions).hasSize(5);
    for (int i = 1; i < versions.size(); i++) {
      Transaction1559 old = versions.get(i - 1);
      assertThat(versions.get(i).getMaxFeePerGas().doubleValue())
          .isBetween(1.1 * old.getMaxFeePerGas().doubleValue(), 200e9);
      assertThat(versions.get(i).getMaxPriorityFeePerGas().doubleValue())
          .isGreaterThan(1.1 * old.getMaxPriorityFeePerGas().doubleValue());
    }
    assertThat(fixture.service.alerts()).contains("chain-fee-ceiling", "chain-transaction-stuck");

    fixture.evm.node().broadcast(offered.get(1));
    fixture.settle();
    assertArrived(1, "5");
    assertThat(newest(1).each("hash")).containsExactly(Hash.sha3(offered.get(1)));
  }

  @Test
  void signsNothingWhileTheBaseFeeIsAboveTheCeiling() {
    fixture.transfer(holder, "5");
    fixture.evm.tell("anvil_setNextBlockBaseFeePerGas", Node.hex(201_000_000_000L));
    fixture.evm.mine(1);
    fixture.sync();

    assertThat(fixture.service.alerts()).containsExactly("chain-fee-ceiling");
    assertThat(fixture.service.bean(ChainService.class).status().openTransactions()).isZero();
    fixture.evm.tell("anvil_setNextBlockBaseFeePerGas", "0x7");
    fixture.settle();
    assertArrived(1, "5");
  }

  @Test
  void waitsForThreeConfirmationsAndResendsAfterAReorganisation() {
    String transfer = fixture.transfer(holder, "7");
    fixture.evm.tell("evm_setAutomine", false);
    fixture.sync();
    fixture.evm.mine(2);
    fixture.sync();
    assertThat(fixture.onChain(holder)).isEqualByComparingTo("7");
    assertThat(fixture.status(holder, transfer)).isEqualTo("pending");

    fixture.evm.tell("anvil_reorg", 2, List.of());
    assertThat(fixture.onChain(holder)).isZero();
    fixture.sync();
    fixture.evm.mine(3);
    fixture.sync();

    assertThat(fixture.status(holder, transfer)).isEqualTo("settled");
    assertArrived(1, "7");
  }

  @Test
  void alertsWhenGasMoneyRunsOutAndGoesOnOnceItIsToppedUp() {
    fixture.evm.tell("anvil_setBalance", fixture.sender, Node.hex(90_000_000_000_000_000L));
    fixture.sync();
    assertThat(fixture.service.alerts()).containsExactly("chain-gas-low");

    fixture.proxy.on(
        SEND, call -> call.error(-32000, "insufficient funds for gas * price + value"));
    String transfer = fixture.transfer(holder, "5");
    fixture.sync();
    fixture.evm.mine(3);
    fixture.wallClock.advance(Duration.ofMinutes(5));
    fixture.sync();
    assertThat(fixture.status(holder, transfer)).isEqualTo("pending");
    assertThat(newest(1).each("attempts")).containsExactly("1");

    fixture.proxy.heal();
    fixture.evm.tell("anvil_setBalance", fixture.sender, "0xffffffffffffffffff");
    fixture.settle();
    assertArrived(1, "5");
  }

  @Test
  void decimalsThatDisagreeWithAContractStopTheStartAndEveryMint() {
    fixture.transfer(holder, "5");
    fixture.settings.put("mlv.chain.reserve-decimals", 6);
    try (TestService wrong = fixture.serviceOn(fixture.service.databaseUrl())) {
      fixture.settings.remove("mlv.chain.reserve-decimals");
      assertThatThrownBy(wrong.bean(ChainService.class)::checkAtStart)
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("MLV_CHAIN_RESERVE_DECIMALS");
    }
    assertThat(fixture.service.alerts()).containsExactly("chain-misconfigured");
    assertNothingSigned();
  }

  @Test
  void aSignerThatIsDownTakesNoNonceAndRaisesItsOwnAlert() {
    fixture.transfer(holder, "5");
    fixture.sync(fixture.connectionWithSignerDown());

    assertThat(fixture.service.alerts()).containsExactly("chain-signer-failed");
    assertNothingSigned();
  }

  @Test
  void leavesANodeThatAnswersButSeesNoNewBlocks() {
    ChainConnection connection =
        fixture.connection("mlv.chain.rpc-urls", fixture.proxy.url() + "," + fixture.spare.url());
    fixture.evm.mine(1);
    fixture.proxy.stallAt(fixture.evm.node().head().number());
    fixture.proxy.on(SEND, call -> call.result(Hash.sha3(call.param(0).asString())));
    String transfer = fixture.transfer(holder, "5");

    syncThrice(connection);
    assertThat(fixture.onChain(holder)).as("the node is given a minute").isZero();

    fixture.wallClock.advance(Duration.ofSeconds(61));
    syncThrice(connection);
    assertThat(fixture.status(holder, transfer)).isEqualTo("settled");
    assertArrived(1, "5");
  }

  @Test
  void givesUpATransferThatPassesEveryTrialButRevertsThreeTimes() {
    starveOfGas();
    String transfer = fixture.transfer(holder, "5");
    fixture.settle();

    assertThat(holder.api().get("/v1/transfers/" + transfer).text("/reason"))
        .isEqualTo("The chain reverted it 3 times.");
    assertThat(newest(3).each("status")).containsOnly("reverted");
    assertArrived(3, "0");
  }

  @Test
  void aTransferThatHasRevertedTwiceStillArrives() {
    starveOfGas();
    fixture.transfer(holder, "5");
    for (int revert = 0; revert < 2; revert++) {
      fixture.sync();
      fixture.evm.mine(3);
    }
    fixture.proxy.heal();
    fixture.settle();

    assertArrived(3, "5");
  }

  @Test
  void aFeedUpdateThatWasGivenUpStaysAnAlertUntilThereIsANewerOne() {
    starveOfGas();
    fixture.publishReserves("2000000");
    fixture.settle();
    fixture.sync();

    assertThat(fixture.minedCount()).isEqualTo(firstNonce + 3);
    assertThat(fixture.service.alerts()).containsExactly("feed-update-refused");
    fixture.publishReserves("1000000");
  }

  /** Enough for a transaction to be mined, and too little for it to finish. */
  private void starveOfGas() {
    fixture.proxy.on("eth_estimateGas", call -> call.result(Node.hex(20_000)));
  }

  private void syncThrice(ChainConnection connection) {
    for (int pass = 0; pass < 3; pass++) {
      fixture.sync(connection);
      fixture.evm.mine(4);
    }
  }

  private void assertNothingSigned() {
    assertThat(fixture.service.bean(ChainService.class).status().openTransactions()).isZero();
    assertThat(fixture.minedCount()).isEqualTo(firstNonce);
  }

  private Reply newest(int count) {
    return fixture.service.admin().get("/v1/chain/transactions?limit=" + count);
  }

  private void assertArrived(int transactions, String coins) {
    assertThat(fixture.minedCount()).isEqualTo(firstNonce + transactions);
    assertThat(fixture.onChain(holder)).isEqualByComparingTo(coins);
    assertThat(fixture.coins(Book.chain("", holder.address()))).isEqualByComparingTo(coins);
    assertThat(fixture.inLedger(holder).add(new BigDecimal(coins))).isEqualByComparingTo("1000");
  }
}
