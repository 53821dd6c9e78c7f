package dev.mlv.accounting;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.reserves.Reserves;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Reads the books. Dates are as typed. One on which no trading day ended stands for the last that
 * ended before it, and each report names the dates that it covers.
 */
@Service
public class Reports {
  private static final int PERIOD_YEARS_MAX = 10;

  private record Period(LocalDate from, LocalDate to) {}

  private final JournalStore store;
  private final Reserves reserves;

  Reports(JournalStore store, Reserves reserves) {
    this.store = store;
    this.reserves = reserves;
  }

  /** Whether a trading day is in the books yet. Until then every report is refused. */
  public boolean hasDays() {
    return store.first().isPresent();
  }

  /** By default that of the last day. */
  public TrialBalance trialBalance(@Nullable String date) {
    LocalDate day = endOf(Fields.optionalDate("date", date)).date();
    return TrialBalance.of(store.balances(day), reserves.on(day).orElseThrow().summary());
  }

  /** Both dates are included. By default it starts with the month of its last day. */
  public JournalReport journal(@Nullable String from, @Nullable String to) {
    Period period = period(from, to, last -> last.withDayOfMonth(1));
    return new JournalReport(
        period.from(),
        period.to(),
        store.lines(period.from(), period.to()).stream().map(JournalReport.Line::of).toList());
  }

  /** Both dates are included. By default it covers twelve months. */
  public Income income(@Nullable String from, @Nullable String to) {
    Period period = period(from, to, last -> last.withDayOfMonth(1).minusMonths(11));
    return Income.of(period.from(), period.to(), store.lines(period.from(), period.to()));
  }

  /** From the end of one day to the end of the other. By default, from the last month's end. */
  public Attribution attribution(@Nullable String from, @Nullable String to) {
    Period period =
        period(
            from,
            to,
            last -> last.withDayOfMonth(1).minusDays(1),
            first -> first.opening() ? first.date() : first.date().minusDays(1));
    JournalDay before = store.onOrBefore(period.from()).orElse(JournalDay.empty(period.from()));
    JournalDay after = endOf(period.to());
    return Attribution.of(before, after, store.causes(before.date(), after.date()));
  }

  private Period period(
      @Nullable String from, @Nullable String to, UnaryOperator<LocalDate> usualStart) {
    return period(from, to, usualStart, JournalDay::date);
  }

  /** The period asked for, cut to the days that are in the books. */
  private Period period(
      @Nullable String typedFrom,
      @Nullable String typedTo,
      UnaryOperator<LocalDate> usualStart,
      Function<JournalDay, LocalDate> earliestStart) {
    LocalDate from = Fields.optionalDate("from", typedFrom);
    LocalDate to = Fields.optionalDate("to", typedTo);
    if (from != null && to != null && from.isAfter(to)) {
      throw Refusal.invalid("from", "must not be after 'to'.");
    }
    LocalDate last = endOf(to).date();
    JournalDay first = first();
    if (from != null && first.opening() && from.isBefore(first.date())) {
      throw beforeOpening(first);
    }
    LocalDate start =
        Collections.max(
            List.of(from == null ? usualStart.apply(last) : from, earliestStart.apply(first)));
    if (start.plusYears(PERIOD_YEARS_MAX).isBefore(last)) {
      throw Refusal.invalid("from", "must be within " + PERIOD_YEARS_MAX + " years of 'to'.");
    }
    return new Period(start, Collections.max(List.of(start, last)));
  }

  private JournalDay endOf(@Nullable LocalDate date) {
    JournalDay first = first();
    return (date == null ? store.last() : store.onOrBefore(date))
        .orElseThrow(
            () ->
                first.opening()
                    ? beforeOpening(first)
                    : Refusal.notFound("trading day in the books before " + first.date()));
  }

  private JournalDay first() {
    return store.first().orElseThrow(() -> Refusal.notFound("trading day in the books yet"));
  }

  private static Refusal beforeOpening(JournalDay first) {
    return Refusal.conflict(
        "before-opening-balances",
        "The books open with the balances of %s, the first trading day after the upgrade. Earlier days have only their reserve reports."
            .formatted(first.date()));
  }
}
