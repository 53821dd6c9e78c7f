package dev.mlv.console.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CellTest {
  @Test
  void aShortfallNeverReadsAsFullCover() {
    assertThat(Cell.cover(new BigDecimal("0.999999")).text()).isEqualTo("99.99%");
    assertThat(Cell.cover(new BigDecimal("0.999999")).style()).contains("bad");
    assertThat(Cell.cover(BigDecimal.ONE).style()).doesNotContain("bad");
  }

  @Test
  void aRoundedAmountKeepsItsExactValueForTheTooltip() {
    var cell = Cell.coins(new BigDecimal("123456789012345.675000000000000001"));

    assertThat(cell.text()).isEqualTo("123,456,789,012,345.68");
    assertThat(cell.exact()).isEqualTo("123456789012345.675000000000000001");
  }

  @Test
  void whatRoundsToZeroHasNoSign() {
    assertThat(
            Stream.of(-1e-9, 1e-9, -0.0123, 0.0123, Double.NaN)
                .map(share -> Cell.percent(share, 2).signed().text()))
        .containsExactly("0.00%", "0.00%", "−1.23%", "+1.23%", "–");
  }
}
