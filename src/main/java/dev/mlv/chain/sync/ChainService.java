package dev.mlv.chain.sync;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.OutboxItem.FeedUpdate;
import dev.mlv.chain.OutboxItem.Kind;
import dev.mlv.chain.evm.Backoff;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.FeedContract.Round;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Signer;
import dev.mlv.chain.sending.Nonces;
import dev.mlv.chain.sending.SentTransaction;
import dev.mlv.chain.sync.ChainSync.PassResult;
import dev.mlv.common.Coin;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.database.Query;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** What other packages may ask of the chain: to synchronise with it, and for its status. */
@Service
public class ChainService {
  private static final Duration NO_PROGRESS_TIME_MAX = Duration.ofSeconds(5);
  private static final int PASSES_MAX = 1000;

  /**
   * Where the service's work stands, as stored.
   *
   * @param sender the key that signed last
   * @param oracleObservedAt the observation time of the oracle's newest final round
   * @param oldestOpenSince in real time
   */
  public record Status(
      @Nullable String sender,
      long blockRead,
      @Nullable Instant oracleObservedAt,
      long waitingTransfers,
      long openTransactions,
      @Nullable Instant oldestOpenSince,
      long openDifferences,
      BigDecimal coinsOnChain,
      BigDecimal parkedCoins) {}

  /**
   * What a node says now. An oracle without a round has no price and no time.
   *
   * @param gasBalance the sender's, in ether
   */
  public record Reading(
      @Nullable BigDecimal price,
      @Nullable Instant priceObservedAt,
      BigDecimal gasBalance,
      BigDecimal mintAllowance) {
    static Reading of(ChainConnection connection, Node node) {
      Optional<Round> price = connection.feed(Kind.PRICE).latest(node);
      String sender = connection.signer().address();
      return new Reading(
          price.map(Round::value).orElse(null),
          price.map(Round::observedAt).orElse(null),
          node.ether(sender),
          connection.coin().mintAllowance(node, sender));
    }
  }

  private final Optional<ChainConnection> connection;
  private final ChainSync sync;
  private final ChainOutbox outbox;
  private final Nonces nonces;
  private final CoinEventLog events;
  private final ChainDifferences differences;
  private final Balances balances;
  private final Alerts alerts;
  private final JdbcClient jdbc;
  private final ChainSettings settings;

  ChainService(
      ChainSync sync,
      ChainOutbox outbox,
      Nonces nonces,
      CoinEventLog events,
      ChainDifferences differences,
      Balances balances,
      Alerts alerts,
      JdbcClient jdbc,
      ChainSettings settings) {
    this.connection =
        settings.isOn() ? Optional.of(new ChainConnection(settings)) : Optional.empty();
    this.sync = sync;
    this.outbox = outbox;
    this.nonces = nonces;
    this.events = events;
    this.differences = differences;
    this.balances = balances;
    this.alerts = alerts;
    this.jdbc = jdbc;
    this.settings = settings;
  }

  public boolean isOn() {
    return connection.isPresent();
  }

  /** Sends what is due and reads what is new, once. Call it outside any transaction. */
  public void sync() {
    connection.ifPresent(sync::runPass);
  }

  /**
   * Runs passes until every transaction is final and its logs are booked. Call it outside any
   * transaction.
   *
   * @return false if the chain is down or has stopped making progress; an alert says why
   */
  public boolean catchUp() {
    if (connection.isEmpty()) {
      return true;
    }
    PassResult result = PassResult.PROGRESSING;
    for (int pass = 0; pass < PASSES_MAX && result == PassResult.PROGRESSING; pass++) {
      result =
          Backoff.await(
                  NO_PROGRESS_TIME_MAX,
                  () ->
                      Optional.of(sync.runPass(connection.get()))
                          .filter(o -> o != PassResult.WAITING))
              .orElse(PassResult.WAITING);
    }
    return result == PassResult.SETTLED;
  }

  /** Refuses if the service has no chain. */
  public Contracts contracts() {
    Contracts stored = settings.contracts();
    return new Contracts(
        stored.chainId(),
        EvmAddress.show(stored.oracle()),
        EvmAddress.show(stored.reserveFeed()),
        EvmAddress.show(stored.coin()),
        stored.firstBlock());
  }

  /** Refuses if the service has no chain. */
  public Status status() {
    Optional<String> sender = nonces.lastSender();
    List<Nonces.OpenNonce> open =
        sender
            .map(key -> nonces.open(key, 0, Long.MAX_VALUE, PageRequest.LIMIT_MAX))
            .orElse(List.of());
    return new Status(
        sender.map(EvmAddress::show).orElse(null),
        events.position(settings.contracts()).block(),
        outbox.newestDone(Kind.PRICE).map(FeedUpdate::observedAt).orElse(null),
        outbox.waitingMints(),
        open.size(),
        open.stream().map(Nonces.OpenNonce::openedAt).min(Comparator.naturalOrder()).orElse(null),
        differences.openCount(),
        balances.total(Book.Kind.CHAIN).get(Coin.MLV),
        balances.of(Book.PARKED).get(Coin.MLV));
  }

  /** Refuses if the service has no chain, and fails if no node answers. */
  public Reading read() {
    settings.requireOn();
    return connection.orElseThrow().onAnyNode(node -> Reading.of(connection.orElseThrow(), node));
  }

  /** Newest first. */
  public Page<SentTransaction> transactions(
      SentTransaction.@Nullable Status status, PageRequest page) {
    return page.page(
        new Query(SentTransaction.SELECT)
            .where("serial < ?", page.before())
            .where("status = ?", status)
            .list(jdbc, "serial desc", page.rows(), SentTransaction::read),
        SentTransaction::serial);
  }

  /** Refuses if the key does not open, or every node has other contracts than the settings. */
  public void checkAtStart() {
    if (connection.isPresent()) {
      Signer unused = connection.get().signer();
      if (sync.runPass(connection.get()) == PassResult.MISCONFIGURED) {
        throw Refusal.invalid(
            String.valueOf(ChainAlert.open(alerts).get(ChainAlert.CHAIN_MISCONFIGURED)));
      }
    }
  }

  public Optional<ChainConnection> connection() {
    return connection;
  }
}
