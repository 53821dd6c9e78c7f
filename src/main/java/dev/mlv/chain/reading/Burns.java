package dev.mlv.chain.reading;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.chain.ChainDifferences;
import dev.mlv.chain.CoinEventLog;
import dev.mlv.chain.CoinEventLog.Booked;
import dev.mlv.chain.evm.CoinEvent;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.common.Coin;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Coins that came back from the chain. Two operators release those that named no account. */
@Service
public class Burns implements Approvable<Burns.Release> {
  /** A final burn. {@code reference} is what it named; it is parked while it has no account. */
  public record Burn(
      long id,
      String address,
      BigDecimal coins,
      String reference,
      @Nullable String account,
      String hash,
      long block,
      Instant bookedAt) {}

  /** What awaits approval. */
  public record Release(long burn, String account) {}

  private final CoinEventLog events;
  private final Approvals approvals;
  private final Accounts accounts;
  private final Ledger ledger;
  private final Audit audit;
  private final Clock clock;

  Burns(
      CoinEventLog events,
      Approvals approvals,
      Accounts accounts,
      Ledger ledger,
      Audit audit,
      Clock clock) {
    this.events = events;
    this.approvals = approvals;
    this.accounts = accounts;
    this.ledger = ledger;
    this.audit = audit;
    this.clock = clock;
  }

  /** Newest first; a client sees those credited to it. */
  public Page<Burn> list(Caller caller, @Nullable Boolean parked, PageRequest page) {
    return page.page(events.burns(caller.scope(null), parked, page), Booked::id).map(Burns::view);
  }

  @Transactional
  public Approval requestRelease(Caller caller, long id, @Nullable String account) {
    CoinEvent burn = parked(id).event();
    Account client = accounts.activeClient("account", account);
    String summary =
        "Credit %s with the %s parked coins that %s burned in %s"
            .formatted(
                client.name(),
                ChainDifferences.plain(burn.coins()),
                burn.from(),
                burn.place().hash());
    return approvals.request(caller, this, new Release(id, client.id()), summary);
  }

  @Override
  public String kind() {
    return "parked-burn";
  }

  @Override
  public Class<Release> type() {
    return Release.class;
  }

  @Override
  public void apply(Release release, Caller approver) {
    events.lock();
    Booked burn = parked(release.burn());
    events.credit(burn.id(), release.account());
    ledger.post(
        Entry.of(EntryKind.BURN_RELEASED, burn.ledgerReference(), clock.instant())
            .move(Book.PARKED, Book.client(release.account()), Coin.MLV, burn.event().coins()));
    audit.record(approver, "burn.released", burn.event().place().hash(), "To " + release.account());
  }

  private Booked parked(long id) {
    Booked burn = events.burn(id).orElseThrow(() -> Refusal.notFound("such burn"));
    if (burn.account() != null) {
      throw Refusal.conflict("not-parked", "That burn has been credited already.");
    }
    return burn;
  }

  private static Burn view(Booked booked) {
    CoinEvent event = booked.event();
    return new Burn(
        booked.id(),
        EvmAddress.show(event.from()),
        event.coins(),
        event.reference(),
        booked.account(),
        event.place().hash(),
        event.place().block(),
        booked.at());
  }
}
