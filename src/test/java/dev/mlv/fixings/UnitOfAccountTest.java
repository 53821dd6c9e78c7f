package dev.mlv.fixings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitOfAccountTest {
  @AutoClose private static final IndexService INDEX = new IndexService();

  private final Api client = INDEX.service.client("alice");

  /** From the base date, 10 April, to 13 April, with a split on the 12th. It is now the 15th. */
  @BeforeAll
  static void fixFourDays() {
    INDEX.replay.split(INDEX.date(2), "S3", 4, 1).close(INDEX.date(3), "S1", 12.5);
    IntStream.range(0, 3).forEach(unused -> INDEX.fixNext());
    INDEX.service.clock().advance(Duration.ofDays(2));
  }

  @Test
  void basketsRealReturnIsZeroOnTheDayOfASplit() {
    var weights = INDEX.fixings().on(INDEX.date(-1)).orElseThrow().weights();
    double sum = 0;
    for (var member : weights.entrySet()) {
      Reply row = client.get("/v1/mlv/real-values/" + member.getKey() + "?to=2020-04-12&limit=1");
      double realReturn = row.decimal("/items/0/realReturn").doubleValue();
      assertThat(Math.abs(realReturn)).isBetween(1e-7, 0.2);
      sum += member.getValue() * realReturn;
    }
    assertThat(sum).isCloseTo(0, within(1e-11));
  }

  @Test
  void realValueIsThePriceOverTheCoins() {
    Reply rows = client.get("/v1/mlv/real-values/s1");

    assertThat(rows.each("date")).hasSize(4).startsWith("2020-04-13");
    assertThat(rows.decimal("/items/0/realValue").doubleValue())
        .isCloseTo(12.5 / price().doubleValue(), within(1e-12));
    assertThat(client.get("/v1/mlv/real-values/USD?format=csv").ok().body())
        .startsWith("date,price,priceKind,realValue,realReturn\n")
        .endsWith("\n2020-04-10,1,own,1,\n");
    client.get("/v1/mlv/real-values/NOPE").refused(404, "not-found");
  }

  @Test
  void convertsEitherWayAtTheLastFixingOnOrBeforeTheDate() {
    Reply coins = client.get("/v1/mlv/convert?amount=8&from=S1&to=MLV&date=2020-04-14").ok();
    Reply dollars = client.get("/v1/mlv/convert?amount=1000&from=mlv&to=usd").ok();
    Reply atBase = client.get("/v1/mlv/convert?amount=7.25&from=USD&to=MLV&date=2020-04-10").ok();

    assertThat(coins.text("/date")).isEqualTo("2020-04-13");
    assertThat(coins.decimal("/result"))
        .isEqualTo(new BigDecimal(100).divide(price(), 18, RoundingMode.DOWN));
    assertThat(dollars.decimal("/result"))
        .isEqualTo(price().movePointRight(3).setScale(2, RoundingMode.DOWN));
    assertThat(atBase.decimal("/result")).isEqualByComparingTo("7.25");
  }

  @ParameterizedTest
  @CsvSource({
    "from=S1&to=MLV, 400, amount",
    "amount=-1&from=S1&to=MLV, 400, amount",
    "amount=1&to=MLV, 400, from",
    "amount=1&from=MLV&to=NOPE, 422, to",
    "amount=1&from=S1&to=MLV&date=2020-04-09, 422, date",
    "amount=1&from=S1&to=MLV&date=2020-04-16, 422, date"
  })
  void refusesAConversionByField(String query, int status, String field) {
    assertThat(client.get("/v1/mlv/convert?" + query).expect(status).text("/field"))
        .isEqualTo(field);
  }

  private static BigDecimal price() {
    return INDEX.fixings().requireLatest().price();
  }
}
