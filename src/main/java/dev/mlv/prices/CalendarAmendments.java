package dev.mlv.prices;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.market.NyseRules;
import dev.mlv.marketdata.MarketChange.Amendment;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.PriceAlert;
import dev.mlv.universe.DecidedDays;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The calendar as an operator sees and amends it. */
@Service
public class CalendarAmendments implements Approvable<CalendarAmendments.Change> {
  private static final int PERIOD_DAYS_DEFAULT = 30;
  private static final int PERIOD_DAYS_MAX = 366;

  /** One day; {@code closesAt} is null if there is no trading. */
  public record Day(
      LocalDate date,
      @Nullable Instant closesAt,
      boolean amended,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String approvalId) {}

  /** What awaits approval; {@code closesAt} is null to shut the day. */
  public record Change(LocalDate date, @Nullable LocalTime closesAt) {}

  /** As typed: either {@code open: false}, or a closing time in New York such as "13:00". */
  public record Request(@Nullable Boolean open, @Nullable String closesAt) {}

  private final MarketData market;
  private final TradingCalendar calendar;
  private final Alerts alerts;
  private final Audit audit;
  private final Clock clock;
  private final Approvals approvals;
  private final DecidedDays decidedDays;

  CalendarAmendments(
      MarketData market,
      TradingCalendar calendar,
      Alerts alerts,
      Audit audit,
      Clock clock,
      Approvals approvals,
      DecidedDays decidedDays) {
    this.market = market;
    this.calendar = calendar;
    this.alerts = alerts;
    this.audit = audit;
    this.clock = clock;
    this.approvals = approvals;
    this.decidedDays = decidedDays;
  }

  /** Every day of a period, in order; by default the month from today. */
  public List<Day> days(@Nullable LocalDate from, @Nullable LocalDate through) {
    LocalDate first = from != null ? from : calendar.dateOf(clock.instant());
    LocalDate last = through != null ? through : first.plusDays(PERIOD_DAYS_DEFAULT);
    if (last.isBefore(first) || last.isAfter(first.plusDays(PERIOD_DAYS_MAX))) {
      throw Refusal.invalid("through", "must be 0 to " + PERIOD_DAYS_MAX + " days after from.");
    }
    MarketSnapshot known = market.snapshot();
    return first.datesUntil(last.plusDays(1)).map(date -> day(known, date, null)).toList();
  }

  /**
   * Sets a day's closing time, or shuts the day.
   *
   * <p>Any day that is not yet collected can be shut, since a storm is not announced. Once its
   * cut-off has passed it takes two people to shut it or to open it again, or one could choose
   * whether its prices suit an order. So does a close after the exchange's own, which would let
   * orders in once prices are known. A closing time never moves to or from the past.
   */
  @Transactional
  public Day amend(Caller caller, LocalDate date, Request request) {
    LocalTime closesAt = closingTime(date, request);
    MarketDraft draft = drafted(date, closesAt);
    String summary;
    if (closesAt != null && closesAt.isAfter(NyseRules.closingTime(date))) {
      summary =
          "Move the close of %s to %s in New York, after the exchange's scheduled close"
              .formatted(date, closesAt);
    } else if (decidedDays.isPastCutOff(date)) {
      summary = "Amend %s, whose cut-off has passed. %s".formatted(date, describe(closesAt));
    } else {
      return day(save(caller, draft, date, closesAt), date, null);
    }
    return day(
        draft.base(),
        date,
        approvals.request(caller, this, new Change(date, closesAt), summary).id());
  }

  @Override
  public String kind() {
    return "later-close";
  }

  @Override
  public Class<Change> type() {
    return Change.class;
  }

  @Override
  public void apply(Change change, Caller approver) {
    save(approver, drafted(change.date(), change.closesAt()), change.date(), change.closesAt());
  }

  private MarketDraft drafted(LocalDate date, @Nullable LocalTime closesAt) {
    MarketDraft draft = market.draft();
    if (draft.base().lastDate().filter(last -> !date.isAfter(last)).isPresent()) {
      throw Refusal.conflict("already-collected", "Days up to the last collected one are settled.");
    }
    draft.amend(new Amendment(date, Optional.ofNullable(closesAt)));
    // A shut day keeps its usual hour, or shutting and reopening it would move a past cut-off.
    Predicate<MarketSnapshot> hasClosed =
        known -> !calendar.closeOf(known, date).isAfter(clock.instant());
    if (closesAt != null && (hasClosed.test(draft.base()) || hasClosed.test(draft.preview()))) {
      throw Refusal.conflict("cut-off-passed", "A closing time cannot move to or from the past.");
    }
    return draft;
  }

  private MarketSnapshot save(
      Caller caller, MarketDraft draft, LocalDate date, @Nullable LocalTime closesAt) {

    MarketSnapshot saved = market.save(draft, "calendar of " + date);
    audit.record(caller, "calendar.amended", date.toString(), describe(closesAt));
    alerts.clear(PriceAlert.CLOSES_LATE, date.toString());
    return saved;
  }

  private static String describe(@Nullable LocalTime closesAt) {
    return closesAt == null ? "No trading" : "Closes at " + closesAt + " in New York";
  }

  private static @Nullable LocalTime closingTime(LocalDate date, Request request) {
    String text = request.closesAt();
    if (text == null) {
      return Fields.required("open", request.open()) ? NyseRules.closingTime(date) : null;
    }
    if (Boolean.FALSE.equals(request.open())) {
      throw Refusal.invalid("closesAt", "must be left out for a day without trading.");
    }
    if (!text.matches("([01][0-9]|2[0-3]):[0-5][0-9]")) {
      throw Refusal.invalid("closesAt", "must be a time in New York, such as 13:00.");
    }
    LocalTime time = LocalTime.parse(text);
    if (time.isAfter(NyseRules.FULL_DAY)) {
      throw Refusal.invalid(
          "closesAt",
          "must not be after " + NyseRules.FULL_DAY + ", when the closes become known.");
    }
    return time;
  }

  private Day day(MarketSnapshot known, LocalDate date, @Nullable String approvalId) {
    Instant closesAt = calendar.isTradingDay(known, date) ? calendar.closeOf(known, date) : null;
    return new Day(date, closesAt, known.amendment(date).isPresent(), approvalId);
  }
}
