package dev.mlv.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * A client deals in yen, and at each observation of a price knows which way the yen goes from there
 * against the other currencies. It adds a mint if the yen will fall, and else cancels all that it
 * can.
 *
 * <p>An order's gain is what it got less what it gave, at the valuation after the one that priced
 * it. To show that a gain would be seen, a second client has the same knowledge just before the
 * cut-off, which nobody can.
 */
class EarlyKnowledgeTest {

  private static final int DAYS = 50;
  private static final int YEN = 1_000_000;
  private static final ZoneId FRANKFURT = ZoneId.of("Europe/Berlin");
  private static final List<String> OTHERS = List.of("EUR", "GBP", "CHF", "CAD");

  @AutoClose
  private final TestCoin coin =
      TestCoin.world(
          Budgets.WORLD,
          launcher -> launcher.set("mlv.issuance.fee", 0).set("mlv.portfolio.strategy", "basket"));

  private final TestService service = coin.service();
  private final PriceHistory history = coin.history();

  @Test
  void aClientWhoKnowsEachPriceAsItIsObservedGainsNothing() {
    var informed = service.client("informed");
    var clairvoyant = service.client("clairvoyant");
    coin.addCapital(200_000);
    Stream.of(informed, clairvoyant)
        .forEach(client -> coin.deposit(client.id(), "JPY", 3L * DAYS * YEN));
    coin.runDay();

    for (int day = 0; day < DAYS; day++) {
      LocalDate date = coin.nextDate();
      service.clock().set(inFrankfurt(date, 9, 0));
      Stream.of(informed, clairvoyant).forEach(this::mint);
      service.clock().set(inFrankfurt(date, 13, 59));
      act(clairvoyant, date);
      service.clock().set(inFrankfurt(date, 14, 10));
      act(informed, date);
      service.clock().set(coin.bean(TradingCalendar.class).closeOf(date));
      act(informed, date);
      coin.runDay();
    }
    coin.runDays(3);

    assertThat(standardErrorsGained(clairvoyant)).isGreaterThan(3);
    assertThat(standardErrorsGained(informed)).isBetween(-2.0, 2.0);
  }

  private void act(Api client, LocalDate date) {
    if (OTHERS.stream().mapToDouble(symbol -> nextReturn(symbol, date)).average().orElseThrow()
        > nextReturn("JPY", date)) {
      mint(client);
    } else {
      client
          .get("/v1/mints?status=pending")
          .each("id")
          .forEach(id -> client.post("/v1/mints/" + id + "/cancel"));
    }
  }

  private void mint(Api client) {
    client.post("/v1/mints", TestCoin.offer("JPY", YEN)).expect(202);
  }

  /** The mean of the client's gains by valuation, over its standard error. */
  private double standardErrorsGained(Api client) {
    Map<LocalDate, Double> gains = new HashMap<>();
    for (JsonNode mint : client.get("/v1/mints?status=settled&limit=500").json().path("items")) {
      LocalDate date = LocalDate.parse(mint.path("date").asString());
      int next = history.dayOnOrBefore(date) + 1;
      double price =
          service
              .anyone()
              .get("/v1/mlv/fixings/" + history.dates().get(next))
              .decimal("/price")
              .doubleValue();
      gains.merge(
          date,
          Double.parseDouble(mint.path("coins").asString()) * price
              - YEN * history.close(next, history.asset("JPY")),
          Double::sum);
    }
    assertThat(gains).hasSizeGreaterThan(DAYS / 3);
    double mean = gains.values().stream().mapToDouble(gain -> gain).average().orElseThrow();
    double squares =
        gains.values().stream().mapToDouble(gain -> (gain - mean) * (gain - mean)).sum();
    System.out.printf(
        "%s gained $%.2f a valuation, over %d%n", client.caller().name(), mean, gains.size());
    return mean / Math.sqrt(squares / (gains.size() - 1) / gains.size());
  }

  private double nextReturn(String symbol, LocalDate date) {
    int day = history.dayOnOrBefore(date);
    return history.close(day + 1, history.asset(symbol))
        / history.close(day, history.asset(symbol));
  }

  private static Instant inFrankfurt(LocalDate date, int hour, int minute) {
    return date.atTime(hour, minute).atZone(FRANKFURT).toInstant();
  }
}
