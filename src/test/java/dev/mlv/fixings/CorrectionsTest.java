package dev.mlv.fixings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Role;
import dev.mlv.market.CorporateAction;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Equal weights do not depend on the prices, so the right price of the coin is known exactly. */
class CorrectionsTest {
  @AutoClose private static final IndexService INDEX = new IndexService();

  private final PublishedFixing start = INDEX.fixings().requireLatest();
  private final int startDay = INDEX.day();

  @BeforeAll
  static void weighEqually() {
    INDEX.service.set("index.anchor", "equal");
    INDEX.fixNext();
  }

  @AfterEach
  void everyFixingIsStillReproducible() {
    assertThat(INDEX.service.bean(FixingVerifier.class).verify().faults()).isEmpty();
  }

  @Test
  void correctedCloseLeavesItsFixingAloneAndIsGoneFromTheNext() {
    INDEX.replay.close(INDEX.date(1), "S1", 1.2 * INDEX.close(1, "S1"));
    PublishedFixing wrong = INDEX.fixNext();

    correct("S1");

    assertThat(INDEX.fixings().fix(wrong.date())).isEqualTo(wrong);
    assertThat(wrong.price().doubleValue()).isCloseTo(truth() * Math.pow(1.2, 0.05), within(1e-10));
    assertThat(INDEX.fixNext().price().doubleValue()).isCloseTo(truth(), within(1e-10));
  }

  @Test
  void closeThatComesAfterItsFixingCountsInTheNext() {
    INDEX.replay.omit(INDEX.date(1), "S2");
    INDEX.fixNext();

    correct("S2");

    assertThat(INDEX.fixNext().price().doubleValue()).isCloseTo(truth(), within(1e-10));
  }

  @Test
  void splitThatIsEnteredAfterADayWithoutItsCloseIsNoMove() {
    INDEX.replay.omit(INDEX.date(1), "S3").scale(INDEX.date(1), "S3", 0.25);
    INDEX.fixNext();

    INDEX.enterSplit("S3", INDEX.date(0));

    assertThat(INDEX.fixNext().price().doubleValue()).isCloseTo(truth(), within(1e-10));
  }

  @Test
  void splitThatWasTakenForAFallIsTakenOutOfThePriceOnceItIsEntered() {
    LocalDate exDate = INDEX.date(1);
    INDEX.replay.scale(exDate, "S5", 0.25);
    INDEX.fixNext();
    assertThat(INDEX.fixNext().price().doubleValue())
        .isCloseTo(truth() * Math.pow(0.25, 0.05), within(1e-10));

    INDEX.enterSplit("S5", exDate);

    PublishedFixing corrected = INDEX.fixNext();
    assertThat(corrected.price().doubleValue()).isCloseTo(truth(), within(1e-10));
    assertThat(corrected.summary().correction().doubleValue())
        .isCloseTo(0.05 * Math.log(4), within(1e-10));
    assertThat(INDEX.fixNext().price().doubleValue()).isCloseTo(truth(), within(1e-10));
  }

  @Test
  void spinOffWhoseChildIsPricedLateIsTakenOutThen() {
    INDEX
        .replay
        .action(
            new CorporateAction.SpinOff("S6", INDEX.date(1), "KID", BigDecimal.ONE, BigDecimal.ONE))
        .scale(INDEX.date(1), "S6", 0.5)
        .close(INDEX.date(2), "KID", INDEX.close(2, "S6") / 2);
    assertThat(INDEX.fixNext().price().doubleValue())
        .isCloseTo(truth() * Math.pow(0.5, 0.05), within(1e-10));

    assertThat(INDEX.fixNext().price().doubleValue()).isCloseTo(truth(), within(1e-10));
    assertThat(INDEX.fixNext().price().doubleValue()).isCloseTo(truth(), within(1e-10));
  }

  @Test
  void fairValueIsMarkedInWhatIsPublished() {
    INDEX.replay.omit(INDEX.date(1), "S4");
    INDEX.approve(
        "/v1/market/fair-values",
        Map.of(
            "symbol", "S4", "price", "40", "from", INDEX.date(1).toString(), "reason", "Halted"));

    INDEX.fixNext();

    var published = INDEX.service.anyone().get("/v1/mlv");
    assertThat(published.json().path("fairValues").toString()).isEqualTo("[\"S4\"]");
    assertThat(published.decimal("/missingWeight")).isZero();
    assertThat(INDEX.fixNext().price().doubleValue()).isCloseTo(truth(), within(1e-10));
  }

  @Test
  void retiringAndAddingMembersMovesThePriceOnlyByTheDaysReturns() {
    var admin = INDEX.service.admin();

    admin.post("/v1/market/members/retire", "{\"symbols\": [\"S19\"]}").ok();
    double without = Math.log(INDEX.fixNext().price().doubleValue() / start.price().doubleValue());
    admin.post("/v1/market/members/add", "{\"symbols\": [\"S19\"]}").ok();
    double both = Math.log(INDEX.fixNext().price().doubleValue() / start.price().doubleValue());

    assertThat(without).isCloseTo(meanReturn(19, startDay, startDay + 1), within(1e-10));
    assertThat(both - without).isCloseTo(meanReturn(20, startDay + 1, startDay + 2), within(1e-10));
  }

  private double truth() {
    return start.price().doubleValue() * Math.exp(meanReturn(20, startDay, INDEX.day()));
  }

  private static double meanReturn(int members, int from, int to) {
    return IntStream.range(0, members)
            .mapToDouble(a -> Math.log(INDEX.history.close(to, a) / INDEX.history.close(from, a)))
            .sum()
        / members;
  }

  /** Two sources report the true close of the day that was fixed last. */
  private static void correct(String symbol) {
    String close = BigDecimal.valueOf(INDEX.close(0, symbol)).toPlainString();
    var report = Map.of("date", INDEX.date(0).toString(), "closes", Map.of(symbol, close));
    for (String feed : List.of("first feed", "second feed")) {
      INDEX.service.user(feed, Role.PRICE_FEED).post("/v1/market/closes", report).ok();
    }
    var market = INDEX.service.bean(MarketData.class).snapshot();
    var mark = market.mark(market.find(symbol, INDEX.date(0)), INDEX.date(0)).orElseThrow();
    assertThat(mark.price().doubleValue()).isCloseTo(INDEX.close(0, symbol), within(1e-9));
  }
}
