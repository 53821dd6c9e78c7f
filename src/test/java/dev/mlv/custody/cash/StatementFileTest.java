package dev.mlv.custody.cash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementFileTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 2, 2);

  @Test
  void runningBalancesGiveTheSameCloseInEitherOrder() {
    var rows =
        new ArrayList<>(
            List.of(
                "2026-01-29,EUR,Deposit,100,100",
                "2026-01-30,EUR,Fee,-5,95",
                "2026-01-30,EUR,Trade,-20.50,74.50",
                "2026-01-30,EUR,Interest,0.25,74.75"));
    for (int i = 0; i < 2; i++) {
      StatementFile statement =
          read("date,currency,type,amount,balance\n" + String.join("\n", rows));
      assertThat(statement.balances())
          .singleElement()
          .satisfies(
              balance -> {
                assertThat(balance.date()).isEqualTo("2026-01-30");
                assertThat(balance.amount()).isEqualTo("74.75");
              });
      assertThat(statement.lines())
          .extracting(line -> line.kind().code() + " " + line.amount())
          .containsExactlyInAnyOrder("fee -5.00", "interest 0.25");
      assertThat(statement.skipped()).isEqualTo(Map.of("deposit", 1L, "trade", 1L));
      Collections.reverse(rows);
    }
  }

  @Test
  void aEuropeanSpreadsheetReadsAsAPlainFileDoes() {
    assertThat(
            read(
                """
        Account 12345

        Value date;CCY;Type;Amount
        30.01.2026;eur;Closing balance;1.234,50
        30.01.2026;eur;Fee refund;2,50
        Total;;;1.237,00
        """))
        .isEqualTo(
            read(
                "date,currency,type,amount\n2026-01-30,EUR,balance,1234.5\n2026-01-30,EUR,fee refund,2.5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2026-01-30,JPY,interest,0.5                          | amount in JPY must be a whole number
      2026-01-30,EURO,balance,1                            | EURO, which is not a currency code
      2026-01-30,USD,fee,25                                | must be negative for "fee"
      2026-01-30,USD,interest,                             | "amount" is empty
      2026-02-02,USD,balance,1                             | and 2026-02-01, not 2026-02-02
      2026-01-30,USD,trade,1                               | has no balance, interest, fee or tax
      2026-01-30,USD,balance,1 2026-01-30,USD,balance,2    | which balance of USD is the last
      """)
  void aDoubtfulStatementIsRefusedWithItsCause(String rows, String cause) {
    assertThatThrownBy(() -> read("date,currency,type,amount\n" + rows.replace(' ', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  private static StatementFile read(String text) {
    return StatementFile.read(
        InputFile.of("statement", text.getBytes(UTF_8)), ReadOptions.DEFAULT, TODAY);
  }
}
