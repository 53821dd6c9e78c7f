package dev.mlv.custody.reversals;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.custody.BookedActions;
import dev.mlv.custody.Deposits;
import dev.mlv.custody.Holds;
import dev.mlv.custody.LateMovement;
import dev.mlv.custody.PoolCharges;
import dev.mlv.custody.Withdrawals;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Undoes a deposit, or the end of a withdrawal, by opposite entries that a second person approves.
 */
@Service
public class Reversals implements Approvable<Reversals.Reversal> {
  private static final int REASON_LENGTH_MAX = 200;

  /** What can be reversed. */
  public enum Subject implements Coded {
    DEPOSIT,
    WITHDRAWAL
  }

  /** What awaits approval. */
  public record Reversal(Subject subject, String id, String reason) {}

  private final Deposits deposits;
  private final Withdrawals withdrawals;
  private final Recovery recovery;
  private final Claims claims;
  private final PoolCharges pool;
  private final BookedActions actions;
  private final Approvals approvals;
  private final Accounts accounts;
  private final Holds holds;
  private final Ledger ledger;
  private final MarketData market;
  private final Clock clock;
  private final AddedCapital capital;

  Reversals(
      Deposits deposits,
      Withdrawals withdrawals,
      Recovery recovery,
      Claims claims,
      PoolCharges pool,
      BookedActions actions,
      Approvals approvals,
      Accounts accounts,
      Holds holds,
      Ledger ledger,
      MarketData market,
      Clock clock,
      AddedCapital capital) {
    this.deposits = deposits;
    this.withdrawals = withdrawals;
    this.recovery = recovery;
    this.claims = claims;
    this.pool = pool;
    this.actions = actions;
    this.approvals = approvals;
    this.accounts = accounts;
    this.holds = holds;
    this.ledger = ledger;
    this.market = market;
    this.clock = clock;
    this.capital = capital;
  }

  @Transactional
  public Approval request(Caller caller, Subject subject, String id, @Nullable String reason) {
    Reversal reversal = new Reversal(subject, id, Fields.text("reason", reason, REASON_LENGTH_MAX));
    LateMovement movement = movementOf(reversal);
    Amount change = movement.amount();
    String effect =
        change.quantity().signum() < 0
            ? "Take %s from %s, with what corporate actions have made of it. Its pending orders and withdrawals may be ended, what it has spent comes out of its coins, and any rest is the pool's loss."
            : "Give %s back to %s, with what corporate actions have made of it.";
    String summary =
        "Reverse %s %s. %s Reason: %s"
            .formatted(
                subject.code(),
                id,
                effect.formatted(
                    market.labels().describe(new Amount(change.asset(), change.quantity().abs())),
                    accounts.get(movement.account()).name()),
                reversal.reason());
    return approvals.request(caller, this, reversal, summary);
  }

  @Override
  public String kind() {
    return "custody-reversal";
  }

  @Override
  public Class<Reversal> type() {
    return Reversal.class;
  }

  @Override
  public void apply(Reversal reversal, Caller approver) {
    holds.lock();
    LateMovement movement = movementOf(reversal);
    switch (reversal.subject()) {
      case DEPOSIT -> deposits.markReversed(approver, reversal.id(), reversal.reason());
      case WITHDRAWAL -> withdrawals.markReversed(approver, reversal.id(), reversal.reason());
    }
    LateMovement.Booking booking = movement.booking(actions, clock.instant());
    Amounts spent = recovery.release(approver, movement.account(), booking.change().negate());
    if (!spent.isEmpty() && movement.account().equals(Account.OPERATOR)) {
      spent = takeFromCapital(movement, spent);
    }
    if (!spent.isEmpty()) {
      makeUp(approver, movement, spent);
    }
    ledger.post(booking.entries());
  }

  /**
   * The pool gives back what the operator has added as capital. Returns the rest of what it spent.
   */
  private Amounts takeFromCapital(LateMovement movement, Amounts spent) {
    Amounts added = capital.takeBack(movement, spent);
    if (!added.isEmpty()) {
      Entry entry = entryForPool(EntryKind.CAPITAL_REVERSED, movement);
      pool.charge(entry, added, Book.client(Account.OPERATOR));
      ledger.post(entry);
    }
    return spent.plus(added.negate());
  }

  /** The pool gives what the client has spent, and gets its coins or else a claim for it. */
  private void makeUp(Caller approver, LateMovement movement, Amounts spent) {
    String account = movement.account();
    Entry entry = entryForPool(EntryKind.SHORTFALL_COVERED, movement);
    BigDecimal unpaid = recovery.takeCoins(approver, account, pool.dollars(spent), entry);
    pool.charge(entry, spent, Book.client(account));
    ledger.post(entry);
    if (unpaid.signum() > 0) {
      claims.raise(approver, account, movement.reference(), unpaid);
    }
  }

  private Entry entryForPool(EntryKind kind, LateMovement movement) {
    // It counts the shares of the day that the books have reached, so later actions must see it.
    Instant counted = actions.bookedThrough().atStartOfDay(TradingCalendar.ZONE).toInstant();
    return Entry.of(kind, movement.reference(), clock.instant())
        .entitledFrom(Collections.max(List.of(counted, movement.since())));
  }

  private LateMovement movementOf(Reversal reversal) {
    return switch (reversal.subject()) {
      case DEPOSIT -> deposits.reversalOf(reversal.id());
      case WITHDRAWAL -> withdrawals.reversalOf(reversal.id());
    };
  }
}
