package dev.mlv.fixings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.index.Budgets;
import dev.mlv.market.AssetClass;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class BudgetCourseTest {

  private static final LocalDate NOTICE_ENDS = LocalDate.of(2024, 2, 5);
  private static final Budgets STOCKS = budgets("equity=1");

  @Test
  void nothingMovesBeforeTheNoticeEnds() {
    var course = BudgetCourse.steady(STOCKS).announcing(Budgets.WORLD, NOTICE_ENDS);

    assertThat(course.after(NOTICE_ENDS.minusDays(1), Map.of())).isEqualTo(course);
    assertThat(course.announcing(Budgets.WORLD, NOTICE_ENDS.plusDays(9))).isEqualTo(course);
    assertThat(course.after(NOTICE_ENDS, Map.of()).inForce())
        .isEqualTo(budgets("currency=0.088889,equity=0.9,metal=0.011111"));
  }

  @Test
  void anotherTargetHasItsOwnNoticeAndNoneStopsTheChange() {
    var course = BudgetCourse.steady(STOCKS).announcing(Budgets.WORLD, NOTICE_ENDS);

    assertThat(course.announcing(budgets("metal=1"), NOTICE_ENDS.plusDays(9)).from())
        .isEqualTo(NOTICE_ENDS.plusDays(9));
    assertThat(course.announcing(Budgets.NONE, NOTICE_ENDS)).isEqualTo(BudgetCourse.steady(STOCKS));
  }

  @Test
  void aCoinWithoutBudgetsStartsFromWhatItsClassesWeigh() {
    var course =
        BudgetCourse.steady(Budgets.NONE)
            .announcing(budgets("currency=0.5,equity=0.5"), NOTICE_ENDS);

    assertThat(
            course
                .after(NOTICE_ENDS, Map.of(AssetClass.CURRENCY, 0.25, AssetClass.EQUITY, 0.75))
                .inForce())
        .isEqualTo(budgets("currency=0.35,equity=0.65"));
  }

  @Test
  void anyTargetIsReachedInStepsOfAtMostTenPoints() {
    var random = new Random(15);
    for (int trial = 0; trial < 500; trial++) {
      var course = BudgetCourse.steady(draw(random)).announcing(draw(random), NOTICE_ENDS);
      for (int step = 0; step < 10; step++) {
        var next = course.after(NOTICE_ENDS, Map.of());
        assertThat(moved(course.inForce(), next.inForce()))
            .isLessThanOrEqualTo(new BigDecimal("0.1"));
        course = next;
      }
      assertThat(course.isSteady()).as("%s", course).isTrue();
    }
  }

  @Test
  void theServiceAnnouncesAChangeAndStepsOnRebalancingDates() {
    try (var coin =
        TestCoin.world(budgets("currency=0.65,equity=0.25,metal=0.1"), launcher -> {})) {
      var service = coin.service();
      service.set("portfolio.rebalance-days", 7);
      coin.runDay();
      service
          .admin()
          .put("/v1/settings/index.budgets", Map.of("value", "bond=1"))
          .refused(400, "invalid-field");
      service.set("index.budgets", Budgets.WORLD);

      var rules = service.anyone().get("/v1/mlv/rules");
      assertThat(rules.text("/budgets/equity")).isEqualTo("0.25");
      assertThat(rules.text("/announced/budgets/equity")).isEqualTo("0.1");

      Map<String, LocalDate> firstDays = new LinkedHashMap<>();
      for (int day = 0; day < 15; day++) {
        LocalDate date = coin.runDay();
        firstDays.putIfAbsent(service.anyone().get("/v1/mlv").text("/budgets/equity"), date);
      }
      assertThat(firstDays)
          .containsExactly(
              Map.entry("0.25", LocalDate.of(2022, 4, 12)),
              Map.entry("0.15", LocalDate.of(2022, 4, 25)),
              Map.entry("0.1", LocalDate.of(2022, 5, 2)));
      assertThat(service.anyone().get("/v1/mlv/rules").json().get("announced").isNull()).isTrue();
      assertThat(service.faults()).isEmpty();
    }
  }

  private static BigDecimal moved(Budgets before, Budgets after) {
    return after.shares().entrySet().stream()
        .map(share -> share.getValue().subtract(before.share(share.getKey())).max(BigDecimal.ZERO))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static Budgets draw(Random random) {
    SortedMap<AssetClass, BigDecimal> shares = new TreeMap<>();
    for (int part = 0; part < 8; part++) {
      shares.merge(
          new AssetClass("class" + random.nextInt(6)), new BigDecimal("0.125"), BigDecimal::add);
    }
    return new Budgets(shares);
  }

  private static Budgets budgets(String text) {
    return Budgets.parse("budgets", text);
  }
}
