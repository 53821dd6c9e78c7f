package dev.mlv.chain.relay;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.Intent.Kind;
import dev.mlv.chain.Intent.Publication;
import dev.mlv.chain.Intents;
import dev.mlv.chain.evm.Backoff;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.FeedContract.Round;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Signer;
import dev.mlv.chain.relay.Relay.Outcome;
import dev.mlv.chain.sending.Nonces;
import dev.mlv.chain.sending.SentTransaction;
import dev.mlv.common.Assets;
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

/** Drives the service's work on its chain, and says where that stands. */
@Service
public class ChainService {
  private static final Duration STANDSTILL_MAX = Duration.ofSeconds(5);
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
    static Reading of(ChainConnection link, Node node) {
      Optional<Round> price = link.feed(Kind.PRICE).latest(node);
      String sender = link.signer().address();
      return new Reading(
          price.map(Round::value).orElse(null),
          price.map(Round::observedAt).orElse(null),
          node.ether(sender),
          link.coin().mintAllowance(node, sender));
    }
  }

  private final Optional<ChainConnection> link;
  private final Relay relay;
  private final Intents intents;
  private final Nonces nonces;
  private final CoinEventLog events;
  private final ChainDifferences differences;
  private final Balances balances;
  private final Alerts alerts;
  private final JdbcClient jdbc;
  private final ChainSettings settings;

  ChainService(
      Relay relay,
      Intents intents,
      Nonces nonces,
      CoinEventLog events,
      ChainDifferences differences,
      Balances balances,
      Alerts alerts,
      JdbcClient jdbc,
      ChainSettings settings) {
    this.link = settings.isOn() ? Optional.of(new ChainConnection(settings)) : Optional.empty();
    this.relay = relay;
    this.intents = intents;
    this.nonces = nonces;
    this.events = events;
    this.differences = differences;
    this.balances = balances;
    this.alerts = alerts;
    this.jdbc = jdbc;
    this.settings = settings;
  }

  public boolean isOn() {
    return link.isPresent();
  }

  /** Sends what is due and reads what is new, once. Call it outside any transaction. */
  public void relay() {
    link.ifPresent(relay::pass);
  }

  /**
   * Relays until every transaction is final and its logs are booked. Call it outside any
   * transaction.
   *
   * @return false if the chain is down or has stopped making progress; an alert says why
   */
  public boolean catchUp() {
    if (link.isEmpty()) {
      return true;
    }
    Outcome outcome = Outcome.PROGRESSING;
    for (int pass = 0; pass < PASSES_MAX && outcome == Outcome.PROGRESSING; pass++) {
      outcome =
          Backoff.await(
                  STANDSTILL_MAX,
                  () -> Optional.of(relay.pass(link.get())).filter(o -> o != Outcome.WAITING))
              .orElse(Outcome.WAITING);
    }
    return outcome == Outcome.SETTLED;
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
    List<Nonces.Slot> open =
        sender
            .map(key -> nonces.open(key, 0, Long.MAX_VALUE, PageRequest.LIMIT_MAX))
            .orElse(List.of());
    return new Status(
        sender.map(EvmAddress::show).orElse(null),
        events.position(settings.contracts()).block(),
        intents.newestDone(Kind.PRICE).map(Publication::observedAt).orElse(null),
        intents.waitingMints(),
        open.size(),
        open.stream().map(Nonces.Slot::openedAt).min(Comparator.naturalOrder()).orElse(null),
        differences.openCount(),
        balances.total(Book.Kind.CHAIN).get(Assets.COIN),
        balances.of(Book.PARKED).get(Assets.COIN));
  }

  /** Refuses if the service has no chain, and fails if no node answers. */
  public Reading read() {
    settings.requireOn();
    return link.orElseThrow().onAnyNode(node -> Reading.of(link.orElseThrow(), node));
  }

  /** Newest first. */
  public Page<SentTransaction> transactions(
      SentTransaction.@Nullable Status status, PageRequest page) {
    return page.page(
        new Query(SentTransaction.SELECT)
            .where("serial < ?", page.before())
            .where("status = ?", status == null ? null : status.code())
            .list(jdbc, "serial desc", page.rows(), SentTransaction::read),
        SentTransaction::serial);
  }

  /** Refuses if the key does not open, or every node has other contracts than the settings. */
  public void checkAtStart() {
    if (link.isPresent()) {
      Signer unused = link.get().signer();
      if (relay.pass(link.get()) == Outcome.MISCONFIGURED) {
        throw Refusal.invalid(
            String.valueOf(ChainAlert.open(alerts).get(ChainAlert.CHAIN_MISCONFIGURED)));
      }
    }
  }

  public Optional<ChainConnection> link() {
    return link;
  }
}
