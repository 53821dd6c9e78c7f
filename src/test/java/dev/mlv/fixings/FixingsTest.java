package dev.mlv.fixings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.NotReady;
import dev.mlv.index.Anchor;
import dev.mlv.index.IndexPath;
import dev.mlv.market.CorporateAction.Delisting;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.prices.DailyCloses;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FixingsTest {
  @AutoClose private final IndexService index = new IndexService();

  @Test
  void publishesWhatTheIndexCommandComputesThroughSplitsAndRenames() {
    index.replay.split(index.date(2), "S3", 4, 1);
    index.replay.action(new SymbolChange("S4", index.date(3), "NEW"));
    var path = new IndexPath(index.history, 100, 105, Anchor.INVERSE_VARIANCE, 1).compute(() -> {});

    for (var point : path.subList(1, 6)) {
      assertThat(index.fixNext().price().doubleValue()).isCloseTo(point.price(), within(1e-10));
    }

    var anyone = index.service.anyone();
    var latest = anyone.get("/v1/mlv").ok();
    assertThat(latest.text("/synthetic")).isEqualTo("false");
    assertThat(latest.text("/date")).isEqualTo("2020-04-15");
    assertThat(latest.decimal("/price").doubleValue())
        .isCloseTo(path.get(5).price(), within(1e-10));
    assertThat(anyone.get("/v1/mlv/fixings/2020-04-10").text("/price")).isEqualTo("1.000000000000");
    assertThat(anyone.get("/v1/mlv/fixings/latest/weights").each("symbol"))
        .hasSize(20)
        .startsWith("USD")
        .contains("NEW");
    assertThat(index.fixings().baseDate()).contains(LocalDate.of(2020, 4, 10));
    assertThat(index.fixings().basket(index.date(0)).scatter()[1])
        .containsExactly(path.get(5).fixing().scatter()[1], within(1e-7));
    assertThat(index.service.bean(FixingVerifier.class).verify().faults()).isEmpty();
  }

  @Test
  void listsFixingsByPageByPeriodAndAsCsv() {
    IntStream.range(0, 4).forEach(unused -> index.fixNext());
    var anyone = index.service.anyone();

    var first = anyone.get("/v1/mlv/fixings?limit=2&to=2020-04-13");
    var second = anyone.get("/v1/mlv/fixings?from=2020-04-11&cursor=" + first.text("/next"));

    assertThat(first.each("date")).containsExactly("2020-04-13", "2020-04-12");
    assertThat(second.each("date")).containsExactly("2020-04-11");
    assertThat(anyone.get("/v1/mlv/fixings?format=csv&limit=1").ok().body())
        .startsWith("date,price,members,")
        .contains("\n2020-04-10,1.000000000000,20,inverse-variance,false,")
        .hasLineCount(6);
    assertThat(anyone.get("/v1/mlv/fixings/2020-04-11/weights?format=csv").ok().body())
        .startsWith("symbol,weight\nUSD,0.")
        .hasLineCount(21);
    anyone.get("/v1/mlv/fixings/2020-04-09").refused(404, "not-found");
    for (String query : List.of("format=xml", "from=May", "from=2020-05-01&to=2020-04-01")) {
      anyone.get("/v1/mlv/fixings?" + query).refused(400, "invalid-field");
    }
  }

  @Test
  void replicasThatRaceStoreOneFixingWhichNobodyCanChange() {
    index.service.bean(DailyCloses.class).collect(index.date(1));

    var results =
        IntStream.range(0, 4).parallel().mapToObj(i -> index.fixings().fix(index.date(1))).toList();

    assertThat(results).containsOnly(index.fixings().requireLatest());
    for (String sql : List.of("update fixings set price = 2", "delete from fixings")) {
      assertThatThrownBy(() -> index.service.jdbc().sql(sql).update())
          .hasMessageContaining("fixings does not allow");
    }
  }

  @Test
  void priceMovesOnlyByReturnsWhenAMemberLeavesOrTheAnchorChanges() {
    index.replay.action(new Delisting("S19", index.date(1)));
    index.service.set("index.anchor", "equal");
    IntStream.range(1, 19)
        .forEach(s -> index.replay.close(index.date(1), "S" + s, index.close(0, "S" + s)));

    PublishedFixing fixing = index.fixNext();

    assertThat(fixing.weights()).hasSize(19).containsEntry("S1", 1.0 / 19);
    assertThat(fixing.price()).isEqualByComparingTo("1");
  }

  @Test
  void waitsWithAnAlertWhileOverATenthOfTheWeightIsMissing() {
    index.service.set("index.anchor", "equal");
    index.fixNext();
    index.replay.omit(index.date(1), "S1").omit(index.date(1), "S2");
    assertThat(index.fixNext().summary().missingWeight()).isEqualByComparingTo("0.1");
    List.of("S1", "S2", "S3").forEach(symbol -> index.replay.omit(index.date(1), symbol));

    assertThatThrownBy(index::fixNext)
        .isInstanceOf(NotReady.class)
        .hasMessageContaining("15.0% of the weight")
        .hasMessageContaining("S1, S2, S3");
    assertThat(index.service.alerts()).containsExactly("fixing-prices-missing");
    assertThat(index.fixings().on(index.date(1))).isEmpty();

    index.service.set("index.missing-weight-max", "0.15");
    index.fixNext();
    assertThat(index.service.alerts()).isEmpty();
  }

  @Test
  void twoAdministratorsCanLetAFailedFixingReuseTheLastWeights() {
    PublishedFixing base = index.fixings().requireLatest();
    IntStream.range(9, 20).forEach(s -> index.replay.action(new Delisting("S" + s, index.date(1))));
    assertThatThrownBy(index::fixNext).isInstanceOf(NotReady.class).hasMessageContaining("reuse");
    assertThat(index.service.alerts()).containsExactly("fixing-failed");
    var admin = index.service.admin();
    admin.post("/v1/mlv/fixings/2020-04-12/reuse-weights").refused(409, "not-next-fixing");

    String approval = admin.post("/v1/mlv/fixings/2020-04-11/reuse-weights").expect(202).id();
    assertThatThrownBy(index::fixNext).isInstanceOf(NotReady.class);
    index.service.approve(approval);
    var weights = index.fixNext().weights();

    assertThat(weights.values().stream().mapToDouble(w -> w).sum()).isCloseTo(1, within(1e-12));
    assertThat(weights.get("S1") / weights.get("S2"))
        .isCloseTo(base.weights().get("S1") / base.weights().get("S2"), within(1e-12));
    var published = admin.get("/v1/mlv");
    assertThat(published.text("/weightsReused")).isEqualTo("true");
    assertThat(published.text("/weightsDate")).isEqualTo("2020-04-10");
    assertThat(index.service.alerts()).isEmpty();
    assertThat(index.service.bean(FixingVerifier.class).verify().faults()).isEmpty();
    assertThatThrownBy(index::fixNext).isInstanceOf(NotReady.class);
  }
}
