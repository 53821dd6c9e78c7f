package dev.mlv.chain.evm;

import static dev.mlv.chain.Evm.coins;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.chain.ContractsTestBase;
import dev.mlv.chain.Evm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.Bool;
import org.web3j.abi.datatypes.generated.Bytes32;
import org.web3j.abi.datatypes.generated.Int256;
import org.web3j.abi.datatypes.generated.Uint256;
import org.web3j.abi.datatypes.generated.Uint64;
import org.web3j.abi.datatypes.generated.Uint8;
import org.web3j.crypto.Credentials;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.Sign;
import org.web3j.crypto.StructuredDataEncoder;

class CoinContractTest extends ContractsTestBase {
  private static final String UNAUTHORISED = "AccessControlUnauthorizedAccount";

  private final String coin = chain.contracts().coin();
  private final String pauser = chain.roles().pauser();
  private final String alice = evm.wallet(0);
  private final String bob = evm.wallet(1);

  @BeforeEach
  void giveAliceCoins() {
    var reserves = new FeedContract(chain.contracts().reserveFeed(), 18);
    evm.send(service, reserves.publish(new BigDecimal("1000"), START));
    evm.send(service, mint("first", alice, "100"));
  }

  @Test
  void mintsOnceForAnId() {
    assertThat(evm.refusal(service, mint("first", bob, "1")).name()).isEqualTo("AlreadyMinted");
    assertThat(evm.balance(coin, alice)).isEqualByComparingTo("100");
  }

  @Test
  void eachRoleDoesOnlyItsOwnWork() {
    assertThat(evm.refusal(admin, mint("a", bob, "1")).name()).isEqualTo(UNAUTHORISED);
    assertThat(evm.refusal(service, allow("5")).name()).isEqualTo(UNAUTHORISED);
    assertThat(evm.refusal(admin, Call.of(coin, "pause")).name()).isEqualTo(UNAUTHORISED);
    assertThat(evm.refusal(service, Call.of(coin, "unpause")).name()).isEqualTo(UNAUTHORISED);
    assertThat(evm.refusal(service, block(bob, true)).name()).isEqualTo(UNAUTHORISED);
  }

  @Test
  void mintsUseUpTheAllowance() {
    evm.send(admin, allow("10"));
    evm.send(service, mint("a", bob, "6"));

    assertThat(evm.refusal(service, mint("b", bob, "4.000000000000000001")).name())
        .isEqualTo("MintAllowanceExceeded");
    evm.send(service, mint("b", bob, "4"));
  }

  @Test
  void refusesAMintAgainstStaleReserves() {
    Instant limit = START.plus(Duration.ofDays(5));
    evm.mineAt(limit.minusSeconds(1));
    evm.send(service, mint("a", bob, "1"));

    assertThat(evm.refusal(service, mint("b", bob, "1")).name()).isEqualTo("ReservesStale");
  }

  @ParameterizedTest
  @CsvSource({"6, 350250000", "8, 35025000000", "18, 350250000000000000000"})
  void mintsUpToTheReservesWhateverTheFeedsDecimals(int decimals, BigInteger answer) {
    Address minter = new Address(service);
    Call newFeed = Artifact.RESERVE_FEED.create(new Address(admin), minter, new Uint8(decimals));
    String feed = evm.send(stranger, newFeed).contract();
    Call newCoin =
        Artifact.COIN.create(
            new Address(admin),
            minter,
            new Address(pauser),
            coins("1000000"),
            new Address(feed),
            new Uint256(3600));
    var other = new CoinContract(evm.send(stranger, newCoin).contract());
    Call all = other.mint(CoinContract.mintId("a"), bob, new BigDecimal("350.25"));
    assertThat(evm.refusal(service, all)).hasToString("Error(No data present)");

    Call publish = Call.of(feed, "publish", new Int256(answer), new Uint64(START.getEpochSecond()));
    assertThat(new FeedContract(feed, decimals).publish(new BigDecimal("350.25"), START))
        .isEqualTo(publish);
    evm.send(service, publish);
    evm.send(service, all);

    Call oneUnitMore = other.mint(CoinContract.mintId("b"), bob, new BigDecimal("1e-18"));
    assertThat(evm.refusal(service, oneUnitMore))
        .hasToString("ReservesTooLow(350250000000000000001, 350250000000000000000)");
  }

  @Test
  void refusesEmptyAndMisdirectedMintsAndBurns() {
    assertThat(evm.refusal(service, mint("a", bob, "0")).name()).isEqualTo("ZeroAmount");
    assertThat(evm.refusal(service, mint("a", EvmAddress.ZERO, "1")).name())
        .isEqualTo("ERC20InvalidReceiver");
    assertThat(evm.refusal(alice, Evm.burn(coin, "0", "x")).name()).isEqualTo("ZeroAmount");
    assertThat(evm.refusal(alice, Evm.burn(coin, "1", "x".repeat(65))).name())
        .isEqualTo("ReferenceTooLong");
    assertThat(evm.refusal(alice, Evm.burn(coin, "101", "x")).name())
        .isEqualTo("ERC20InsufficientBalance");
  }

  @Test
  void aPauseStopsMintsTransfersAndBurns() {
    evm.send(pauser, Call.of(coin, "pause"));

    assertThat(evm.refusal(service, mint("a", bob, "1")).name()).isEqualTo("EnforcedPause");
    assertThat(evm.refusal(alice, Evm.transfer(coin, bob, "1")).name()).isEqualTo("EnforcedPause");
    assertThat(evm.refusal(alice, Evm.burn(coin, "1", "x")).name()).isEqualTo("EnforcedPause");
    evm.send(pauser, Call.of(coin, "unpause"));
    evm.send(alice, Evm.transfer(coin, bob, "1"));
  }

  @Test
  void aBlockedAddressNeitherReceivesNorSendsNorSpends() {
    evm.send(alice, Evm.transfer(coin, bob, "10"));
    evm.send(alice, Call.of(coin, "approve", new Address(bob), coins("10")));
    evm.send(pauser, block(bob, true));
    Call spend =
        Call.of(coin, "transferFrom", new Address(alice), new Address(stranger), coins("1"));

    String blocked = "Blocked(" + bob + ")";
    assertThat(evm.refusal(service, mint("a", bob, "1"))).hasToString(blocked);
    assertThat(evm.refusal(alice, Evm.transfer(coin, bob, "1"))).hasToString(blocked);
    assertThat(evm.refusal(bob, Evm.transfer(coin, alice, "1"))).hasToString(blocked);
    assertThat(evm.refusal(bob, Evm.burn(coin, "1", "x"))).hasToString(blocked);
    assertThat(evm.refusal(bob, spend)).hasToString(blocked);
    assertThat(evm.refusal(pauser, block(EvmAddress.ZERO, true)).name()).isEqualTo("ZeroAddress");

    evm.send(pauser, block(bob, false));
    evm.send(bob, spend);
  }

  @Test
  void aPermitApprovesOnceAndOnlyBeforeItsDeadline() throws Exception {
    Credentials owner = Credentials.create(ECKeyPair.create(BigInteger.valueOf(77)));
    Call permit = permit(owner, START.plusSeconds(600));

    assertThat(evm.refusal(bob, permit(owner, START)).name()).isEqualTo("ERC2612ExpiredSignature");
    evm.send(bob, permit);
    assertThat(
            evm.read(coin, "allowance", new Address(owner.getAddress()), new Address(bob))
                .unsigned(0))
        .isEqualTo(7);
    assertThat(evm.refusal(bob, permit).name()).isEqualTo("ERC2612InvalidSigner");
  }

  private Call permit(Credentials owner, Instant deadline) throws Exception {
    String typedData =
        """
        {"types": {
           "EIP712Domain": [{"name": "name", "type": "string"}, {"name": "version", "type": "string"},
             {"name": "chainId", "type": "uint256"}, {"name": "verifyingContract", "type": "address"}],
           "Permit": [{"name": "owner", "type": "address"}, {"name": "spender", "type": "address"},
             {"name": "value", "type": "uint256"}, {"name": "nonce", "type": "uint256"},
             {"name": "deadline", "type": "uint256"}]},
         "primaryType": "Permit",
         "domain": {"name": "Maximum Likelihood Value", "version": "1", "chainId": 31337,
           "verifyingContract": "%s"},
         "message": {"owner": "%s", "spender": "%s", "value": 7, "nonce": 0, "deadline": %d}}
        """
            .formatted(coin, owner.getAddress(), bob, deadline.getEpochSecond());
    byte[] digest = new StructuredDataEncoder(typedData).hashStructuredData();
    Sign.SignatureData signature = Sign.signMessage(digest, owner.getEcKeyPair(), false);
    return Call.of(
        coin,
        "permit",
        new Address(owner.getAddress()),
        new Address(bob),
        new Uint256(7),
        new Uint256(deadline.getEpochSecond()),
        new Uint8(signature.getV()[0]),
        new Bytes32(signature.getR()),
        new Bytes32(signature.getS()));
  }

  private Call mint(String id, String to, String coins) {
    return new CoinContract(coin).mint(CoinContract.mintId(id), to, new BigDecimal(coins));
  }

  private Call allow(String coins) {
    return Call.of(coin, "setMintAllowance", new Address(service), coins(coins));
  }

  private Call block(String account, boolean blocked) {
    return Call.of(coin, "setBlocked", new Address(account), new Bool(blocked));
  }
}
