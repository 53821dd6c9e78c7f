package dev.mlv.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Refusal;
import dev.mlv.market.PriceHistory;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowTest {
  @ParameterizedTest
  @CsvSource({"12, 200, 60", "30, 200, 90", "30, 75, 75"})
  void takesThreeDaysAnAssetWithinSixtyAndTheHistory(int assets, int day, int length) {
    assertThat(Window.ending(Markets.history(Markets.closes(1, 201, assets)), day).length())
        .isEqualTo(length);
  }

  @Test
  void needsADayForEachAsset() {
    PriceHistory history = Markets.history(Markets.closes(1, 100, 80));

    assertThat(Window.firstDay(history, 99)).isEqualTo(80);
    assertThatThrownBy(() -> Window.ending(history, 79))
        .hasMessageContaining("there are 79 daily returns, and 80 are needed");
  }

  @Test
  void gapOfFiveDaysKeepsAMemberAndOneOfSixRestartsItsHistory() {
    double[][] closes = Markets.closes(1, 200, 12);
    omit(closes, 1, 100, 105);
    omit(closes, 2, 100, 106);
    PriceHistory history = Markets.history(closes);

    assertThat(Window.ending(history, 165).symbols()).contains("S1").doesNotContain("S2");
    assertThat(Window.ending(history, 166).symbols()).contains("S1", "S2");
  }

  @Test
  void isCutToTheLowerMedianOfTheHistories() {
    double[][] closes = Markets.closes(1, 200, 30);
    IntStream.rangeClosed(1, 15).forEach(asset -> omit(closes, asset, 0, asset == 1 ? 150 : 129));

    Window window = Window.ending(Markets.history(closes), 199);

    assertThat(window.length()).isEqualTo(70);
    assertThat(window.symbols()).hasSize(29).doesNotContain("S1");
  }

  @Test
  void refusesMoreThanFiveThousandAssets() {
    PriceHistory history = Markets.history(Markets.closes(1, 2, 5002));

    assertThatThrownBy(() -> Window.ending(history, 1))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(
            "5001 assets are listed on 2020-01-02, and a fixing takes at most 5000");
  }

  @Test
  void betweenRefitsAMemberWithoutAPriceDropsOutAndTheRestScaleUp() {
    double[][] closes = Markets.closes(1, 120, 3);
    omit(closes, 2, 101, 120);

    var path = new IndexPath(Markets.history(closes), 100, 110, Anchor.EQUAL, 10).compute(() -> {});

    assertThat(path.stream().map(point -> point.fixing().memberCount()).skip(9))
        .containsExactly(3, 2);
    assertThat(path.get(6).price() / path.get(5).price())
        .isCloseTo(Math.sqrt(closes[106][1] / closes[105][1]), within(1e-14));
  }

  private static void omit(double[][] closes, int asset, int from, int to) {
    IntStream.range(from, to).forEach(day -> closes[day][asset] = Double.NaN);
  }
}
