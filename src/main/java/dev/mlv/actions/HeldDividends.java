package dev.mlv.actions;

import static java.util.Objects.requireNonNull;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.actions.HeldDividend.Status;
import dev.mlv.actions.HeldDividendLog.Hold;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.ActionHistory;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.marketdata.MarketData;
import dev.mlv.prices.announcements.ActionView;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.orders.TradingProgress;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * An administrator's decisions on held dividends. One decides on a provider's. One that
 * administrators supplied takes two, of whom at least one did not supply it.
 */
@Service
public class HeldDividends implements Approvable<HeldDividends.Release> {
  /** What awaits approval. */
  public record Release(long action) {}

  private final HeldDividendLog holds;
  private final CorporateActions actions;
  private final ActionReversals reversals;
  private final MarketData market;
  private final Reserves reserves;
  private final TradingProgress progress;
  private final Approvals approvals;
  private final Audit audit;

  HeldDividends(
      HeldDividendLog holds,
      CorporateActions actions,
      ActionReversals reversals,
      MarketData market,
      Reserves reserves,
      TradingProgress progress,
      Approvals approvals,
      Audit audit) {
    this.holds = holds;
    this.actions = actions;
    this.reversals = reversals;
    this.market = market;
    this.reserves = reserves;
    this.progress = progress;
    this.approvals = approvals;
    this.audit = audit;
  }

  /** The last recorded first. */
  public Page<HeldDividend> list(@Nullable Status status, PageRequest page) {
    return holds.list(status, page).map(this::view);
  }

  /** Books it for those who held the shares on the eve of its ex-date. */
  @Transactional
  public HeldDividend release(Caller caller, long id) {
    Hold hold = held(id);
    if (dividend(id).isFromAdministrator()) {
      return view(hold)
          .awaiting(
              approvals.request(
                  caller, this, new Release(id), "Book a held dividend. " + hold.detail()));
    }
    apply(new Release(id), caller);
    return view(holds.find(id).orElseThrow());
  }

  /** The market forgets it, and no provider can bring it back. */
  @Transactional
  public HeldDividend reject(Caller caller, long id) {
    Hold hold = held(id);
    if (dividend(id).isFromAdministrator()) {
      return view(hold)
          .awaiting(
              reversals.request(caller, id, "It is held, and no fall in the price bears it out."));
    }
    reversals.apply(new ActionReversals.Reversal(id, hold.detail()), caller);
    return view(holds.find(id).orElseThrow());
  }

  @Override
  public String kind() {
    return "dividend-release";
  }

  @Override
  public Class<Release> type() {
    return Release.class;
  }

  @Override
  public void apply(Release release, Caller approver) {
    Hold hold = held(release.action());
    holds.end(hold.action(), Status.RELEASED, approver.name());
    actions.bookHeld(
        dividend(hold.action()),
        market.snapshot(),
        requireNonNull(progress.state().actionsThrough()));
    audit.record(approver, "dividend.released", Long.toString(hold.action()), hold.detail());
  }

  private Hold held(long id) {
    reserves.lockPoolBriefly();
    Hold hold = holds.find(id).orElseThrow(() -> Refusal.notFound("such held dividend"));
    if (hold.status() != Status.HELD) {
      throw Refusal.conflict(
          "wrong-status",
          hold.status() == Status.WAITING
              ? "The dividend waits for the close of its ex-date."
              : "The dividend is already " + hold.status().code() + ".");
    }
    return hold;
  }

  private RecordedAction dividend(long id) {
    ActionHistory history = market.snapshot().actions();
    return Stream.concat(history.withdrawn().stream(), history.all())
        .filter(action -> action.id() == id)
        .findAny()
        .orElseThrow();
  }

  private HeldDividend view(Hold hold) {
    return new HeldDividend(
        ActionView.of(dividend(hold.action())),
        hold.status(),
        hold.detail(),
        hold.heldAt(),
        hold.decidedBy(),
        null);
  }
}
