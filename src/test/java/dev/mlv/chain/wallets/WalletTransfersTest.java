package dev.mlv.chain.wallets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.ChainFixture;
import dev.mlv.chain.ChainFixtureTestBase;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.Evm;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.feeds.FeedPublisher;
import dev.mlv.chain.local.LocalKey;
import dev.mlv.chain.sync.ChainReconciliation;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.common.Tokens;
import dev.mlv.ledger.Book;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.Bool;
import org.web3j.crypto.Credentials;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.Sign;
import org.web3j.utils.Numeric;

class WalletTransfersTest extends ChainFixtureTestBase {
  private final ChainFixture.Holder holder = fixture.holder("3000000");
  private final String pauser = fixture.chain.roles().pauser();
  private final long firstNonce = fixture.minedCount();

  @Test
  void refusesMalformedAndUselessAddresses() {
    String mistyped = "0x70997970C51812dc3A010C7d01b50e0d17dc79c8";
    for (String address :
        List.of("", "0x12", "vitalik.eth", mistyped, EvmAddress.ZERO, fixture.coin)) {
      assertThat(register(holder, address).refused(400, "invalid-field").text("/field"))
          .isEqualTo("address");
    }
    holder.api().post("/v1/addresses", "{}").refused(400, "invalid-field");
  }

  @Test
  void anAddressBelongsToOneAccountUntilItIsRemoved() {
    ChainFixture.Holder other = fixture.holder("1");
    String path = "/v1/addresses/" + holder.address();
    register(holder, EvmAddress.show(holder.address())).expect(201);
    register(other, holder.address()).refused(409, "address-taken");
    transfer(other, "1", holder.address()).refused(422, "unknown-address");
    other.api().send("DELETE", path, null).refused(404, "not-found");
    assertThat(other.api().get("/v1/addresses?account=" + holder.api().id()).each("account"))
        .containsExactly(other.api().id());
    assertThat(fixture.inLedger(other)).isEqualByComparingTo("1");

    fixture.service.admin().send("DELETE", path, null).expect(204);
    register(other, holder.address()).expect(201);
  }

  @Test
  void anAddressWaitsForAnAdministratorUnlessTheSettingApprovesIt() {
    fixture.settings.put("mlv.chain.approve-addresses", false);
    String address = fixture.wallet();
    try (TestService strict = fixture.serviceOn(fixture.service.databaseUrl())) {
      Api api = new Api(strict::url, holder.api().key(), holder.api().caller());
      assertThat(api.post("/v1/addresses", Map.of("address", address)).text("/status"))
          .isEqualTo("pending");
    }
    transfer(holder, "1", address).refused(422, "address-not-approved");
    assertThat(fixture.service.admin().get("/v1/addresses?status=pending").each("address"))
        .containsExactly(EvmAddress.show(address));

    fixture.service.admin().post("/v1/addresses/" + address + "/approve").ok();
    transfer(holder, "1", address).ok();
  }

  @Test
  void coinsAtAnAddressCountForItsAccountOnlyWhileASignatureProvesIt() {
    Credentials key = Credentials.create(ECKeyPair.create(Tokens.randomBytes(32)));
    Credentials otherKey = Credentials.create(ECKeyPair.create(Tokens.randomBytes(32)));
    String address = key.getAddress();
    String message = register(holder, address).text("/message");
    transfer(holder, "25", address).ok();
    fixture.settle();
    assertThat(fixture.coins(Book.chain("", address))).isEqualByComparingTo("25");

    prove(address, "0x1234").refused(400, "invalid-field");
    prove(address, "0x" + "00".repeat(65)).refused(422, "wrong-signature");
    prove(address, sign(message, otherKey)).refused(422, "wrong-signature");
    prove(address, sign(message.replace(holder.api().id(), "operator"), key))
        .refused(422, "wrong-signature");
    assertThat(prove(address, sign(message, key)).expect(201).text("/proven")).isEqualTo("true");
    transfer(holder, "5", address).ok();
    fixture.settle();
    assertThat(fixture.coins(Book.chain(holder.api().id(), address))).isEqualByComparingTo("30");

    holder.api().send("DELETE", "/v1/addresses/" + address, null).expect(204);
    assertThat(fixture.coins(Book.chain("", address))).isEqualByComparingTo("30");
  }

  @Test
  void aSignatureTakesAnAddressFromAnAccountThatOnlyClaimedIt() {
    Credentials key = Credentials.create(ECKeyPair.create(Tokens.randomBytes(32)));
    String address = key.getAddress();
    ChainFixture.Holder squatter = fixture.holder("1");
    String theirMessage = register(squatter, address).text("/message");

    String refusal = register(holder, address).refused(409, "address-taken").text("/detail");
    String message = refusal.substring(refusal.indexOf("this: ") + "this: ".length());
    assertThat(prove(address, sign(message, key)).expect(201).text("/account"))
        .isEqualTo(holder.api().id());

    transfer(squatter, "1", address).refused(422, "unknown-address");
    squatter
        .api()
        .post("/v1/addresses", Map.of("address", address, "signature", sign(theirMessage, key)))
        .refused(409, "address-taken");
  }

  @Test
  void refusesMoreThanIsFundedOrCappedOrBackedBeforeAnythingIsSigned() {
    transfer(holder, "3000000000000", holder.address()).refused(422, "insufficient-funds");
    transfer(holder, "1000000.000000000000000001", holder.address())
        .refused(422, "transfer-too-large");

    fixture.publishReserves("500");
    fixture.settle();
    String transfer = fixture.transfer(holder, "501");
    fixture.settle();
    assertThat(fixture.service.alerts()).containsExactly("chain-mint-refused");
    fixture.wallClock.advance(Duration.ofHours(1));
    fixture.settle();

    assertReturned(transfer, "ReservesTooLow");
    assertThat(fixture.minedCount()).as("only the reserves were sent").isEqualTo(firstNonce + 1);
    fixture.publishReserves("1000000");
  }

  @Test
  void aTransferToABlockedAddressFailsAtOnce() {
    fixture.evm.send(pauser, block());
    String transfer = fixture.transfer(holder, "5");
    fixture.sync();

    assertReturned(transfer, "Blocked");
  }

  @Test
  void aTransferThatIsStillUnsignedWhenItsAccountIsFrozenStaysInTheLedger() {
    String transfer = fixture.transfer(holder, "5");
    fixture.service.admin().post("/v1/accounts/" + holder.api().id() + "/freeze").ok();
    fixture.sync();

    assertReturned(transfer, "frozen");
  }

  @Test
  void aMintThatRevertsInItsBlockReturnsItsCoinsOnlyOnceThatIsFinal() {
    String transfer = fixture.transfer(holder, "5");
    blockJustBeforeTheMint();
    fixture.sync();
    fixture.sync();
    assertThat(fixture.status(holder, transfer)).isEqualTo("pending");
    fixture.settle();

    assertReturned(transfer, "Blocked");
    assertThat(
            fixture.service.admin().get("/v1/chain/transactions?status=reverted").each("transfer"))
        .containsOnlyOnce(transfer);
  }

  @Test
  void aTransferIsNotMintedAtAnAddressThatHasSincePassedToAnotherAccount() {
    String transfer = fixture.transfer(holder, "5");
    holder.api().send("DELETE", "/v1/addresses/" + holder.address(), null).expect(204);
    register(fixture.holder("1"), holder.address()).expect(201);
    fixture.sync();

    assertReturned(transfer, "removed");
  }

  @Test
  void aRefundedMintIsNotSentAgainWhenTheChainLosesItsRevertAndNothingCanBeSigned() {
    long fork = fixture.evm.node().head().number();
    String transfer = fixture.transfer(holder, "5");
    blockJustBeforeTheMint();
    fixture.settle();
    assertReturned(transfer, "Blocked");

    fixture.evm.tell("anvil_reorg", fixture.evm.node().head().number() - fork, List.of());
    fixture.sync(fixture.connectionWithSignerDown());
    fixture.evm.mine(1);
    fixture.settle();

    assertReturned(transfer, "Blocked");
    assertThat(fixture.minedCount()).as("a filler took the nonce").isEqualTo(firstNonce + 1);
    fixture.service.bean(ChainReconciliation.class).recheckIfAlerted();
  }

  @Test
  void aMintWithAFinalReceiptIsNotRefundedOnTheWordOfANodeWithOldState() {
    String transfer = fixture.transfer(holder, "5");
    fixture.sync();
    fixture.evm.mine(4);
    holder.api().send("DELETE", "/v1/addresses/" + holder.address(), null).expect(204);
    fixture.proxy.on("eth_estimateGas", call -> call.result(Node.hex(100_000)));
    fixture.proxy.on("eth_call", call -> call.result("0x" + "00".repeat(32)));
    fixture.sync();

    assertThat(fixture.status(holder, transfer)).isEqualTo("settled");
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("2999995");
  }

  @Test
  void aNewKeyDoesNotRefundAMintThatTheOldKeyHasSigned(@TempDir Path folder) throws IOException {
    fixture.proxy.on("eth_sendRawTransaction", call -> call.result("0x"));
    String transfer = fixture.transfer(holder, "5");
    fixture.sync();

    LocalKey key = LocalKey.in(folder);
    ChainConnection withoutRoles =
        fixture.connection(
            "mlv.chain.keystore", key.keystore().toString(),
            "mlv.chain.keystore-password", key.password());
    fixture.sync(withoutRoles);
    fixture.wallClock.advance(Duration.ofHours(1));
    fixture.sync(withoutRoles);
    assertThat(fixture.status(holder, transfer)).isEqualTo("pending");

    fixture.proxy.heal();
    fixture.settle();
    assertThat(fixture.status(holder, transfer)).isEqualTo("settled");
  }

  @Test
  void aTransferWaitsOutAShortPauseOfTheCoinAndOfTheSwitch() {
    fixture.evm.send(pauser, Call.of(fixture.coin, "pause"));
    String transfer = fixture.transfer(holder, "5");
    fixture.settle();
    fixture.service.set("switch.transfers", false);
    fixture.evm.send(pauser, Call.of(fixture.coin, "unpause"));
    fixture.settle();
    assertThat(fixture.service.admin().get("/v1/chain/status").text("/waitingTransfers"))
        .isEqualTo("1");

    fixture.service.set("switch.transfers", true);
    fixture.settle();
    assertThat(fixture.status(holder, transfer)).isEqualTo("settled");
  }

  @Test
  void warnsWhenTheAllowanceWouldNotCoverOneTransfer() {
    String admin = fixture.chain.roles().admin();
    Address minter = new Address(fixture.sender);
    fixture.evm.send(admin, Call.of(fixture.coin, "setMintAllowance", minter, Evm.coins("999999")));
    fixture.sync();

    assertThat(fixture.service.alerts()).containsExactly("mint-allowance-low");
    fixture.evm.send(
        admin, Call.of(fixture.coin, "setMintAllowance", minter, Evm.coins("9000000")));
  }

  @Test
  void withNoChainSetEverythingElseRuns() {
    assertThat(fixture.service.anyone().get("/v1/chain").text("/coin")).isEqualTo(fixture.coin);
    try (TestService plain = new TestService().start()) {
      plain.anyone().get("/v1/chain").refused(409, "no-chain");
      plain.client("c").post("/v1/addresses", Map.of("address", pauser)).refused(409, "no-chain");
      plain.bean(FeedPublisher.class).publish(LocalDate.of(2024, 1, 2));
      assertThat(plain.bean(ChainService.class).catchUp()).isTrue();
      assertThatThrownBy(plain.bean(ChainSettings.class)::requireComplete)
          .hasMessageContainingAll("MLV_CHAIN_RPC_URLS", "MLV_CHAIN_COIN", "MLV_CHAIN_KEYSTORE");
    }
  }

  private void assertReturned(String transfer, String cause) {
    Reply reply = holder.api().get("/v1/transfers/" + transfer);
    assertThat(reply.text("/status")).isEqualTo("failed");
    assertThat(reply.text("/reason")).contains(cause);
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("3000000");
    assertThat(fixture.onChain(holder)).isZero();
  }

  private void blockJustBeforeTheMint() {
    fixture.proxy.once(
        "eth_sendRawTransaction",
        call -> {
          fixture.evm.send(pauser, block());
          return call.forward();
        });
  }

  private Call block() {
    return Call.of(fixture.coin, "setBlocked", new Address(holder.address()), new Bool(true));
  }

  @Test
  void takesAHardwareWalletsSignatureWhoseRecoveryIdIsZeroOrOne() {
    Credentials key = Credentials.create(ECKeyPair.create(Tokens.randomBytes(32)));
    String signature = sign(register(holder, key.getAddress()).text("/message"), key);
    String rAndS = signature.substring(0, 130);

    prove(key.getAddress(), rAndS + "02").refused(422, "wrong-signature");
    Reply proven = prove(key.getAddress(), rAndS + (signature.endsWith("1b") ? "00" : "01"));

    assertThat(proven.expect(201).text("/proven")).isEqualTo("true");
  }

  @Test
  void anAccountHasAHundredAddressesAtMost() {
    for (int more = 1; more < 100; more++) {
      register(holder, Numeric.toHexString(Tokens.randomBytes(20))).expect(201);
    }
    String oneTooMany = Numeric.toHexString(Tokens.randomBytes(20));
    register(holder, oneTooMany).refused(409, "too-many-addresses");

    holder.api().send("DELETE", "/v1/addresses/" + holder.address(), null).expect(204);
    register(holder, oneTooMany).expect(201);
  }

  private Reply prove(String address, String signature) {
    return holder.api().post("/v1/addresses", Map.of("address", address, "signature", signature));
  }

  private static Reply register(ChainFixture.Holder who, String address) {
    return who.api().post("/v1/addresses", Map.of("address", address));
  }

  private static Reply transfer(ChainFixture.Holder who, String coins, String address) {
    return who.api().post("/v1/transfers", Map.of("coins", coins, "address", address));
  }

  private static String sign(String message, Credentials key) {
    var signature =
        Sign.signPrefixedMessage(message.getBytes(StandardCharsets.UTF_8), key.getEcKeyPair());
    return Numeric.toHexString(signature.getR())
        + Numeric.toHexStringNoPrefix(signature.getS())
        + Numeric.toHexStringNoPrefix(signature.getV());
  }
}
