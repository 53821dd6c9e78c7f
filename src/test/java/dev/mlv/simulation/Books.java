package dev.mlv.simulation;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The simulation's own copy of the ledger, added up from raw postings with none of its code. */
final class Books {
  /** Stands for every receivable. */
  static final String DUE = "USD due";

  static final Predicate<Place> POOL = place -> Set.of("basket", "dividend").contains(place.book());

  record Place(String book, String owner, String purpose, String asset) {
    boolean isInside() {
      return !Set.of("custody", "market", "issued").contains(book);
    }
  }

  record Booking(
      long id,
      String kind,
      String reference,
      Instant at,
      LocalDate settlesOn,
      Map<Place, BigDecimal> lines) {
    /** The net change of each asset in the chosen places. */
    SortedMap<String, BigDecimal> into(Predicate<Place> chosen) {
      return byAsset(lines, chosen);
    }

    BigDecimal newCoins() {
      return into(Place::isInside).getOrDefault("MLV", ZERO);
    }
  }

  private final JdbcClient jdbc;
  private final Map<String, String> symbols = new HashMap<>();
  private final Map<Place, BigDecimal> balances = new HashMap<>();
  private final List<Booking> applied = new ArrayList<>();

  Books(JdbcClient jdbc) {
    this.jdbc = jdbc;
    jdbc.sql("select * from instruments")
        .query(
            row -> {
              symbols.put("#" + row.getInt("id"), row.getString("symbol"));
            });
  }

  static Predicate<Place> in(String book, String owner) {
    return place -> place.book().equals(book) && place.owner().equals(owner);
  }

  /** The entries that have not been applied here yet, in the order in which they were made. */
  List<Booking> unread() {
    Map<Long, Booking> found = new LinkedHashMap<>();
    long last = applied.isEmpty() ? 0 : applied.get(applied.size() - 1).id();
    jdbc.sql(
            """
            select * from ledger_entry e join ledger_posting p on p.entry = e.id
            where e.id > ? and p.entry > ? order by e.id
            """)
        .params(last, last)
        .query(
            row -> {
              var booking =
                  new Booking(
                      row.getLong("id"),
                      row.getString("kind"),
                      row.getString("reference"),
                      Sql.instant(row, "at"),
                      Sql.date(row, "settles_on"),
                      new HashMap<>());
              found
                  .computeIfAbsent(booking.id(), id -> booking)
                  .lines()
                  .merge(place(row), row.getBigDecimal("amount"), BigDecimal::add);
            });
    return List.copyOf(found.values());
  }

  void apply(Booking booking) {
    assertThat(booking.into(place -> true)).as("what %s leaves over", booking).isEmpty();
    booking.lines().forEach((place, amount) -> add(balances, place, amount));
    for (Place place : booking.lines().keySet()) {
      // The entry after a reverse split makes up what a book had passed on in the old shares.
      if (place.isInside() && !booking.kind().equals("split")) {
        assertThat(balances.getOrDefault(place, ZERO)).as("%s", place).isNotNegative();
      }
    }
    applied.add(booking);
  }

  /** Takes in entries that must together have changed no balance. */
  void applyAsCancelling(List<Booking> bookings) {
    Map<Place, BigDecimal> net = new HashMap<>();
    bookings.forEach(
        booking -> booking.lines().forEach((place, amount) -> add(net, place, amount)));
    assertThat(net)
        .as("what is left of %s", bookings.stream().map(Booking::kind).toList())
        .isEmpty();
    applied.addAll(bookings);
  }

  /** The balances that the service reads are the sums of the postings, and they add up. */
  void checkStoredBalances() {
    Map<Place, BigDecimal> stored = new HashMap<>();
    jdbc.sql("select * from ledger_balance")
        .query(
            row -> {
              add(stored, place(row), row.getBigDecimal("amount"));
            });
    assertThat(stored).isEqualTo(balances);
    stored.forEach(
        (place, amount) ->
            assertThat(place.isInside() && amount.signum() < 0)
                .as("%s is overdrawn", place)
                .isFalse());
    assertThat(byAsset(stored, place -> true)).as("the sum of each asset").isEmpty();
    assertThat(byAsset(stored, place -> place.book().equals("issued")).getOrDefault("MLV", ZERO))
        .as("minus the supply")
        .isEqualByComparingTo(supply().negate());
  }

  SortedMap<String, BigDecimal> holdings(Predicate<Place> chosen) {
    return byAsset(balances, chosen);
  }

  BigDecimal spendable(String account, String asset) {
    return balances.getOrDefault(new Place("client", account, "", asset), ZERO);
  }

  BigDecimal supply() {
    return holdings(place -> place.asset().equals("MLV") && place.isInside())
        .getOrDefault("MLV", ZERO);
  }

  /** The dollars that have really arrived by the end of the day, whoever's they are. */
  BigDecimal settledDollars(LocalDate date) {
    return applied.stream()
        .filter(
            booking ->
                booking.settlesOn() == null
                    ? booking.at().isBefore(Exchange.startOf(date.plusDays(1)))
                    : !booking.settlesOn().isAfter(date))
        .map(
            booking ->
                booking
                    .into(place -> place.isInside() || place.purpose().equals("suspense"))
                    .getOrDefault("USD", ZERO))
        .reduce(ZERO, BigDecimal::add);
  }

  List<String> purposes(String book) {
    return balances.keySet().stream()
        .filter(p -> p.book().equals(book))
        .map(Place::purpose)
        .toList();
  }

  /** Who held the asset, by the entries that took effect before the instant. */
  Map<Place, BigDecimal> holdersBefore(String asset, Instant then) {
    Map<Place, BigDecimal> holders = new HashMap<>();
    for (Booking booking : applied) {
      if (booking.at().isBefore(then)) {
        booking.lines().entrySet().stream()
            .filter(line -> line.getKey().isInside() && line.getKey().asset().equals(asset))
            .forEach(line -> add(holders, line.getKey(), line.getValue()));
      }
    }
    return holders;
  }

  /** Each posting counts from its own time, or from the period's start, to the period's end. */
  Map<String, BigDecimal> coinMicroseconds(Instant from, Instant to) {
    Map<String, BigDecimal> owners = new HashMap<>();
    for (Booking booking : applied) {
      Instant start = booking.at().isAfter(from) ? booking.at() : from;
      var held = BigDecimal.valueOf(Math.max(0, ChronoUnit.MICROS.between(start, to)));
      booking.lines().entrySet().stream()
          .filter(line -> line.getKey().isInside() && line.getKey().asset().equals("MLV"))
          .forEach(line -> add(owners, line.getKey().owner(), line.getValue().multiply(held)));
    }
    return owners;
  }

  /** Keeps one spelling of each amount and no zeros, so that maps compare with equals. */
  static <K> void add(Map<K, BigDecimal> sums, K key, BigDecimal amount) {
    BigDecimal sum = sums.getOrDefault(key, ZERO).add(amount).stripTrailingZeros();
    if (sum.signum() == 0) {
      sums.remove(key);
    } else {
      sums.put(key, sum);
    }
  }

  private static SortedMap<String, BigDecimal> byAsset(
      Map<Place, BigDecimal> amounts, Predicate<Place> chosen) {
    SortedMap<String, BigDecimal> sums = new TreeMap<>();
    amounts.forEach(
        (place, amount) -> {
          if (chosen.test(place)) {
            add(sums, place.asset(), amount);
          }
        });
    return sums;
  }

  private Place place(ResultSet row) throws SQLException {
    String code = row.getString("asset");
    return new Place(
        row.getString("book"),
        row.getString("owner"),
        row.getString("purpose"),
        code.contains("@") ? DUE : symbols.getOrDefault(code, code));
  }
}
