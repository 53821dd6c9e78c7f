package dev.mlv.prices.guards;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketFields;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The way out when a halted stock holds up the fixing or the orders: two operators price it. */
@Service
public class FairValues implements Approvable<FairValue> {
  private static final int PERIOD_DAYS_MAX = 92;
  private static final int REASON_LENGTH_MAX = 500;

  /** As typed. {@code from} is the last collected day by default, and {@code through} is it. */
  public record Request(
      @Nullable String symbol,
      @Nullable String price,
      @Nullable String from,
      @Nullable String through,
      @Nullable String reason) {}

  private final MarketData market;
  private final FairValueLog log;
  private final CloseReview review;
  private final Approvals approvals;

  FairValues(MarketData market, FairValueLog log, CloseReview review, Approvals approvals) {
    this.market = market;
    this.log = log;
    this.review = review;
    this.approvals = approvals;
  }

  public Approval request(Caller caller, Request request) {
    MarketSnapshot known = market.snapshot();
    String symbol = MarketFields.symbol("symbol", request.symbol());
    BigDecimal price = MarketFields.price("price", request.price());
    String reason = Fields.text("reason", request.reason(), REASON_LENGTH_MAX);

    List<LocalDate> recent = CloseReview.recentDays(known);
    LocalDate from = Fields.optionalDate("from", request.from());
    if (from == null) {
      from = Fields.required("from", known.lastDate().orElse(null));
    }
    LocalDate through =
        Objects.requireNonNullElse(Fields.optionalDate("through", request.through()), from);
    int instrument = MarketFields.instrument("symbol", known, symbol, from);
    if (!recent.isEmpty() && from.isBefore(recent.get(0))) {
      throw Refusal.invalid("from", "must not be before " + recent.get(0) + ".");
    }
    if (through.isBefore(from) || through.isAfter(from.plusDays(PERIOD_DAYS_MAX))) {
      throw Refusal.invalid("through", "must be 0 to " + PERIOD_DAYS_MAX + " days after from.");
    }
    if (through.equals(from) && !Double.isNaN(known.closes().ownClose(from, instrument))) {
      throw Refusal.conflict("has-close", symbol + " has a close of its own on " + from + ".");
    }
    String last = known.mark(instrument, from).map(m -> "$" + m.price()).orElse("none");
    String summary =
        "Value %s at $%s (last price: %s) on the days from %s through %s on which it has no close. Reason: %s"
            .formatted(symbol, price.toPlainString(), last, from, through, reason);
    var value = new FairValue(known.instruments().spelling(symbol), price, from, through, reason);
    return approvals.request(caller, this, value, summary);
  }

  /** The approved ones, newest first. */
  public Page<FairValue> list(PageRequest page) {
    return log.list(page);
  }

  @Override
  public String kind() {
    return "fair-value";
  }

  @Override
  public Class<FairValue> type() {
    return FairValue.class;
  }

  @Override
  public void apply(FairValue value, Caller approver) {
    int instrument = market.lock().require(value.symbol(), value.from());
    log.add(instrument, value);
    review.review(value.from(), touched -> touched == instrument);
  }
}
