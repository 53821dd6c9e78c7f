package dev.mlv.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
  @Test
  void textCannotBecomeAFormulaButNumbersKeepTheirSign() {
    var out = new StringBuilder();

    new CsvWriter(out).row("=1+1", "@SUM(A1)", "-2", "a,b", new BigDecimal("-1E-8"), -3, null);

    assertThat(out).hasToString("'=1+1,'@SUM(A1),'-2,\"a,b\",-0.00000001,-3,\n");
  }
}
