package dev.mlv.chain.evm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.chain.ContractsTestBase;
import dev.mlv.chain.Evm;
import dev.mlv.chain.evm.FeedContract.Round;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.generated.Bytes32;
import org.web3j.abi.datatypes.generated.Int256;
import org.web3j.abi.datatypes.generated.Uint256;
import org.web3j.abi.datatypes.generated.Uint64;
import org.web3j.abi.datatypes.generated.Uint8;
import org.web3j.abi.datatypes.generated.Uint80;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

class FeedContractsTest extends ContractsTestBase {
  private final FeedContract oracle = new FeedContract(chain.contracts().oracle(), 8);
  private final FeedContract reserves = new FeedContract(chain.contracts().reserveFeed(), 18);
  private final String approver = chain.roles().approver();

  @Test
  void keepsEveryRoundWithItsObservationTime() {
    evm.send(service, price("1.00", -200));
    evm.send(service, price("1.10", -100));

    assertThat(oracle.round(evm.node(), 1))
        .isEqualTo(new Round(1, new BigDecimal("1.00000000"), START.minusSeconds(200)));
    assertThat(oracle.latest(evm.node()))
        .contains(new Round(2, new BigDecimal("1.10000000"), START.minusSeconds(100)));
    assertThat(evm.read(oracle.address(), "description").text(0)).isEqualTo("MLV / USD");
    assertThat(evm.read(oracle.address(), "version").unsigned(0)).isOne();
  }

  @Test
  void announcesARoundWithChainlinksEvents() {
    long block = evm.send(service, price("1.25", -5)).block();

    var logs = evm.node().logs(oracle.address(), block, block);
    assertThat(logs.get(0).getTopics())
        .containsExactly(
            Hash.sha3String("NewRound(uint256,address,uint256)"),
            word(1),
            Numeric.toHexStringWithPrefixZeroPadded(Numeric.toBigInt(service), 64));
    assertThat(logs.get(1).getTopics())
        .containsExactly(
            Hash.sha3String("AnswerUpdated(int256,uint256,uint256)"), word(125_000_000), word(1));
    assertThat(logs.get(1).getData()).isEqualTo(word(START.getEpochSecond() - 5));
  }

  @Test
  void hasNoDataForARoundThatDoesNotExist() {
    assertThat(evm.refusal(stranger, Call.of(oracle.address(), "latestRoundData")))
        .hasToString("Error(No data present)");
    evm.send(service, price("1", 0));
    assertThat(evm.refusal(stranger, Call.of(oracle.address(), "getRoundData", new Uint80(2))))
        .hasToString("Error(No data present)");
  }

  @Test
  void onlyThePublisherPublishes() {
    assertThat(evm.refusal(admin, price("1", 0)).name())
        .isEqualTo("AccessControlUnauthorizedAccount");
    assertThat(evm.refusal(stranger, reserves.publish(BigDecimal.ONE, START)).name())
        .isEqualTo("AccessControlUnauthorizedAccount");
  }

  @Test
  void refusesAnOlderObservationASecondValueForOneInstantAndTheFuture() {
    evm.send(service, price("1", 0));

    assertThat(evm.refusal(service, price("1", -1)).name()).isEqualTo("ObservationNotNewer");
    assertThat(evm.refusal(service, price("1.01", 0)).name()).isEqualTo("ObservationNotNewer");
    assertThat(evm.refusal(service, price("1", 3600)).name()).isEqualTo("ObservedInFuture");
  }

  @Test
  void refusesAnswersThatCannotBeTrue() {
    var huge = new Int256(BigInteger.TWO.pow(127));
    Call overflow = Call.of(reserves.address(), "publish", huge, new Uint64(1));

    assertThat(evm.refusal(service, price("0", 0)).name()).isEqualTo("AnswerOutOfRange");
    assertThat(evm.refusal(service, overflow).name()).isEqualTo("AnswerOutOfRange");
    assertThat(evm.refusal(service, reserves.publish(new BigDecimal("-1"), START)).name())
        .isEqualTo("AnswerOutOfRange");
  }

  @Test
  void aHeartbeatLeavesAnOldPriceOld() {
    evm.send(service, price("1", 0));
    evm.mineAt(START.plusSeconds(86_400));
    evm.send(service, price("1", 0));

    assertThat(oracle.latest(evm.node()))
        .contains(new Round(2, new BigDecimal("1.00000000"), START));
    assertThat(evm.read(oracle.address(), "publishedAt", new Uint80(2)).unsigned(0))
        .isEqualTo(evm.now().getEpochSecond());
  }

  @Test
  void takesAStepOfAQuarterAndNoMore() {
    evm.send(service, price("1", -9));

    assertThat(evm.refusal(service, price("1.25000001", -8)))
        .hasToString("StepTooLarge(1, 100000000, 125000001)");
    assertThat(evm.refusal(service, price("0.74999999", -8)).name()).isEqualTo("StepTooLarge");
    evm.send(service, price("0.75", -8));
  }

  @Test
  void anApprovalLetsOneLargeStepThroughToAboutThatLevel() {
    evm.send(service, price("1", -9));
    evm.send(approver, oracle.approveStep(1, new BigDecimal("0.5")));

    assertThat(evm.refusal(service, price("0.1", -8)).name()).isEqualTo("StepTooLarge");
    evm.send(service, price("0.4", -8));
    assertThat(evm.refusal(service, price("0.6", -7)).name()).isEqualTo("StepTooLarge");
  }

  @Test
  void onlyTheApproverApprovesAndOnlyTheStepAtHand() {
    evm.send(service, price("1", -9));

    assertThat(evm.refusal(service, oracle.approveStep(1, BigDecimal.TEN)).name())
        .isEqualTo("AccessControlUnauthorizedAccount");
    assertThat(evm.refusal(approver, oracle.approveStep(2, BigDecimal.TEN)).name())
        .isEqualTo("NotLatestRound");
    assertThat(evm.refusal(approver, oracle.approveStep(1, BigDecimal.ZERO)).name())
        .isEqualTo("AnswerOutOfRange");
  }

  @Test
  void noAddressHoldsTwoRoles() {
    assertThat(evm.refusal(admin, role("grantRole", "APPROVER_ROLE", service)).name())
        .isEqualTo("HoldsAnotherRole");
    assertThat(evm.refusal(admin, role("grantRole", "APPROVER_ROLE", EvmAddress.ZERO)).name())
        .isEqualTo("ZeroAddress");

    evm.send(admin, role("revokeRole", "PUBLISHER_ROLE", service));
    evm.send(admin, role("grantRole", "APPROVER_ROLE", service));
    assertThat(evm.refusal(service, price("1", 0)).name())
        .isEqualTo("AccessControlUnauthorizedAccount");
  }

  @Test
  void aFeedCannotBeFinerThanTheCoin() {
    Call create =
        Artifact.RESERVE_FEED.create(new Address(admin), new Address(service), new Uint8(19));

    assertThat(evm.refusal(stranger, create)).hasToString("TooManyDecimals(19)");
  }

  @Test
  void aReaderCompiledAgainstChainlinksInterfaceReadsBothFeedsAndRefusesStaleValues()
      throws Exception {
    String reader = evm.deployFeedReader();
    evm.send(service, price("1.25", 0));
    evm.send(service, reserves.publish(new BigDecimal("1100.5"), START));

    assertThat(read(reader, oracle).unsigned(0)).isEqualTo(Evm.coins("1.25").getValue());
    assertThat(read(reader, reserves).unsigned(0)).isEqualTo(Evm.coins("1100.5").getValue());

    evm.mineAt(START.plusSeconds(3601));
    assertThat(evm.refusal(stranger, readCall(reader, oracle))).hasToString("Error(Stale value)");
    evm.send(service, reserves.publish(BigDecimal.ZERO, START.plusSeconds(3600)));
    assertThat(evm.refusal(stranger, readCall(reader, reserves))).hasToString("Error(No value)");
  }

  @Test
  void theManualShowsTheReaderThatIsTested() throws Exception {
    assertThat(Files.readString(Path.of("docs/contracts.md")))
        .contains(Files.readString(Path.of("src/test/solidity/FeedReader.sol")));
  }

  private Call price(String value, long secondsFromStart) {
    return oracle.publish(new BigDecimal(value), START.plusSeconds(secondsFromStart));
  }

  private Call role(String function, String role, String account) {
    var id = new Bytes32(Numeric.hexStringToByteArray(Hash.sha3String(role)));
    return Call.of(oracle.address(), function, id, new Address(account));
  }

  private static Abi read(String reader, FeedContract feed) {
    return evm.node().read(readCall(reader, feed), "latest");
  }

  private static Call readCall(String reader, FeedContract feed) {
    return Call.of(reader, "read", new Address(feed.address()), new Uint256(3600));
  }

  private static String word(long value) {
    return "0x%064x".formatted(value);
  }
}
