package dev.mlv.chain;

import dev.mlv.Launcher;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.local.LocalChain;
import dev.mlv.chain.relay.ChainReconciliation;
import dev.mlv.chain.relay.ChainService;
import dev.mlv.chain.relay.Relay;
import dev.mlv.common.Assets;
import dev.mlv.common.Tokens;
import dev.mlv.controls.Alerts;
import dev.mlv.database.WallClock;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Ledger;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestClock;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.util.FileSystemUtils;
import org.web3j.utils.Numeric;

/**
 * The service on a chain of its own, reached through two faulty proxies. Nothing is confirmed
 * unless the test mines, and neither of the service's clocks moves unless the test moves it.
 */
final class Rig implements AutoCloseable {
  static final Instant START = Instant.parse("2024-01-02T15:00:00Z");

  final TestClock wallClock = new TestClock(START);
  final Map<String, Object> settings = new HashMap<>();
  final Path folder;
  final Evm evm;
  final FaultProxy proxy;
  final FaultProxy spare;
  final String coin;
  final String sender;
  LocalChain chain;
  TestService service;

  /** A client with coins in the ledger and an approved address, whose wallet is open. */
  record Holder(Api api, String address) {}

  Rig(Consumer<Launcher> customizer) throws IOException {
    folder = Files.createTempDirectory("chain");
    chain = LocalChain.start(folder, START);
    evm = Evm.at(chain.rpcUrl());
    proxy = new FaultProxy(chain.rpcUrl());
    spare = new FaultProxy(chain.rpcUrl());
    coin = chain.contracts().coin();
    sender = chain.roles().service();
    settings.putAll(chain.settings());
    settings.put("mlv.chain.rpc-urls", proxy.url());
    settings.put("mlv.chain.local", false);
    service = new TestService(launcher -> customizer.accept(configure(launcher)));
  }

  /** Started, with ample reserves on the feed. */
  static Rig started() throws IOException {
    return new Rig(launcher -> {}).start();
  }

  Rig start() {
    service.start();
    publishReserves("1000000");
    settle();
    return this;
  }

  Launcher configure(Launcher launcher) {
    settings.forEach(launcher::set);
    return launcher.bean(WallClock.class, new WallClock(wallClock));
  }

  /** Another service on the given database: a replica, or the same one after a restore. */
  TestService serviceOn(String databaseUrl) {
    return new TestService(launcher -> configure(launcher).set("mlv.database.url", databaseUrl))
        .start();
  }

  /** The way to the chain of a replica with other settings. */
  ChainConnection link(String... namesAndValues) {
    Map<String, Object> changed = new HashMap<>(settings);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      changed.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    Binder binder = new Binder(new MapConfigurationPropertySource(changed));
    return new ChainConnection(binder.bind("mlv.chain", ChainSettings.class).get());
  }

  /** A link whose key is in a Web3Signer that does not answer. */
  ChainConnection linkWithSignerDown() {
    spare.goDown();
    return link(
        "mlv.chain.keystore",
        "",
        "mlv.chain.signer-url",
        spare.url(),
        "mlv.chain.signer-address",
        sender);
  }

  void publishReserves(String coins) {
    evm.mine(1);
    service
        .bean(Intents.class)
        .addPublication(Intent.Kind.RESERVES, new BigDecimal(coins), evm.now());
  }

  Holder holder(String coins) {
    Api api = service.client(Tokens.id("client"));
    service
        .bean(Ledger.class)
        .post(
            Entry.of("gift", api.id(), START)
                .move(Book.ISSUED, Book.client(api.id()), Assets.COIN, new BigDecimal(coins)));
    String address = wallet();
    api.post("/v1/addresses", Map.of("address", address)).expect(201);
    return new Holder(api, address);
  }

  /** A new address, with gas money, that the test can send from. */
  String wallet() {
    return open(Numeric.toHexString(Tokens.randomBytes(20)));
  }

  String open(String address) {
    evm.tell("anvil_impersonateAccount", address);
    evm.tell("anvil_setBalance", address, "0xffffffffffffffffff");
    return address;
  }

  /** Asks for a transfer to the holder's address, and returns its id. */
  String transfer(Holder holder, String coins) {
    return holder.api.post("/v1/transfers", Map.of("coins", coins, "address", holder.address)).id();
  }

  String status(Holder holder, String transfer) {
    return holder.api.get("/v1/transfers/" + transfer).ok().text("/status");
  }

  BigDecimal inLedger(Holder holder) {
    return coins(Book.client(holder.api.id()));
  }

  BigDecimal coins(Book book) {
    return service.bean(Balances.class).of(book).get(Assets.COIN);
  }

  BigDecimal onChain(Holder holder) {
    return evm.balance(coin, holder.address);
  }

  long minedCount() {
    return evm.node().minedCount(sender, Node.LATEST);
  }

  Relay.Outcome relay() {
    return relay(service.bean(ChainService.class).link().orElseThrow());
  }

  Relay.Outcome relay(ChainConnection link) {
    return service.bean(Relay.class).pass(link);
  }

  /** Relays and mines in turn, until all is final. */
  void settle() {
    for (int round = 0; round < 100; round++) {
      evm.mine(3);
      if (relay() == Relay.Outcome.SETTLED) {
        return;
      }
    }
    throw new AssertionError("Not settled: " + service.bean(Alerts.class).open());
  }

  List<String> faults() {
    return service.bean(ChainReconciliation.class).verify().faults();
  }

  @Override
  public void close() throws IOException {
    service.close();
    proxy.close();
    spare.close();
    chain.close();
    FileSystemUtils.deleteRecursively(folder);
  }
}
