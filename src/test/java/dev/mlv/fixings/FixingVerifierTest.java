package dev.mlv.fixings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.common.Verifier.Verdict;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.transaction.support.TransactionTemplate;

class FixingVerifierTest {
  @AutoClose private static final IndexService INDEX = new IndexService();

  @BeforeAll
  static void fixFiveDays() {
    IntStream.range(0, 4).forEach(unused -> INDEX.fixNext());
  }

  @Test
  void passesUntouchedFixings() {
    Verdict verdict = INDEX.service.bean(FixingVerifier.class).verify();

    assertThat(verdict.checked()).isEqualTo("5 fixings");
    assertThat(verdict.faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          update close_batches set closes[3] = closes[3] + 1e-9 | 2020-04-12 | no longer have the hash
          delete from close_batches                             | 2020-04-12 | no longer stored
          update fixings set price = price + 1e-12              | 2020-04-12 | its price is
          update fixings set weights[2] = weights[2] + 1e-7     | 2020-04-12 | its weights are
          update fixings set weights[2] = 'NaN'                 | 2020-04-12 | its weights are
          update fixings set symbols[2] = 'OTHER'               | 2020-04-12 | its members are
          update fixings set closes[2] = closes[2] * 2          | 2020-04-12 | its closes or
          update fixings set anchor = 'equal'                   | 2020-04-12 | no longer have the hash
          update fixings set weights_date = date - 1            | 2020-04-12 | nobody approved
          update fixings set window_days = 30                   | 2020-04-12 | its closes or
          update fixings set market_version = 999               | 2020-04-12 | no version 999
          delete from fixings                                   | 2020-04-13 | no longer have the hash
          """)
  void namesTheFirstFixingThatTamperingHasReached(String change, String date, String fault) {
    Verdict verdict =
        INDEX
            .service
            .bean(TransactionTemplate.class)
            .execute(
                transaction -> {
                  transaction.setRollbackOnly();
                  // A superuser's way past the triggers.
                  INDEX.service.jdbc().sql("set local session_replication_role = replica").update();
                  INDEX.service.jdbc().sql(change + " where date = '2020-04-12'").update();
                  return INDEX.service.bean(FixingVerifier.class).verify();
                });

    assertThat(verdict.faults()).singleElement().asString().contains("of " + date, fault);
  }
}
