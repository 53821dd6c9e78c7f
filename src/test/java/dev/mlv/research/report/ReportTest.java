package dev.mlv.research.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Refusal;
import dev.mlv.research.report.Chart.Axis;
import dev.mlv.research.report.Chart.Kind;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Unit PERCENT = Unit.percent("Share", 1);

  @Test
  void textStaysText() {
    String name = "\"><b>A&B</b>";
    Chart chart =
        Chart.of(name, name, Kind.LINES, Axis.numbers(PERCENT, 1, 2), PERCENT)
            .with(name, new double[] {1, 2});
    Table table = new Table(name, name, 1, List.of(name), List.of(List.of(name)));

    String html = new Report(name, name, List.of(name), List.of(chart, table)).toHtml();

    assertThat(html).doesNotContain("<b>").contains("&lt;b&gt;A&amp;B");
  }

  @Test
  void aTableLinesUpWordsOnTheLeftAndFiguresOnTheRight() {
    List<List<String>> rows = List.of(List.of("KO", "5.0%"), List.of("GOOGL", "10.0%"));

    assertThat(new Table("Weights", "", 1, List.of("Stock", "Weight"), rows).toText())
        .isEqualTo(
            """
            Weights
              Stock  Weight
              KO       5.0%
              GOOGL   10.0%
            """);
  }

  @Test
  void writesNeitherANegativeZeroNorAnUndefinedValue() {
    assertThat(PERCENT.format(-0.0001)).isEqualTo("0.0%");
    assertThat(PERCENT.format(-0.248)).isEqualTo("-24.8%");
    assertThat(PERCENT.format(Double.NaN)).isEqualTo("n/a");
  }

  @Test
  void refusesAPathThatCouldBeAnInputOrHasNoFolder(@TempDir Path folder) {
    assertThatThrownBy(() -> Report.requireWritable(folder.resolve("closes.csv")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("must name an .html file");
    assertThatThrownBy(() -> Report.requireWritable(folder.resolve("missing/report.html")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("does not exist");
  }
}
