package dev.mlv.prices.guards;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.market.PriceDecimals;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.guards.CloseReports.Report;
import dev.mlv.prices.guards.HeldPrice.Claim;
import dev.mlv.prices.guards.HeldPrice.Status;
import dev.mlv.prices.guards.HeldPriceLog.Hold;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An operator's decisions on held prices. */
@Service
public class HeldPrices {
  private final MarketData market;
  private final HeldPriceLog holds;
  private final CloseReports reports;
  private final CloseReview review;
  private final Audit audit;

  HeldPrices(
      MarketData market,
      HeldPriceLog holds,
      CloseReports reports,
      CloseReview review,
      Audit audit) {
    this.market = market;
    this.holds = holds;
    this.reports = reports;
    this.review = review;
    this.audit = audit;
  }

  /**
   * Confirms one source's close, which may go unnamed if there is only one. Nobody confirms their
   * own, and a price that no source gave is a {@linkplain FairValues fair value}.
   */
  @Transactional
  public HeldPrice release(Caller caller, long id, @Nullable String source) {
    Hold hold = open(id);
    List<Report> claims = claims(hold);
    List<Report> chosen =
        claims.stream().filter(report -> source == null || report.source().equals(source)).toList();
    if (chosen.size() != 1) {
      String sources = String.join(", ", claims.stream().map(Report::source).toList());
      throw Refusal.invalid("source", "must name the one to believe: " + sources + ".");
    }
    if (chosen.get(0).source().equals(CloseIntake.source(caller))) {
      throw Refusal.forbidden("own-request", "Another administrator must release your close.");
    }
    double close = chosen.get(0).close();
    reports.put(hold.date(), CloseReports.OPERATOR, Map.of(hold.instrument(), close));
    return decide(caller, hold, Status.RELEASED, "Released " + PriceDecimals.text(close) + ". ");
  }

  /**
   * Leaves the day without a close, unless a source later sends a different one. An administrator
   * who is one of several sources cannot reject the hold, since their next post would be unopposed.
   */
  @Transactional
  public HeldPrice reject(Caller caller, long id) {
    Hold hold = open(id);
    List<String> sources = claims(hold).stream().map(Report::source).toList();
    if (sources.size() > 1 && sources.contains(CloseIntake.source(caller))) {
      throw Refusal.forbidden(
          "own-request", "You are one of its sources, so another administrator must reject it.");
    }
    reports.reject(hold.date(), hold.instrument());
    return decide(caller, hold, Status.REJECTED, "");
  }

  /** Newest first. */
  public Page<HeldPrice> list(@Nullable Status status, PageRequest page) {
    Page<Hold> found = page.page(holds.list(status, page), Hold::id);
    MarketSnapshot known = market.snapshot();
    Map<LocalDate, Map<Integer, List<Report>>> byDate = new HashMap<>();
    return found.map(hold -> view(known, hold, byDate.computeIfAbsent(hold.date(), reports::on)));
  }

  /** How many await a decision. */
  public long openCount() {
    return holds.openCount();
  }

  private Hold open(long id) {
    market.lock();
    Hold hold = holds.find(id).orElseThrow(() -> Refusal.notFound("such held price"));
    if (hold.status() != Status.HELD) {
      throw Refusal.conflict("wrong-status", "The price is already " + hold.status().code() + ".");
    }
    return hold;
  }

  private List<Report> claims(Hold hold) {
    return reports.on(hold.date()).getOrDefault(hold.instrument(), List.of()).stream()
        .filter(report -> !report.rejected())
        .toList();
  }

  private HeldPrice decide(Caller caller, Hold hold, Status status, String outcome) {
    holds.end(hold.date(), hold.instrument(), status, caller.name());
    review.review(hold.date(), instrument -> instrument == hold.instrument());
    review.alertOnHolds(hold.date());
    HeldPrice decided =
        view(market.snapshot(), holds.find(hold.id()).orElseThrow(), reports.on(hold.date()));
    audit.record(caller, "price." + status.code(), decided.symbol(), outcome + hold.detail());
    return decided;
  }

  private static HeldPrice view(
      MarketSnapshot known, Hold hold, Map<Integer, List<Report>> reports) {
    return new HeldPrice(
        hold.id(),
        new InstrumentId(hold.instrument()),
        known.instruments().label(hold.instrument(), hold.date()),
        hold.date(),
        hold.reason(),
        hold.detail(),
        reports.getOrDefault(hold.instrument(), List.of()).stream()
            .map(report -> new Claim(report.source(), PriceDecimals.decimal(report.close())))
            .toList(),
        hold.status(),
        hold.heldAt(),
        hold.decidedBy());
  }
}
