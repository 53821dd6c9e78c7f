package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.chain.evm.Node;
import dev.mlv.chain.relay.ChainService;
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

class SenderTest extends RigTestBase {
  private static final String SEND = "eth_sendRawTransaction";

  private final Rig.Holder holder = rig.holder("1000");
  private final long firstNonce = rig.minedCount();

  @Test
  void aLostReplyALateReceiptAndARestartStillMintOnce() {
    String transfer = rig.transfer(holder, "10");
    List<String> storedAtSending = new CopyOnWriteArrayList<>();
    rig.proxy.on(
        SEND,
        call -> {
          storedAtSending.addAll(
              rig.service
                  .jdbc()
                  .sql("select hash from chain_attempt where bytes = ?")
                  .param(call.param(0).asString())
                  .query(String.class)
                  .list());
          call.forward();
          return null;
        });
    rig.proxy.on("eth_getTransactionReceipt", call -> call.result(null));
    rig.relay();
    rig.service.restart();
    rig.evm.mine(20);
    rig.relay();
    rig.proxy.heal();
    rig.settle();

    assertArrived(1, "10");
    assertThat(holder.api().get("/v1/transfers/" + transfer).text("/transactionHash"))
        .isEqualTo(storedAtSending.get(0));
  }

  @Test
  void twoReplicasGiveTwentyTransfersConsecutiveNoncesWhileThePendingCountLags() {
    rig.proxy.on(
        "eth_getTransactionCount",
        call ->
            call.param(1).asString().equals("pending")
                ? call.result(Node.hex(firstNonce))
                : call.forward());
    rig.evm.tell("evm_setAutomine", false);
    IntStream.range(0, 20).forEach(i -> rig.transfer(holder, "1"));

    try (TestService replica = rig.service.replica()) {
      ChainService other = replica.bean(ChainService.class);
      for (int round = 0; round < 2; round++) {
        var overlapping = CompletableFuture.runAsync(other::relay);
        rig.relay();
        overlapping.join();
        rig.evm.mine(3);
      }
    }
    rig.settle();

    assertArrived(20, "20");
    assertThat(newest(20).each("nonce"))
        .containsExactlyElementsOf(
            LongStream.range(0, 20).mapToObj(i -> Long.toString(firstNonce + 19 - i)).toList());
  }

  @Test
  void fillsTheGapOfALostTransactionThatOthersAreQueuedBehind() {
    rig.transfer(holder, "1");
    rig.transfer(holder, "2");
    rig.proxy.once(SEND, call -> call.result(Hash.sha3(call.param(0).asString())));
    rig.relay();
    rig.evm.mine(5);
    assertThat(rig.minedCount()).isEqualTo(firstNonce);

    rig.settle();
    assertArrived(2, "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"already known", "nonce too low: next nonce 7, tx nonce 6"})
  void aRefusalOfATransactionThatWentThroughTakesNoFreshNonce(String refusal) {
    rig.transfer(holder, "5");
    rig.proxy.once(
        SEND,
        call -> {
          call.forward();
          return call.error(-32000, refusal);
        });
    rig.settle();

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
    rig.transfer(holder, "5");
    rig.proxy.once(SEND, call -> call.error(-32000, refusal));
    rig.settle();

    assertArrived(1, "5");
    assertThat(newest(1).each("attempts")).containsExactly(attempts);
  }

  @Test
  void raisesBothFeesByATenthUpToTheCeilingAndKnowsAnEarlierVersionWhenItIsMined() {
    List<String> offered = new CopyOnWriteArrayList<>();
    rig.proxy.on("eth_maxPriorityFeePerGas", call -> call.result(Node.hex(120_000_000_000L)));
    rig.proxy.on(
        SEND,
        call -> {
          offered.add(call.param(0).asString());
          return call.result(Hash.sha3(call.param(0).asString()));
        });
    rig.transfer(holder, "5");
    for (int round = 0; round < 8; round++) {
      rig.relay();
      rig.evm.mine(1);
      rig.wallClock.advance(Duration.ofSeconds(100));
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
    assertThat(rig.service.alerts()).contains("chain-fee-ceiling", "chain-transaction-stuck");

    rig.evm.node().broadcast(offered.get(1));
    rig.settle();
    assertArrived(1, "5");
    assertThat(newest(1).each("hash")).containsExactly(Hash.sha3(offered.get(1)));
  }

  @Test
  void signsNothingWhileTheBaseFeeIsAboveTheCeiling() {
    rig.transfer(holder, "5");
    rig.evm.tell("anvil_setNextBlockBaseFeePerGas", Node.hex(201_000_000_000L));
    rig.evm.mine(1);
    rig.relay();

    assertThat(rig.service.alerts()).containsExactly("chain-fee-ceiling");
    assertThat(rig.service.bean(ChainService.class).status().openTransactions()).isZero();
    rig.evm.tell("anvil_setNextBlockBaseFeePerGas", "0x7");
    rig.settle();
    assertArrived(1, "5");
  }

  @Test
  void waitsForThreeConfirmationsAndResendsAfterAReorganisation() {
    String transfer = rig.transfer(holder, "7");
    rig.evm.tell("evm_setAutomine", false);
    rig.relay();
    rig.evm.mine(2);
    rig.relay();
    assertThat(rig.onChain(holder)).isEqualByComparingTo("7");
    assertThat(rig.status(holder, transfer)).isEqualTo("pending");

    rig.evm.tell("anvil_reorg", 2, List.of());
    assertThat(rig.onChain(holder)).isZero();
    rig.relay();
    rig.evm.mine(3);
    rig.relay();

    assertThat(rig.status(holder, transfer)).isEqualTo("settled");
    assertArrived(1, "7");
  }

  @Test
  void alertsWhenGasMoneyRunsOutAndGoesOnOnceItIsToppedUp() {
    rig.evm.tell("anvil_setBalance", rig.sender, Node.hex(90_000_000_000_000_000L));
    rig.relay();
    assertThat(rig.service.alerts()).containsExactly("chain-gas-low");

    rig.proxy.on(SEND, call -> call.error(-32000, "insufficient funds for gas * price + value"));
    String transfer = rig.transfer(holder, "5");
    rig.relay();
    rig.evm.mine(3);
    rig.wallClock.advance(Duration.ofMinutes(5));
    rig.relay();
    assertThat(rig.status(holder, transfer)).isEqualTo("pending");
    assertThat(newest(1).each("attempts")).containsExactly("1");

    rig.proxy.heal();
    rig.evm.tell("anvil_setBalance", rig.sender, "0xffffffffffffffffff");
    rig.settle();
    assertArrived(1, "5");
  }

  @Test
  void decimalsThatDisagreeWithAContractStopTheStartAndEveryMint() {
    rig.transfer(holder, "5");
    rig.settings.put("mlv.chain.reserve-decimals", 6);
    try (TestService wrong = rig.serviceOn(rig.service.databaseUrl())) {
      rig.settings.remove("mlv.chain.reserve-decimals");
      assertThatThrownBy(wrong.bean(ChainService.class)::checkAtStart)
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("MLV_CHAIN_RESERVE_DECIMALS");
    }
    assertThat(rig.service.alerts()).containsExactly("chain-misconfigured");
    assertNothingSigned();
  }

  @Test
  void aSignerThatIsDownTakesNoNonceAndRaisesItsOwnAlert() {
    rig.transfer(holder, "5");
    rig.relay(rig.linkWithSignerDown());

    assertThat(rig.service.alerts()).containsExactly("chain-signer-failed");
    assertNothingSigned();
  }

  @Test
  void leavesANodeThatAnswersButSeesNoNewBlocks() {
    ChainConnection link = rig.link("mlv.chain.rpc-urls", rig.proxy.url() + "," + rig.spare.url());
    rig.evm.mine(1);
    rig.proxy.stallAt(rig.evm.node().head().number());
    rig.proxy.on(SEND, call -> call.result(Hash.sha3(call.param(0).asString())));
    String transfer = rig.transfer(holder, "5");

    relayThrice(link);
    assertThat(rig.onChain(holder)).as("the node is given a minute").isZero();

    rig.wallClock.advance(Duration.ofSeconds(61));
    relayThrice(link);
    assertThat(rig.status(holder, transfer)).isEqualTo("settled");
    assertArrived(1, "5");
  }

  @Test
  void givesUpATransferThatPassesEveryTrialButRevertsThreeTimes() {
    starveOfGas();
    String transfer = rig.transfer(holder, "5");
    rig.settle();

    assertThat(holder.api().get("/v1/transfers/" + transfer).text("/reason"))
        .isEqualTo("The chain reverted it 3 times.");
    assertThat(newest(3).each("status")).containsOnly("reverted");
    assertArrived(3, "0");
  }

  @Test
  void aTransferThatHasRevertedTwiceStillArrives() {
    starveOfGas();
    rig.transfer(holder, "5");
    for (int revert = 0; revert < 2; revert++) {
      rig.relay();
      rig.evm.mine(3);
    }
    rig.proxy.heal();
    rig.settle();

    assertArrived(3, "5");
  }

  @Test
  void aFeedUpdateThatWasGivenUpStaysAnAlertUntilThereIsANewerOne() {
    starveOfGas();
    rig.publishReserves("2000000");
    rig.settle();
    rig.relay();

    assertThat(rig.minedCount()).isEqualTo(firstNonce + 3);
    assertThat(rig.service.alerts()).containsExactly("feed-update-refused");
    rig.publishReserves("1000000");
  }

  /** Enough for a transaction to be mined, and too little for it to finish. */
  private void starveOfGas() {
    rig.proxy.on("eth_estimateGas", call -> call.result(Node.hex(20_000)));
  }

  private void relayThrice(ChainConnection link) {
    for (int pass = 0; pass < 3; pass++) {
      rig.relay(link);
      rig.evm.mine(4);
    }
  }

  private void assertNothingSigned() {
    assertThat(rig.service.bean(ChainService.class).status().openTransactions()).isZero();
    assertThat(rig.minedCount()).isEqualTo(firstNonce);
  }

  private Reply newest(int count) {
    return rig.service.admin().get("/v1/chain/transactions?limit=" + count);
  }

  private void assertArrived(int transactions, String coins) {
    assertThat(rig.minedCount()).isEqualTo(firstNonce + transactions);
    assertThat(rig.onChain(holder)).isEqualByComparingTo(coins);
    assertThat(rig.coins(Book.chain("", holder.address()))).isEqualByComparingTo(coins);
    assertThat(rig.inLedger(holder).add(new BigDecimal(coins))).isEqualByComparingTo("1000");
  }
}
