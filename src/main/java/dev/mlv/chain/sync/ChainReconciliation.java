package dev.mlv.chain.sync;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainConnection;
import dev.mlv.chain.ChainDifference;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.CoinEventLog.ReadPosition;
import dev.mlv.chain.OutboxItem.FeedUpdate;
import dev.mlv.chain.OutboxItem.Kind;
import dev.mlv.chain.evm.CoinContract;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.chain.evm.FeedContract;
import dev.mlv.chain.evm.LogRanges;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Node.Block;
import dev.mlv.chain.reading.CoinEventBooking;
import dev.mlv.chain.sending.Nonces;
import dev.mlv.common.Coin;
import dev.mlv.common.Failure;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Verifier;
import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Compares the chain with the books: every balance, the supply, both feeds and the nonce. It asks
 * for the present state, which even a pruned node has, and allows for the logs not yet booked.
 */
@Service
public class ChainReconciliation implements Verifier {
  private static final int RANGES_MAX = 10_000;

  private record LedgerSnapshot(ReadPosition position, Map<String, BigDecimal> coins) {}

  private final ChainService chain;
  private final CoinEventLog events;
  private final ChainOutbox outbox;
  private final Nonces nonces;
  private final ChainDifferences differences;
  private final Balances balances;
  private final Alerts alerts;
  private final TransactionTemplate transaction;

  ChainReconciliation(
      ChainService chain,
      CoinEventLog events,
      ChainOutbox outbox,
      Nonces nonces,
      ChainDifferences differences,
      Balances balances,
      Alerts alerts,
      TransactionTemplate transaction) {
    this.chain = chain;
    this.events = events;
    this.outbox = outbox;
    this.nonces = nonces;
    this.differences = differences;
    this.balances = balances;
    this.alerts = alerts;
    this.transaction = transaction;
  }

  @Override
  public Verdict verify() {
    try {
      return chain
          .connection()
          .map(connection -> connection.onAnyNode(node -> compare(connection, node)))
          .orElseGet(() -> new Verdict("no chain, since none is set", List.of()));
    } catch (Failure e) {
      return new Verdict("the chain", List.of("The chain cannot be read: " + e.getMessage()));
    }
  }

  /** The daily job. A chain that cannot be read counts as a fault, so it is soon tried again. */
  public void alertOnFaults() {
    Verdict verdict = verify();
    if (verdict.passed()) {
      alerts.clear(ChainAlert.CHAIN_UNRECONCILED, ChainAlert.SUBJECT);
      alerts.clear(ChainAlert.CHAIN_LOST_BLOCKS, ChainAlert.SUBJECT);
    } else {
      alerts.raise(
          ChainAlert.CHAIN_UNRECONCILED, ChainAlert.SUBJECT, String.join(" ", verdict.faults()));
    }
  }

  /** Clears an alert soon after its cause has gone, rather than a day later. */
  public void recheckIfAlerted() {
    if (!ChainAlert.open(alerts).keySet().stream().allMatch(ChainAlert::isCheckedEachPass)) {
      alertOnFaults();
    }
  }

  private Verdict compare(ChainConnection connection, Node node) {
    List<String> faults = new ArrayList<>();
    differences
        .list(ChainDifference.Status.OPEN, PageRequest.first(PageRequest.LIMIT_DEFAULT))
        .items()
        .forEach(difference -> faults.add("Not yet booked: " + difference.description()));
    LedgerSnapshot books = Objects.requireNonNull(transaction.execute(status -> books(connection)));
    Block head = node.head();
    books.position().requireReachedBy(node, head);
    if (!books.position().isOn(node)) {
      faults.add(
          "The chain no longer has block %d, which is booked.".formatted(books.position().block()));
    } else {
      applyUnbooked(connection, node, head, books, faults);
      compareCoins(connection.coin(), node, head, books.coins(), faults);
    }
    compareFeed(connection, node, Kind.PRICE, faults);
    compareFeed(connection, node, Kind.RESERVES, faults);
    nonces.lastSender().ifPresent(sender -> compareNonce(node, sender, faults));
    return new Verdict(
        "the chain at block %d: both feeds, and every address with coins (%d)"
            .formatted(head.number(), books.coins().size()),
        faults);
  }

  private LedgerSnapshot books(ChainConnection connection) {
    events.lock();
    Map<String, BigDecimal> coins = new TreeMap<>();
    balances
        .ofKind(Book.Kind.CHAIN)
        .forEach((book, held) -> coins.merge(book.purpose(), held.get(Coin.MLV), BigDecimal::add));
    return new LedgerSnapshot(events.position(connection.contracts()), coins);
  }

  private void applyUnbooked(
      ChainConnection connection,
      Node node,
      Block head,
      LedgerSnapshot books,
      List<String> faults) {
    long read = books.position().block();
    for (int ranges = 0; read < head.number(); ranges++) {
      if (ranges == RANGES_MAX) {
        throw new Failure("The service has too many blocks still to read.");
      }
      LogRanges.Range range = connection.logs().read(node, read + 1, head.number());
      for (CoinEvent event : range.events()) {
        books.coins().merge(event.from(), event.coins().negate(), BigDecimal::add);
        books.coins().merge(event.to(), event.coins(), BigDecimal::add);
        if (event.kind() == CoinEvent.Kind.MINT && !outbox.expects(event)) {
          faults.add(ChainDifferences.describeUnknownMint(event));
        }
      }
      read = range.last().number();
    }
    books.coins().remove(EvmAddress.ZERO);
  }

  private static void compareCoins(
      CoinContract coin,
      Node node,
      Block head,
      Map<String, BigDecimal> books,
      List<String> faults) {
    BigDecimal inTransit = books.remove(CoinEventBooking.IN_TRANSIT.purpose());
    if (inTransit != null) {
      faults.add(ChainDifferences.plain(inTransit) + " coins from lost blocks await a new mint.");
    }
    books.forEach(
        (address, booked) ->
            compareAmount(address, coin.balanceOf(node, address, head.tag()), booked, faults));
    BigDecimal total = books.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    compareAmount("The token's supply", coin.totalSupply(node, head.tag()), total, faults);
  }

  private static void compareAmount(
      String what, BigDecimal onChain, BigDecimal booked, List<String> faults) {
    if (onChain.compareTo(booked) != 0) {
      faults.add(
          "%s: %s coins on the chain, but %s in the ledger."
              .formatted(what, ChainDifferences.plain(onChain), ChainDifferences.plain(booked)));
    }
  }

  private void compareFeed(ChainConnection connection, Node node, Kind feed, List<String> faults) {
    Optional<Instant> sent = outbox.newestDone(feed).map(FeedUpdate::observedAt);
    Optional<FeedContract.Round> round = connection.feed(feed).latest(node);
    // After a restore the last round may be a forgotten one, whose nonce is a difference already.
    if (round.isPresent() && !outbox.has(feed, round.get()) && !nonces.displacedSinceLast(feed)) {
      faults.add(
          "The %s feed says %s for %s, which the service has no record of."
              .formatted(
                  feed.code(), round.get().value().toPlainString(), round.get().observedAt()));
    } else if (sent.isPresent()
        && round.filter(r -> !r.observedAt().isBefore(sent.get())).isEmpty()) {
      faults.add("The %s feed has lost its round for %s.".formatted(feed.code(), sent.get()));
    }
  }

  private void compareNonce(Node node, String sender, List<String> faults) {
    long mined = node.minedCount(sender, Node.LATEST);
    long stored = nonces.next(sender).orElseThrow();
    if (mined > stored) {
      faults.add("%s has used %d nonces, but %d are stored.".formatted(sender, mined, stored));
    }
  }
}
