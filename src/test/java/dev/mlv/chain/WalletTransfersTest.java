package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.feeds.FeedPublisher;
import dev.mlv.chain.local.LocalKey;
import dev.mlv.chain.relay.ChainReconciliation;
import dev.mlv.chain.relay.ChainService;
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

class WalletTransfersTest extends RigTestBase {
  private final Rig.Holder holder = rig.holder("3000000");
  private final String pauser = rig.chain.roles().pauser();
  private final long firstNonce = rig.minedCount();

  @Test
  void refusesMalformedAndUselessAddresses() {
    String mistyped = "0x70997970C51812dc3A010C7d01b50e0d17dc79c8";
    for (String address : List.of("", "0x12", "vitalik.eth", mistyped, EvmAddress.ZERO, rig.coin)) {
      assertThat(register(holder, address).refused(400, "invalid-field").text("/field"))
          .isEqualTo("address");
    }
    holder.api().post("/v1/addresses", "{}").refused(400, "invalid-field");
  }

  @Test
  void anAddressBelongsToOneAccountUntilItIsRemoved() {
    Rig.Holder other = rig.holder("1");
    String path = "/v1/addresses/" + holder.address();
    register(holder, EvmAddress.show(holder.address())).expect(201);
    register(other, holder.address()).refused(409, "address-taken");
    transfer(other, "1", holder.address()).refused(422, "unknown-address");
    other.api().send("DELETE", path, null).refused(404, "not-found");
    assertThat(other.api().get("/v1/addresses?account=" + holder.api().id()).each("account"))
        .containsExactly(other.api().id());
    assertThat(rig.inLedger(other)).isEqualByComparingTo("1");

    rig.service.admin().send("DELETE", path, null).expect(204);
    register(other, holder.address()).expect(201);
  }

  @Test
  void anAddressWaitsForAnAdministratorUnlessTheSettingApprovesIt() {
    rig.settings.put("mlv.chain.approve-addresses", false);
    String address = rig.wallet();
    try (TestService strict = rig.serviceOn(rig.service.databaseUrl())) {
      Api api = new Api(strict::url, holder.api().key(), holder.api().caller());
      assertThat(api.post("/v1/addresses", Map.of("address", address)).text("/status"))
          .isEqualTo("pending");
    }
    transfer(holder, "1", address).refused(422, "address-not-approved");
    assertThat(rig.service.admin().get("/v1/addresses?status=pending").each("address"))
        .containsExactly(EvmAddress.show(address));

    rig.service.admin().post("/v1/addresses/" + address + "/approve").ok();
    transfer(holder, "1", address).ok();
  }

  @Test
  void coinsAtAnAddressCountForItsAccountOnlyWhileASignatureProvesIt() {
    Credentials key = Credentials.create(ECKeyPair.create(Tokens.randomBytes(32)));
    Credentials otherKey = Credentials.create(ECKeyPair.create(Tokens.randomBytes(32)));
    String address = key.getAddress();
    String message = register(holder, address).text("/message");
    transfer(holder, "25", address).ok();
    rig.settle();
    assertThat(rig.coins(Book.chain("", address))).isEqualByComparingTo("25");

    prove(address, "0x1234").refused(400, "invalid-field");
    prove(address, "0x" + "00".repeat(65)).refused(422, "wrong-signature");
    prove(address, sign(message, otherKey)).refused(422, "wrong-signature");
    prove(address, sign(message.replace(holder.api().id(), "operator"), key))
        .refused(422, "wrong-signature");
    assertThat(prove(address, sign(message, key)).expect(201).text("/proven")).isEqualTo("true");
    transfer(holder, "5", address).ok();
    rig.settle();
    assertThat(rig.coins(Book.chain(holder.api().id(), address))).isEqualByComparingTo("30");

    holder.api().send("DELETE", "/v1/addresses/" + address, null).expect(204);
    assertThat(rig.coins(Book.chain("", address))).isEqualByComparingTo("30");
  }

  @Test
  void aSignatureTakesAnAddressFromAnAccountThatOnlyClaimedIt() {
    Credentials key = Credentials.create(ECKeyPair.create(Tokens.randomBytes(32)));
    String address = key.getAddress();
    Rig.Holder squatter = rig.holder("1");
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

    rig.publishReserves("500");
    rig.settle();
    String transfer = rig.transfer(holder, "501");
    rig.settle();
    assertThat(rig.service.alerts()).containsExactly("chain-mint-refused");
    rig.wallClock.advance(Duration.ofHours(1));
    rig.settle();

    assertReturned(transfer, "ReservesTooLow");
    assertThat(rig.minedCount()).as("only the reserves were sent").isEqualTo(firstNonce + 1);
    rig.publishReserves("1000000");
  }

  @Test
  void aTransferToABlockedAddressFailsAtOnce() {
    rig.evm.send(pauser, block());
    String transfer = rig.transfer(holder, "5");
    rig.relay();

    assertReturned(transfer, "Blocked");
  }

  @Test
  void aTransferThatIsStillUnsignedWhenItsAccountIsFrozenStaysInTheLedger() {
    String transfer = rig.transfer(holder, "5");
    rig.service.admin().post("/v1/accounts/" + holder.api().id() + "/freeze").ok();
    rig.relay();

    assertReturned(transfer, "frozen");
  }

  @Test
  void aMintThatRevertsInItsBlockReturnsItsCoinsOnlyOnceThatIsFinal() {
    String transfer = rig.transfer(holder, "5");
    blockJustBeforeTheMint();
    rig.relay();
    rig.relay();
    assertThat(rig.status(holder, transfer)).isEqualTo("pending");
    rig.settle();

    assertReturned(transfer, "Blocked");
    assertThat(rig.service.admin().get("/v1/chain/transactions?status=reverted").each("transfer"))
        .containsOnlyOnce(transfer);
  }

  @Test
  void aTransferIsNotMintedAtAnAddressThatHasSincePassedToAnotherAccount() {
    String transfer = rig.transfer(holder, "5");
    holder.api().send("DELETE", "/v1/addresses/" + holder.address(), null).expect(204);
    register(rig.holder("1"), holder.address()).expect(201);
    rig.relay();

    assertReturned(transfer, "removed");
  }

  @Test
  void aRefundedMintIsNotSentAgainWhenTheChainLosesItsRevertAndNothingCanBeSigned() {
    long fork = rig.evm.node().head().number();
    String transfer = rig.transfer(holder, "5");
    blockJustBeforeTheMint();
    rig.settle();
    assertReturned(transfer, "Blocked");

    rig.evm.tell("anvil_reorg", rig.evm.node().head().number() - fork, List.of());
    rig.relay(rig.linkWithSignerDown());
    rig.evm.mine(1);
    rig.settle();

    assertReturned(transfer, "Blocked");
    assertThat(rig.minedCount()).as("a filler took the nonce").isEqualTo(firstNonce + 1);
    rig.service.bean(ChainReconciliation.class).recheckIfAlerted();
  }

  @Test
  void aMintWithAFinalReceiptIsNotRefundedOnTheWordOfANodeWithOldState() {
    String transfer = rig.transfer(holder, "5");
    rig.relay();
    rig.evm.mine(4);
    holder.api().send("DELETE", "/v1/addresses/" + holder.address(), null).expect(204);
    rig.proxy.on("eth_estimateGas", call -> call.result(Node.hex(100_000)));
    rig.proxy.on("eth_call", call -> call.result("0x" + "00".repeat(32)));
    rig.relay();

    assertThat(rig.status(holder, transfer)).isEqualTo("settled");
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("2999995");
  }

  @Test
  void aNewKeyDoesNotRefundAMintThatTheOldKeyHasSigned(@TempDir Path folder) throws IOException {
    rig.proxy.on("eth_sendRawTransaction", call -> call.result("0x"));
    String transfer = rig.transfer(holder, "5");
    rig.relay();

    LocalKey key = LocalKey.in(folder);
    ChainConnection withoutRoles =
        rig.link(
            "mlv.chain.keystore", key.keystore().toString(),
            "mlv.chain.keystore-password", key.password());
    rig.relay(withoutRoles);
    rig.wallClock.advance(Duration.ofHours(1));
    rig.relay(withoutRoles);
    assertThat(rig.status(holder, transfer)).isEqualTo("pending");

    rig.proxy.heal();
    rig.settle();
    assertThat(rig.status(holder, transfer)).isEqualTo("settled");
  }

  @Test
  void aTransferWaitsOutAShortPauseOfTheCoinAndOfTheSwitch() {
    rig.evm.send(pauser, Call.of(rig.coin, "pause"));
    String transfer = rig.transfer(holder, "5");
    rig.settle();
    rig.service.set("switch.transfers", false);
    rig.evm.send(pauser, Call.of(rig.coin, "unpause"));
    rig.settle();
    assertThat(rig.service.admin().get("/v1/chain/status").text("/waitingTransfers"))
        .isEqualTo("1");

    rig.service.set("switch.transfers", true);
    rig.settle();
    assertThat(rig.status(holder, transfer)).isEqualTo("settled");
  }

  @Test
  void warnsWhenTheAllowanceWouldNotCoverOneTransfer() {
    String admin = rig.chain.roles().admin();
    Address minter = new Address(rig.sender);
    rig.evm.send(admin, Call.of(rig.coin, "setMintAllowance", minter, Evm.coins("999999")));
    rig.relay();

    assertThat(rig.service.alerts()).containsExactly("mint-allowance-low");
    rig.evm.send(admin, Call.of(rig.coin, "setMintAllowance", minter, Evm.coins("9000000")));
  }

  @Test
  void withNoChainSetEverythingElseRuns() {
    assertThat(rig.service.anyone().get("/v1/chain").text("/coin")).isEqualTo(rig.coin);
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
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("3000000");
    assertThat(rig.onChain(holder)).isZero();
  }

  private void blockJustBeforeTheMint() {
    rig.proxy.once(
        "eth_sendRawTransaction",
        call -> {
          rig.evm.send(pauser, block());
          return call.forward();
        });
  }

  private Call block() {
    return Call.of(rig.coin, "setBlocked", new Address(holder.address()), new Bool(true));
  }

  private Reply prove(String address, String signature) {
    return holder.api().post("/v1/addresses", Map.of("address", address, "signature", signature));
  }

  private static Reply register(Rig.Holder who, String address) {
    return who.api().post("/v1/addresses", Map.of("address", address));
  }

  private static Reply transfer(Rig.Holder who, String coins, String address) {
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
