package dev.mlv.prices;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketFields;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.CloseIntake;
import dev.mlv.prices.guards.CloseReview;
import dev.mlv.prices.guards.HeldPriceLog;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Daily closes that a price feed sends. Each account counts as one source. */
@Service
public class PostedCloses {
  /**
   * As typed.
   *
   * @param complete true if nothing more will come for the day, though some member has no close
   */
  public record Request(
      @Nullable String date, @Nullable Map<String, String> closes, @Nullable Boolean complete) {}

  /**
   * What became of them.
   *
   * @param held all that is held on that day, which is judged when it is collected
   * @param waitingFor what the day still lacks before it can be collected
   */
  public record Receipt(
      LocalDate date,
      int received,
      List<String> unknown,
      boolean collected,
      List<String> held,
      @Nullable String waitingFor) {}

  private final MarketData market;
  private final TradingCalendar calendar;
  private final CloseIntake intake;
  private final CloseArrivals arrivals;
  private final HeldPriceLog holds;
  private final Audit audit;
  private final Clock clock;

  PostedCloses(
      MarketData market,
      TradingCalendar calendar,
      CloseIntake intake,
      CloseArrivals arrivals,
      HeldPriceLog holds,
      Audit audit,
      Clock clock) {
    this.market = market;
    this.calendar = calendar;
    this.intake = intake;
    this.arrivals = arrivals;
    this.holds = holds;
    this.audit = audit;
    this.clock = clock;
  }

  /** Posting again replaces the account's earlier word, so a repeat is harmless. */
  @Transactional
  public Receipt post(Caller caller, Request request) {
    LocalDate date = Fields.date("date", request.date());
    Map<String, Double> closes = parse(Fields.required("closes", request.closes()));
    requireOpenForCloses(market.lock(), date);
    boolean complete = Boolean.TRUE.equals(request.complete());
    List<String> unknown = intake.receive(CloseIntake.source(caller), date, closes, complete);
    int received = closes.size() - unknown.size();
    audit.record(caller, "closes.posted", date.toString(), Counts.of(received, "close"));

    MarketSnapshot known = market.snapshot();
    boolean collected = known.closes().day(date) >= 0;
    List<String> held =
        holds.openOn(date).stream()
            .map(hold -> known.instruments().label(hold.instrument(), date))
            .toList();
    String waitingFor = collected ? null : arrivals.waitingFor(known, date).orElse(null);
    return new Receipt(date, received, unknown, collected, held, waitingFor);
  }

  private static Map<String, Double> parse(Map<String, String> texts) {
    if (texts.size() > MarketDraft.INSTRUMENTS_MAX) {
      throw Refusal.tooLarge("A day has at most " + MarketDraft.INSTRUMENTS_MAX + " closes.");
    }
    Map<String, Double> closes = new LinkedHashMap<>();
    texts.forEach(
        (text, close) -> {
          String symbol = MarketFields.symbol("closes", text);
          String field = "closes." + symbol;
          if (closes.put(symbol, MarketFields.price(field, close).doubleValue()) != null) {
            throw Refusal.invalid(field, "is given twice.");
          }
        });
    return closes;
  }

  /** A price known before the cut-off would let orders be placed against it. */
  private void requireOpenForCloses(MarketSnapshot known, LocalDate date) {
    List<LocalDate> recent = CloseReview.recentDays(known);
    if (!recent.isEmpty() && date.isBefore(recent.get(0))) {
      throw Refusal.unacceptable(
          "too-old", "date", "Closes before " + recent.get(0) + " are corrected by an upload.");
    }
    if (!calendar.isTradingDay(known, date)) {
      throw Refusal.unacceptable("not-a-trading-day", "date", date + " is not a trading day.");
    }
    if (clock.instant().isBefore(calendar.closeOf(known, date))) {
      throw Refusal.unacceptable(
          "not-closed", "date", "That day closes at " + calendar.closeOf(known, date) + ".");
    }
  }
}
