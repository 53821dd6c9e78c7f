package dev.mlv.trading.reconciliation;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.instruments.Labels;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketData;
import dev.mlv.portfolio.Source;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Lets two operators correct what the pool holds: a broker's fee, cash in lieu, a trade by hand.
 */
@Service
public class PoolAdjustments implements Approvable<PoolAdjustments.Adjustment> {
  private static final int REASON_LENGTH_MAX = 500;

  /** As typed. A negative quantity takes from the pool, and the part is the basket unless named. */
  public record Request(
      @Nullable String part,
      @Nullable String asset,
      @Nullable String quantity,
      @Nullable String reason) {}

  /** What awaits approval. The asset is given by its {@linkplain Asset#code code}. */
  public record Adjustment(Source part, String asset, BigDecimal quantity) {}

  private enum Part implements Coded {
    BASKET,
    DIVIDEND
  }

  private final Approvals approvals;
  private final Reserves reserves;
  private final Ledger ledger;
  private final TradingProgress progress;
  private final MarketData market;
  private final Clock clock;

  PoolAdjustments(
      Approvals approvals,
      Reserves reserves,
      Ledger ledger,
      TradingProgress progress,
      MarketData market,
      Clock clock) {
    this.approvals = approvals;
    this.reserves = reserves;
    this.ledger = ledger;
    this.progress = progress;
    this.market = market;
    this.clock = clock;
  }

  public Approval request(Caller caller, Request request) {
    Source part =
        Fields.optionalChoice("part", request.part(), Part.class) == Part.DIVIDEND
            ? Source.DIVIDEND
            : Source.BASKET;
    String typed = Fields.text("asset", request.asset(), 40).toUpperCase(Locale.ROOT);
    LocalDate today = progress.state().today();
    Labels labels = market.labels();
    Asset asset =
        labels
            .find(typed)
            .filter(found -> market.marks(today).find(found).isPresent())
            .orElseThrow(
                () -> Refusal.invalid("asset", "must be USD or a stock that has a price."));
    BigDecimal quantity = Fields.decimal("quantity", request.quantity(), asset.places());
    if (quantity.signum() == 0) {
      throw Refusal.invalid("quantity", "must not be zero.");
    }
    String reason = Fields.text("reason", request.reason(), REASON_LENGTH_MAX);
    String summary =
        (quantity.signum() > 0
                ? "Add %s %s to the pool's %s part: %s"
                : "Take %s %s from the pool's %s part: %s")
            .formatted(quantity.abs().toPlainString(), labels.of(asset), part.code(), reason);
    return approvals.request(caller, this, new Adjustment(part, asset.code(), quantity), summary);
  }

  @Override
  public String kind() {
    return "pool-adjustment";
  }

  @Override
  public Class<Adjustment> type() {
    return Adjustment.class;
  }

  @Override
  public void apply(Adjustment adjustment, Caller approver) {
    reserves.lockPool();
    Asset asset = Asset.of(adjustment.asset());
    ledger.post(
        Entry.of(EntryKind.ADJUSTMENT, Tokens.id("adj"), clock.instant())
            .move(Book.MARKET, adjustment.part().book(), asset, adjustment.quantity()));
    if (adjustment.quantity().signum() > 0) {
      progress.arrived(List.of(asset));
    }
  }
}
