package dev.mlv.universe;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.market.AssetClass;
import dev.mlv.market.InputFile;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.ReadOptions;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketFields;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Who is in the universe, and from when. A change takes effect on the next day to be collected,
 * unless {@code from} says otherwise. The coin's price is chained from returns, so it does not
 * jump.
 */
@Service
public class Members {
  /** An instrument on one day, with its mark if it has ever had a price. */
  public record Instrument(
      InstrumentId instrumentId,
      String symbol,
      @JsonProperty("class") AssetClass assetClass,
      String currency,
      @Nullable String exchange,
      boolean member,
      boolean confirmed,
      @Nullable BigDecimal price,
      Mark.@Nullable Kind priceKind) {}

  /**
   * How the universe of {@code from} differs from what it would have been.
   *
   * @param unpriced the members that have no close yet, and so no weight
   * @param approvalId the request that the change waits for, if its day's cut-off has passed
   */
  public record Outcome(
      boolean dryRun,
      LocalDate from,
      int members,
      List<String> added,
      List<String> retired,
      List<String> unpriced,
      @Nullable String approvalId) {
    Outcome awaiting(String approval) {
      return new Outcome(dryRun, from, members, added, retired, unpriced, approval);
    }
  }

  private final MarketData market;
  private final TradingCalendar calendar;
  private final Audit audit;
  private final Clock clock;
  private final LateMembershipChanges lateChanges;
  private final DecidedDays decidedDays;
  private final BudgetedClasses budgets;

  Members(
      MarketData market,
      TradingCalendar calendar,
      Audit audit,
      Clock clock,
      LateMembershipChanges lateChanges,
      DecidedDays decidedDays,
      BudgetedClasses budgets) {
    this.market = market;
    this.calendar = calendar;
    this.audit = audit;
    this.clock = clock;
    this.lateChanges = lateChanges;
    this.decidedDays = decidedDays;
    this.budgets = budgets;
  }

  /** A symbol that its instrument has given up names a new one. */
  @Transactional
  public Outcome add(Caller caller, @Nullable List<String> symbols, @Nullable LocalDate from) {
    List<String> wanted = MarketFields.symbols("symbols", symbols);
    return change(
        caller,
        from,
        false,
        (draft, date) -> wanted.forEach(s -> draft.setMember(draft.claim(s, date), date, true)));
  }

  /** A retired stock is still priced, since the pool or a client may hold it. */
  @Transactional
  public Outcome retire(Caller caller, @Nullable List<String> symbols, @Nullable LocalDate from) {
    List<String> wanted = MarketFields.symbols("symbols", symbols);
    return change(
        caller,
        from,
        false,
        (draft, date) ->
            wanted.forEach(
                s ->
                    draft.setMember(
                        MarketFields.instrument("symbols", draft.base(), s, date), date, false)));
  }

  /** Makes a list the whole universe: symbols, each with an optional start and end date. */
  @Transactional
  public Outcome load(
      Caller caller,
      InputFile file,
      ReadOptions options,
      @Nullable LocalDate from,
      boolean dryRun) {
    return change(caller, from, dryRun, MemberList.read(file, options)::applyTo);
  }

  /** By symbol, on the last collected day unless a date is given. */
  public Page<Instrument> list(
      @Nullable LocalDate date,
      @Nullable Boolean member,
      @Nullable String search,
      PageRequest page) {
    MarketSnapshot known = market.snapshot();
    LocalDate day = date != null ? date : known.lastDate().orElseGet(() -> nextDay(known));
    String part = Objects.requireNonNullElse(search, "").strip().toUpperCase(Locale.ROOT);
    String after = Objects.requireNonNullElse(page.cursor(), "");
    List<Instrument> rows =
        IntStream.range(0, known.instruments().count())
            .mapToObj(instrument -> view(known, instrument, day))
            .filter(row -> row.symbol().compareTo(after) > 0 && row.symbol().contains(part))
            .filter(row -> member == null || member == row.member())
            .sorted(Comparator.comparing(Instrument::symbol))
            .limit(page.rows())
            .toList();
    return page.page(rows, Instrument::symbol);
  }

  private Outcome change(
      Caller caller,
      @Nullable LocalDate from,
      boolean dryRun,
      BiConsumer<MarketDraft, LocalDate> edit) {
    MarketDraft draft = market.draft();
    LocalDate date = from != null ? from : nextDay(draft.base());
    LocalDate last = draft.base().lastDate().orElse(date);
    if (date.isBefore(last)) {
      throw Refusal.invalid("from", "must not be before " + last + ", the last collected day.");
    }
    edit.accept(draft, date);
    budgets.requireMembersLeft(draft, date);
    Outcome outcome = compare(draft.base(), draft.preview(), date, dryRun);
    if (dryRun) {
      return outcome;
    }
    String detail = "Added " + outcome.added() + ", retired " + outcome.retired();
    if (decidedDays.anyReachedFrom(date)) {
      outcome = outcome.awaiting(lateChanges.holdBack(caller, draft, date, detail));
    } else {
      audit.record(caller, "members.changed", date.toString(), detail);
    }
    market.save(draft, "members from " + date);
    return outcome;
  }

  private LocalDate nextDay(MarketSnapshot known) {
    return known
        .lastDate()
        .map(calendar::next)
        .orElseGet(() -> calendar.firstCloseAfter(clock.instant()));
  }

  private static Outcome compare(
      MarketSnapshot before, MarketSnapshot after, LocalDate date, boolean dryRun) {
    List<String> added = new ArrayList<>();
    List<String> retired = new ArrayList<>();
    List<String> unpriced = new ArrayList<>();
    for (int i = 0; i < after.instruments().count(); i++) {
      Instrument now = view(after, i, date);
      boolean was = i < before.instruments().count() && before.instruments().isMember(i, date);
      if (now.member() != was) {
        (was ? retired : added).add(now.symbol());
      }
      if (now.member() && now.price() == null) {
        unpriced.add(now.symbol());
      }
    }
    return new Outcome(dryRun, date, after.members(date).size(), added, retired, unpriced, null);
  }

  private static Instrument view(MarketSnapshot known, int instrument, LocalDate date) {
    Optional<Mark> mark = known.mark(instrument, date);
    InstrumentTerms terms = known.instruments().terms(instrument);
    return new Instrument(
        new InstrumentId(instrument),
        known.instruments().label(instrument, date),
        terms.assetClass(),
        terms.currency(),
        terms.exchange(),
        known.instruments().isMember(instrument, date),
        known.isConfirmed(instrument),
        mark.map(Mark::price).orElse(null),
        mark.map(Mark::kind).orElse(null));
  }
}
