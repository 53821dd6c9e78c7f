package dev.mlv.custody.cash;

import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.database.Sql;
import dev.mlv.ledger.Book;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * What the books say that each bank and broker holds, on any day since some date. Cash that is ours
 * came from the outside world, so it is minus the balance of those books, counted by value date.
 */
final class CashBook {

  /** One currency at one bank or broker. */
  record Place(String account, Currency currency) implements Comparable<Place> {
    private static final Comparator<Place> ORDER =
        Comparator.comparing(Place::account).thenComparing(Place::currency);

    @Override
    public int compareTo(Place other) {
      return ORDER.compare(this, other);
    }
  }

  /** One statement, so that the balances and the later entries are of the same instant. */
  private static final String SELECT =
      """
      select book, purpose, asset, value_date, -sum(amount) as amount
      from (select book, purpose, asset, null::date as value_date, amount from ledger_balance
            where book in ('custody', 'market')
            union all
            select book, purpose, asset, coalesce(settles_on, (at at time zone :zone)::date), amount
            from ledger_entry e join ledger_posting p on p.entry = e.id
            where (settles_on > :since or settles_on is null and at >= :end)
              and book in ('custody', 'market')) t
      where asset ~ '^[A-Z]{3}$' and asset <> 'MLV' and (book, purpose) <> ('market', 'suspense')
      group by 1, 2, 3, 4
      """;

  private final Map<Place, BigDecimal> booked = new HashMap<>();
  private final Map<Place, NavigableMap<LocalDate, BigDecimal>> movements = new HashMap<>();

  private CashBook() {}

  static CashBook read(JdbcClient jdbc, CashAccounts accounts, LocalDate since) {
    CashBook cash = new CashBook();
    jdbc.sql(SELECT)
        .param("zone", TradingCalendar.ZONE.getId())
        .param("since", since)
        .param(
            "end", Sql.timestamp(since.plusDays(1).atStartOfDay(TradingCalendar.ZONE).toInstant()))
        .query(
            row -> {
              Currency currency = new Currency(row.getString("asset"));
              Book outside =
                  new Book(
                      Coded.parse(Book.Kind.class, row.getString("book")),
                      "",
                      row.getString("purpose"));
              cash.add(
                  new Place(accounts.behind(outside, currency), currency),
                  row.getObject("value_date", LocalDate.class),
                  row.getBigDecimal("amount"));
            });
    return cash;
  }

  /** Each that holds anything, or has since the first day. */
  Set<Place> places() {
    Set<Place> places = new HashSet<>(booked.keySet());
    places.addAll(movements.keySet());
    return places;
  }

  /** What should be there at the end of the day. */
  BigDecimal settled(Place place, LocalDate date) {
    return place
        .currency()
        .roundDown(booked.getOrDefault(place, BigDecimal.ZERO))
        .subtract(unsettled(place, date));
  }

  /** The net of what is booked, and arrives after that day. */
  BigDecimal unsettled(Place place, LocalDate date) {
    return place
        .currency()
        .roundDown(
            movements
                .getOrDefault(place, Collections.emptyNavigableMap())
                .tailMap(date, false)
                .values()
                .stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  private void add(Place place, @Nullable LocalDate valueDate, BigDecimal amount) {
    if (valueDate == null) {
      booked.merge(place, amount, BigDecimal::add);
    } else {
      movements
          .computeIfAbsent(place, unused -> new TreeMap<>())
          .merge(valueDate, amount, BigDecimal::add);
    }
  }
}
