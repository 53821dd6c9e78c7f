package dev.mlv.simulation;

import static java.math.BigDecimal.ZERO;
import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Account;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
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
    BigDecimal amount =
        toShare(pool.date(), pool.collateral().divide(pool.price(), DECIMAL128), pool.supply());
    Instant start = shared.isEmpty() ? Instant.EPOCH : world.cutOff(shared.lastKey());
    Map<String, BigDecimal> weights = world.books.coinMicroseconds(start, booking.at());
    BigDecimal total = weights.values().stream().reduce(ZERO, BigDecimal::add);

    assertThat(world.isRebalancingDate(pool.date())).isTrue();
    assertThat(booking.newCoins()).isCloseTo(amount.multiply(HOLDERS), ROUNDING);
    weights.forEach(
        (owner, weight) ->
            assertThat(booking.into(Books.in("client", owner)).getOrDefault("MLV", ZERO))
                .isCloseTo(
                    amount.multiply(HOLDERS).multiply(weight).divide(total, DECIMAL128), ROUNDING));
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
    for (JsonNode record : world.service.admin().get("/v1/distributions").json().path("items")) {
      LocalDate date = LocalDate.parse(record.path("date").asString());
      if (reported.add(date)) {
        String outcome = record.path("outcome").asString();
        BigDecimal due = toShare(date, amount(record, "collateral"), amount(record, "supply"));
        if (outcome.equals("unpriced")) {
          assertThat(world.exchange.on(date).halted()).isNotEmpty();
        } else if (outcome.equals("no-holders")) {
          assertThat(world.books.coinMicroseconds(Instant.EPOCH, world.cutOff(date))).isEmpty();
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
    BigDecimal unshared =
        notReturnFrom.headMap(date, true).values().stream()
            .reduce(collateral.subtract(supply), BigDecimal::subtract);
    BigDecimal room = collateral.divide(World.TARGET_COVER, DECIMAL128).subtract(supply);
    return unshared.min(room.divide(HOLDERS.add(OPERATOR), DECIMAL128)).max(ZERO);
  }

  private void leaveOut(LocalDate from, Pool before, Pool after) {
    BigDecimal change = after.surplus().subtract(before.surplus());
    notReturnFrom.merge(from, change.divide(before.price(), DECIMAL128), BigDecimal::add);
  }

  private static BigDecimal amount(JsonNode record, String field) {
    return new BigDecimal(record.path(field).asString());
  }
}
