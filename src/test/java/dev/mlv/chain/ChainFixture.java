package dev.mlv.chain;

import dev.mlv.Launcher;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.sync.ChainReconciliation;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.chain.sync.ChainSync;
import dev.mlv.common.Coin;
import dev.mlv.common.Tokens;
import dev.mlv.controls.Alerts;
import dev.mlv.database.WallClock;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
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
public final class ChainFixture implements AutoCloseable {
  public static final Instant START = Instant.parse("2024-01-02T15:00:00Z");

  public final TestClock wallClock = new TestClock(START);
  public final Map<String, Object> settings = new HashMap<>();
  public final Path folder;
  public final Evm evm;
  public final FaultProxy proxy;
  public final FaultProxy spare;
  public final String coin;
  public final String sender;
  public LocalChain chain;
  public TestService service;

  /** A client with coins in the ledger and an approved address, whose wallet is open. */
  public record Holder(Api api, String address) {}

  public ChainFixture(Consumer<Launcher> customizer) throws IOException {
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
  public static ChainFixture started() throws IOException {
    return new ChainFixture(launcher -> {}).start();
  }

  public ChainFixture start() {
    service.start();
    publishReserves("1000000");
    settle();
    return this;
  }

  public Launcher configure(Launcher launcher) {
    settings.forEach(launcher::set);
    return launcher.bean(WallClock.class, new WallClock(wallClock));
  }

  /** Another service on the given database: a replica, or the same one after a restore. */
  public TestService serviceOn(String databaseUrl) {
    return new TestService(launcher -> configure(launcher).set("mlv.database.url", databaseUrl))
        .start();
  }

  /** A connection like that of a replica with other settings. */
  public ChainConnection connection(String... namesAndValues) {
    Map<String, Object> changed = new HashMap<>(settings);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      changed.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    Binder binder = new Binder(new MapConfigurationPropertySource(changed));
    return new ChainConnection(binder.bind("mlv.chain", ChainSettings.class).get());
  }

  /** A connection whose key is in a Web3Signer that does not answer. */
  public ChainConnection connectionWithSignerDown() {
    spare.goDown();
    return connection(
        "mlv.chain.keystore",
        "",
        "mlv.chain.signer-url",
        spare.url(),
        "mlv.chain.signer-address",
        sender);
  }

  public void publishReserves(String coins) {
    evm.mine(1);
    service
        .bean(ChainOutbox.class)
        .addFeedUpdate(OutboxItem.Kind.RESERVES, new BigDecimal(coins), evm.now());
  }

  public Holder holder(String coins) {
    Api api = service.client(Tokens.id("client"));
    service
        .bean(Ledger.class)
        .post(
            Entry.of(EntryKind.ADJUSTMENT, api.id(), START)
                .move(Book.ISSUED, Book.client(api.id()), Coin.MLV, new BigDecimal(coins)));
    String address = wallet();
    api.post("/v1/addresses", Map.of("address", address)).expect(201);
    return new Holder(api, address);
  }

  /** A new address, with gas money, that the test can send from. */
  public String wallet() {
    return open(Numeric.toHexString(Tokens.randomBytes(20)));
  }

  public String open(String address) {
    evm.tell("anvil_impersonateAccount", address);
    evm.tell("anvil_setBalance", address, "0xffffffffffffffffff");
    return address;
  }

  /** Asks for a transfer to the holder's address, and returns its id. */
  public String transfer(Holder holder, String coins) {
    return holder.api.post("/v1/transfers", Map.of("coins", coins, "address", holder.address)).id();
  }

  public String status(Holder holder, String transfer) {
    return holder.api.get("/v1/transfers/" + transfer).ok().text("/status");
  }

  public BigDecimal inLedger(Holder holder) {
    return coins(Book.client(holder.api.id()));
  }

  public BigDecimal coins(Book book) {
    return service.bean(Balances.class).of(book).get(Coin.MLV);
  }

  public BigDecimal onChain(Holder holder) {
    return evm.balance(coin, holder.address);
  }

  public long minedCount() {
    return evm.node().minedCount(sender, Node.LATEST);
  }

  public ChainSync.PassResult sync() {
    return sync(service.bean(ChainService.class).connection().orElseThrow());
  }

  public ChainSync.PassResult sync(ChainConnection connection) {
    return service.bean(ChainSync.class).runPass(connection);
  }

  /** Mines and synchronises in turn, until all is final. */
  public void settle() {
    for (int round = 0; round < 100; round++) {
      evm.mine(3);
      if (sync() == ChainSync.PassResult.SETTLED) {
        return;
      }
    }
    throw new AssertionError("Not settled: " + service.bean(Alerts.class).open());
  }

  public List<String> faults() {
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
