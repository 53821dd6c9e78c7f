package dev.mlv.restatements;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.common.Coin;
import dev.mlv.issuance.Order;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettledOrderTest {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # case                               | kind       | coins | fee  | cover | assets | price | settled | loss
      shares valued too low                | MINT       | 8000  | 0    | 1.1   | 10000  | 1.01  | 0       | 1900.990099009900990099
      dollars for a coin that was cheap    | MINT       | 10000 | 0    | 1.1   | 10000  | 1.01  | 0       | -99.009900990099009900
      the fee stays in the pool            | MINT       | 9900  | 0.01 | 1.1   | 10000  | 0.8   | 0       | 2475
      exactly half a percent               | MINT       | 10000 | 0    | 1.1   | 10050  | 1     | 0       | 50
      a cent less than that                | MINT       | 10000 | 0    | 1.1   | 10049.99 | 1   | 0       |
      less than a dollar                   | MINT       | 10    | 0    | 1.1   | 10.99  | 1     | 0       |
      only what is not yet settled         | MINT       | 10000 | 0    | 1.1   | 10300  | 1     | 200     | 100
      all of it is settled                 | MINT       | 10000 | 0    | 1.1   | 10300  | 1     | 300     |
      a correction that was undone         | MINT       | 10000 | 0    | 1.1   | 10000  | 1     | 300     | -300
      a slice that was too small           | REDEMPTION | 1000  | 0.01 | 1.1   | 1200   | 1.25  | 0       | 30
      a slice that was too large           | REDEMPTION | 1000  | 0    | 1.1   | 1020   | 1     | 0       | -20
      the corrected cover is below 1       | REDEMPTION | 1000  | 0    | 1.1   | 800    | 1     | 0       | 80
      an equal share of a shortfall        | REDEMPTION | 1000  | 0    | 1     | 800    | 1     | 0       |
      a shortfall that was none            | REDEMPTION | 1000  | 0    | 1     | 1100   | 1     | 0       | -100
      """)
  void anOrderIsRestatedByWhatItShouldHaveComeTo(
      String unused,
      Order.Kind kind,
      BigDecimal coins,
      BigDecimal fee,
      BigDecimal cover,
      BigDecimal assets,
      BigDecimal correctedPrice,
      BigDecimal settled,
      BigDecimal loss) {
    var order = new SettledOrder("order", kind, "ann", coins, fee, BigDecimal.ONE, cover, assets);

    assertThat(order.restate(LocalDate.EPOCH, correctedPrice, settled).map(RestatedOrder::loss))
        .isEqualTo(Optional.ofNullable(loss).map(Coin.MLV::roundDown));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # case                            | loss | lost before | paid before | due
      a first loss                      | 100  | 0           | 0           | 100
      a gain is kept                    | -100 | 0           | 0           | 0
      an earlier gain counts against it | 100  | -30         | 0           | 70
      no more than was paid comes back  | -250 | 100         | 100         | -100
      what never came back is not repaid | 100 | 0           | 100         | 0
      """)
  void anAccountIsPaidItsNetLossOnce(
      String unused,
      BigDecimal loss,
      BigDecimal lostBefore,
      BigDecimal paidBefore,
      BigDecimal due) {
    assertThat(
            RestatedAccount.of("ann", loss, new RestatedAccount.Earlier(lostBefore, paidBefore))
                .due())
        .isEqualByComparingTo(due);
  }
}
