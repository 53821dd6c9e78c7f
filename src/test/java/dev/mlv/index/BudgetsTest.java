package dev.mlv.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Refusal;
import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticWorld;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BudgetsTest {
  private static final int DAYS = 400;
  private static final SyntheticWorld WORLD =
      SyntheticWorld.generate(3, 60, LocalDate.of(2020, 1, 2), DAYS);

  @Test
  void readsAListHoweverItIsSpacedOrOrdered() {
    assertThat(Budgets.parse("budgets", " Metal = .10; currency=0.80, bond=0, EQUITY=0.1"))
        .isEqualTo(Budgets.WORLD)
        .hasToString("currency=0.8,equity=0.1,metal=0.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          currency=0.8,equity=0.1  | must sum to 1, and these shares sum to 0.9
          currency=0               | must sum to 1, and these shares sum to 0
          currency=80%,equity=20%  | must give currency a share from 0 to 1
          currency=1.1,equity=-0.1 | must give equity a share from 0 to 1
          equity=0.5,Equity=0.5    | names equity twice
          currency=0,8,equity=0,2  | must be a list such as
          =1                       | budgets
          """)
  void refusesAListThatIsWrong(String typed, String message) {
    assertThatThrownBy(() -> Budgets.parse("budgets", typed))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(Anchor.class)
  void eachClassWeighsItsBudgetAndOneWithoutIsNoMember(Anchor anchor) {
    Fixing fixing = fix(anchor, "currency=0.7,equity=0.3");

    assertThat(fixing.weightsByClass()).containsOnlyKeys(AssetClass.CURRENCY, AssetClass.EQUITY);
    assertThat(fixing.weightsByClass().get(AssetClass.CURRENCY)).isCloseTo(0.7, within(1e-12));
    assertThat(fixing.window().symbols()).contains("USD", "JPY", "SYN060").doesNotContain("XAU");
  }

  @Test
  void aBudgetedClassWithNoMemberIsNamed() {
    assertThatThrownBy(() -> fix(Anchor.EQUAL, "currency=0.9,metals=0.1"))
        .hasMessageContaining("The class metals has a budget, but no member")
        .hasMessageContaining("currency, equity, metal.");
  }

  /** The stocks share a market factor, so without budgets they outvote the currencies. */
  @Test
  void theWorldCoinIsCloserToTheTrueUnitThanTheDollarOrACoinWithoutBudgets() {
    double world = dailyError(prices(Budgets.WORLD));

    assertThat(world).isLessThan(0.6 * dailyError(day -> 1));
    assertThat(world).isLessThan(0.6 * dailyError(prices(Budgets.NONE)));
  }

  private static Fixing fix(Anchor anchor, String budgets) {
    return new Estimator(anchor, Budgets.parse("budgets", budgets)).fix(WORLD.history(), DAYS - 1);
  }

  private static IntToDoubleFunction prices(Budgets budgets) {
    PriceHistory history = WORLD.history();
    List<IndexPath.Point> path =
        IndexPath.between(
                history, history.dates().get(DAYS / 2), null, Anchor.INVERSE_VARIANCE, budgets, 50)
            .compute(() -> {});
    return day -> path.get(day - DAYS / 2).price();
  }

  /** The root mean square of the daily change in the true value of a unit with these prices. */
  private static double dailyError(IntToDoubleFunction price) {
    IntToDoubleFunction logValue = day -> Math.log(price.applyAsDouble(day) / WORLD.unitPrice(day));
    return Math.sqrt(
        IntStream.range(DAYS / 2 + 1, DAYS)
            .mapToDouble(day -> logValue.applyAsDouble(day) - logValue.applyAsDouble(day - 1))
            .map(change -> change * change)
            .average()
            .orElseThrow());
  }
}
