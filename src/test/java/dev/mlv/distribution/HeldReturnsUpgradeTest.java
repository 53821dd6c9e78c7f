package dev.mlv.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.TestDatabases;
import java.math.BigDecimal;
import java.time.Instant;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class HeldReturnsUpgradeTest {
  @Test
  void aReturnThatTheLastReleaseCarriedForwardGoesToThePeriodsThatEarnedIt() {
    var database = new DriverManagerDataSource(TestDatabases.empty());
    var jdbc = JdbcClient.create(database);
    Flyway.configure().dataSource(database).target("13").load().migrate();
    // The periods earn -10, 60, 40, an unknown amount, 20, -25 and 7, and 30 is paid on the third
    // date.
    jdbc.sql(
            """
            insert into distribution
            select make_date(2024, month, 1), null, to_timestamp(month), 1, 0, 0, unshared, 1.05,
                   outcome, shared, shared, 0, 0, 0, 0
            from (values (1, -10, 0, 'no-return'), (2, 50, 0, 'below-target'),
                         (3, 90, 30, 'down-to-target'), (4, -999, 0, 'unpriced'),
                         (5, 80, 0, 'below-target'), (6, 55, 0, 'below-target'),
                         (7, 62, 0, 'below-target')) as t (month, unshared, shared, outcome)
            """)
        .update();

    Flyway.configure().dataSource(database).load().migrate();

    assertThat(new HeldReturns(jdbc).list())
        .containsExactly(held(1, 2, 20), held(2, 3, 35), held(6, 7, 7));
  }

  private static ReturnPeriod held(int start, int end, int coins) {
    return ReturnPeriod.held(
        Instant.ofEpochSecond(start), Instant.ofEpochSecond(end), BigDecimal.valueOf(coins));
  }
}
