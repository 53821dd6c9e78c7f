package dev.mlv.custody.cash;

import dev.mlv.access.Caller;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.custody.CustodyAlert;
import dev.mlv.custody.breaks.Break;
import dev.mlv.custody.breaks.Breaks;
import dev.mlv.custody.breaks.Difference;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Compares the latest statement of each bank and broker with the books as they stood on its date.
 */
@Service
public class CashReconciliation {
  /** An older statement is not compared, since that reads every entry made after it. */
  private static final int AGE_DAYS_MAX = 35;

  private final JdbcClient jdbc;
  private final StatementBalances statements;
  private final Breaks breaks;
  private final Settings settings;
  private final TradingCalendar calendar;
  private final Alerts alerts;
  private final Clock clock;

  CashReconciliation(
      JdbcClient jdbc,
      StatementBalances statements,
      Breaks breaks,
      Settings settings,
      TradingCalendar calendar,
      Alerts alerts,
      Clock clock) {
    this.jdbc = jdbc;
    this.statements = statements;
    this.breaks = breaks;
    this.settings = settings;
    this.calendar = calendar;
    this.alerts = alerts;
    this.clock = clock;
  }

  /** By account and currency. */
  public List<CashBalance> balances() {
    LocalDate today = calendar.dateOf(clock.instant());
    LocalDate oldest = today.minusDays(AGE_DAYS_MAX);
    LocalDate due = calendar.previous(calendar.previous(today));
    Map<CashBook.Place, StatementBalances.Stored> latest = statements.latest();
    LocalDate since =
        latest.values().stream()
            .map(StatementBalances.Stored::date)
            .filter(date -> !date.isBefore(oldest))
            .min(Comparator.naturalOrder())
            .orElse(today);
    CashBook book = CashBook.read(jdbc, settings.get(CashSettings.ACCOUNTS), since);

    SortedSet<CashBook.Place> places = new TreeSet<>(book.places());
    places.addAll(latest.keySet());
    List<CashBalance> balances = new ArrayList<>();
    for (CashBook.Place place : places) {
      StatementBalances.Stored last = latest.get(place);
      CashBalance.Closing closing =
          last == null
              ? null
              : new CashBalance.Closing(
                  last.date(),
                  last.amount(),
                  last.date().isBefore(oldest) ? null : book.settled(place, last.date()),
                  last.uploadedBy());
      BigDecimal expected = book.settled(place, today);
      boolean inUse = expected.signum() != 0 || (last != null && last.amount().signum() != 0);
      boolean overdue = inUse && (last == null || last.date().isBefore(due));
      balances.add(
          new CashBalance(
              place.account(),
              place.currency(),
              expected,
              book.unsettled(place, today),
              closing,
              overdue));
    }
    return balances;
  }

  /** Brings the breaks up to date, as after a new statement or an entry with a past value date. */
  @Transactional
  public List<CashBalance> reconcile(Caller caller) {
    breaks.lock();
    List<CashBalance> balances = balances();
    byAccount(balances).forEach((account, held) -> compare(caller, account, held));
    return balances;
  }

  /**
   * Reconciles, and raises an alert for each account whose statement is overdue.
   *
   * @param moneyIsReal if not, an account that has never had a statement needs none
   */
  @Transactional
  public void check(boolean moneyIsReal) {
    byAccount(reconcile(Caller.SYSTEM))
        .forEach(
            (account, held) -> {
              String overdue =
                  held.stream()
                      .filter(CashBalance::overdue)
                      .map(CashReconciliation::describeAge)
                      .collect(Collectors.joining(", "));
              if (!overdue.isEmpty()
                  && (moneyIsReal
                      || held.stream().anyMatch(balance -> balance.statement() != null))) {
                alerts.raise(
                    CustodyAlert.STATEMENT_OVERDUE,
                    account,
                    "There is no recent statement from %s for %s.".formatted(account, overdue));
              }
            });
  }

  private void compare(Caller caller, String account, List<CashBalance> held) {
    Set<String> compared = new HashSet<>();
    List<Difference> differences = new ArrayList<>();
    for (CashBalance balance : held) {
      CashBalance.Closing closing = balance.statement();
      if (closing != null && closing.books() != null) {
        String code = balance.currency().code();
        compared.add(code);
        if (closing.books().compareTo(closing.balance()) != 0) {
          differences.add(
              new Difference(
                  balance.currency(), code, closing.date(), closing.books(), closing.balance()));
        }
      }
    }
    breaks.update(caller, Break.Kind.CASH, account, differences, compared::contains);
    if (held.stream().noneMatch(CashBalance::overdue)) {
      alerts.clear(CustodyAlert.STATEMENT_OVERDUE, account);
    }
  }

  /** An account that has been emptied is there too, so that its alert clears. */
  private Map<String, List<CashBalance>> byAccount(List<CashBalance> balances) {
    Map<String, List<CashBalance>> byAccount =
        new TreeMap<>(balances.stream().collect(Collectors.groupingBy(CashBalance::cashAccount)));
    settings
        .get(CashSettings.ACCOUNTS)
        .names()
        .forEach(name -> byAccount.putIfAbsent(name, List.of()));
    return byAccount;
  }

  private static String describeAge(CashBalance balance) {
    CashBalance.Closing last = balance.statement();
    return balance.currency()
        + (last == null ? " (none yet)" : " (the last is of " + last.date() + ")");
  }
}
