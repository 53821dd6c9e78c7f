package dev.mlv.simulation;

import static java.math.BigDecimal.ZERO;
import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Account;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.assertj.core.data.Offset;
import tools.jackson.databind.JsonNode;

/** What must be true of capital moves and distributions. Amounts are in coins. */
final class ReturnRules {
  private static final BigDecimal HOLDERS = new BigDecimal("0.7");
  private static final BigDecimal OPERATOR = new BigDecimal("0.1");
  private static final Offset<BigDecimal> ROUNDING = within(new BigDecimal("1e-12"));

  private final World world;

  /** What is not return: each change in the surplus by capital, and each amount shared and kept. */
  private final NavigableMap<LocalDate, BigDecimal> notReturnFrom = new TreeMap<>();

  private final NavigableMap<LocalDate, BigDecimal> shared = new TreeMap<>();

  /** What each period has earned and not been paid, by the rebalancing date that ended it. */
  private final NavigableMap<LocalDate, BigDecimal> unpaid = new TreeMap<>();

  private final Set<LocalDate> reported = new HashSet<>();

  ReturnRules(World world) {
    this.world = world;
  }

  void capitalAdded(Books.Booking booking) {
    assertThat(booking.at()).isAfter(world.open.remove(booking.reference()).at());
    Pool before = Pool.at(world, booking.at());
    leaveOut(before.date(), before, before.after(world, booking));
    world.saw("capital added");
  }

  void capitalReleased(Books.Booking booking) {
    Pool before = Pool.at(world, booking.at());
    Pool after = before.after(world, booking);
    assertThat(world.isRebalancingDate(before.date())).isTrue();
    assertThat(after.collateral())
        .isGreaterThanOrEqualTo(after.owed().multiply(World.TARGET_COVER));
    // It leaves after that date's distribution.
    leaveOut(before.date().plusDays(1), before, after);
    world.saw("capital released");
  }

  void holdersPaid(Books.Booking booking) {
    Pool pool = Pool.at(world, booking.at());
    BigDecimal collateral = pool.collateral().divide(pool.price(), DECIMAL128);
    endPeriodsBefore(pool.date());
    endPeriod(pool.date(), unshared(pool.date(), collateral, pool.supply()));
    Map<String, BigDecimal> due = new HashMap<>();
    BigDecimal amount = payOldestFirst(toShare(pool.date(), collateral, pool.supply()), due);

    assertThat(world.isRebalancingDate(pool.date())).isTrue();
    assertThat(booking.newCoins()).isCloseTo(amount.multiply(HOLDERS), ROUNDING);
    due.forEach(
        (owner, coins) ->
            assertThat(booking.into(Books.in("client", owner)).getOrDefault("MLV", ZERO))
                .isCloseTo(coins, ROUNDING));
    assertThat(shared.put(pool.date(), amount)).isNull();
    BigDecimal kept = amount.subtract(amount.multiply(HOLDERS.add(OPERATOR)));
    notReturnFrom.merge(pool.date().plusDays(1), kept, BigDecimal::add);
    world.saw("holders paid");
  }

  void operatorPaid(Books.Booking booking) {
    Pool after = Pool.at(world, booking.at()).after(world, booking);
    assertThat(booking.into(Books.in("client", Account.OPERATOR)).get("MLV"))
        .isCloseTo(shared.get(after.date()).multiply(OPERATOR), ROUNDING);
    assertThat(after.collateral())
        .isGreaterThanOrEqualTo(after.owed().multiply(World.TARGET_COVER));
  }

  /** Every rebalancing date has a record, and one that paid nothing had nothing to pay. */
  void checkRecords() {
    if (world.exchange.baseDate().plusWeeks(reported.size()).isAfter(world.completed)) {
      return;
    }
    endPeriodsBefore(LocalDate.MAX);
    for (JsonNode record : records()) {
      LocalDate date = LocalDate.parse(record.path("date").asString());
      if (reported.add(date)) {
        String outcome = record.path("outcome").asString();
        BigDecimal due = toShare(date, amount(record, "collateral"), amount(record, "supply"));
        if (outcome.equals("unpriced")) {
          assertThat(world.exchange.on(date).halted()).isNotEmpty();
        } else if (outcome.equals("no-holders")) {
          assertThat(coinMicroseconds(date)).isEmpty();
        } else {
          assertThat(shared.getOrDefault(date, ZERO)).isCloseTo(due, ROUNDING);
        }
        assertThat(amount(record, "shared")).isCloseTo(shared.getOrDefault(date, ZERO), ROUNDING);
        world.saw("distribution: " + outcome);
      }
    }
    assertThat(world.exchange.baseDate().plusWeeks(reported.size())).isAfter(world.completed);
  }

  /** D = max(0, min(U, (A / target − S) / (1 − the portfolio's share))). */
  private BigDecimal toShare(LocalDate date, BigDecimal collateral, BigDecimal supply) {
    BigDecimal unshared = unshared(date, collateral, supply);
    BigDecimal room = collateral.divide(World.TARGET_COVER, DECIMAL128).subtract(supply);
    return unshared.min(room.divide(HOLDERS.add(OPERATOR), DECIMAL128)).max(ZERO);
  }

  private BigDecimal unshared(LocalDate date, BigDecimal collateral, BigDecimal supply) {
    return notReturnFrom.headMap(date, true).values().stream()
        .reduce(collateral.subtract(supply), BigDecimal::subtract);
  }

  /** A date that paid nothing left no entry in the ledger, so its figures come from its record. */
  private void endPeriodsBefore(LocalDate limit) {
    for (JsonNode record : records()) {
      LocalDate date = LocalDate.parse(record.path("date").asString());
      if (date.isBefore(limit)
          && !unpaid.containsKey(date)
          && !record.path("outcome").asString().equals("unpriced")) {
        endPeriod(date, unshared(date, amount(record, "collateral"), amount(record, "supply")));
        if (record.path("outcome").asString().equals("no-holders")) {
          unpaid.replaceAll((end, coins) -> ZERO);
        }
      }
    }
  }

  /** A gain is the new period's, and a loss comes off the newest periods. */
  private void endPeriod(LocalDate date, BigDecimal unshared) {
    BigDecimal change = unpaid.values().stream().reduce(unshared.max(ZERO), BigDecimal::subtract);
    unpaid.put(date, ZERO);
    for (Map.Entry<LocalDate, BigDecimal> period : unpaid.descendingMap().entrySet()) {
      BigDecimal left = period.getValue().add(change);
      period.setValue(left.max(ZERO));
      change = left.min(ZERO);
    }
  }

  /** Adds each holder's coins to {@code due}, and returns how much of the amount found holders. */
  private BigDecimal payOldestFirst(BigDecimal amount, Map<String, BigDecimal> due) {
    BigDecimal left = amount;
    BigDecimal ownerless = ZERO;
    for (Map.Entry<LocalDate, BigDecimal> period : unpaid.entrySet()) {
      if (period.getValue().compareTo(ROUNDING.value) < 0
          && !period.getKey().equals(unpaid.lastKey())) {
        continue;
      }
      BigDecimal claim = period.getValue().add(ownerless);
      Map<String, BigDecimal> weights = coinMicroseconds(period.getKey());
      BigDecimal total = weights.values().stream().reduce(ZERO, BigDecimal::add);
      BigDecimal paid = weights.isEmpty() ? ZERO : claim.min(left);
      weights.forEach(
          (owner, weight) ->
              due.merge(
                  owner,
                  paid.multiply(HOLDERS).multiply(weight).divide(total, DECIMAL128),
                  BigDecimal::add));
      ownerless = weights.isEmpty() ? claim : ZERO;
      period.setValue(claim.subtract(paid).subtract(ownerless));
      left = left.subtract(paid);
      if (paid.signum() > 0 && !period.getKey().equals(unpaid.lastKey())) {
        world.saw("an earlier period paid");
      }
    }
    return amount.subtract(left);
  }

  private Map<String, BigDecimal> coinMicroseconds(LocalDate periodEnd) {
    LocalDate start = unpaid.lowerKey(periodEnd);
    return world.books.coinMicroseconds(
        start == null ? Instant.EPOCH : world.cutOff(start), world.cutOff(periodEnd));
  }

  /** Oldest first. */
  private List<JsonNode> records() {
    List<JsonNode> records = new ArrayList<>();
    world
        .service
        .admin()
        .get("/v1/distributions")
        .json()
        .path("items")
        .forEach(record -> records.add(0, record));
    return records;
  }

  private void leaveOut(LocalDate from, Pool before, Pool after) {
    BigDecimal change = after.surplus().subtract(before.surplus());
    notReturnFrom.merge(from, change.divide(before.price(), DECIMAL128), BigDecimal::add);
  }

  private static BigDecimal amount(JsonNode record, String field) {
    return new BigDecimal(record.path(field).asString());
  }
}
