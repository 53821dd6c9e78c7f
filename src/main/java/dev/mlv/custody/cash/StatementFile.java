package dev.mlv.custody.cash;

import static java.util.Objects.requireNonNull;

import dev.mlv.common.Counts;
import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import dev.mlv.market.SmallTable.Column;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A statement of cash from a bank or broker.
 *
 * @param balances the latest of each currency
 * @param lines its interest, fees and tax
 * @param skipped how many rows it has of each other type, such as trades, which the books know
 *     already
 */
record StatementFile(List<Balance> balances, List<Line> lines, SortedMap<String, Long> skipped) {
  private static final int LINES_MAX = 1_000;
  private static final int TEXT_LENGTH_MAX = 200;

  private static final Column DATE =
      Column.required("value date", "settle date", "settlement date", "date");
  private static final Column CURRENCY = Column.required("currency", "ccy");
  private static final Column TYPE = Column.optional("type", "kind", "transaction type");
  private static final Column AMOUNT = Column.optional("amount", "net amount");
  private static final Column BALANCE =
      Column.optional("balance", "closing balance", "ending settled cash");
  private static final Column DESCRIPTION = Column.optional("description", "details", "reference");

  private static final Set<String> BALANCE_TYPES = Set.of("balance", "closingbalance");
  private static final String REFUND = "refund";
  private static final Map<String, CashItem.Kind> KINDS =
      Map.of(
          "interest", CashItem.Kind.INTEREST,
          "creditinterest", CashItem.Kind.INTEREST,
          "debitinterest", CashItem.Kind.INTEREST,
          "interesttax", CashItem.Kind.INTEREST_TAX,
          "taxoninterest", CashItem.Kind.INTEREST_TAX,
          "fee", CashItem.Kind.FEE,
          "fees", CashItem.Kind.FEE,
          "charge", CashItem.Kind.FEE,
          "charges", CashItem.Kind.FEE,
          "tax", CashItem.Kind.TAX);

  record Balance(LocalDate date, Currency currency, BigDecimal amount) {}

  /** An amount is negative if it left the account. */
  record Line(
      LocalDate date,
      CashItem.Kind kind,
      Currency currency,
      BigDecimal amount,
      String description) {

    /** What makes two lines the same, since exports word one line in different ways. */
    Line withoutDescription() {
      return new Line(date, kind, currency, amount, "");
    }
  }

  /**
   * One row of the file.
   *
   * @param amount what it moved
   * @param balance what was there after that, if it says
   */
  private record Row(
      LocalDate date,
      Currency currency,
      String type,
      BigDecimal amount,
      @Nullable BigDecimal balance,
      @Nullable Line line) {

    /** Only a day that is over has a closing balance. A row that is skipped may have any date. */
    Row requireOver(LocalDate today) {
      if (balance != null || line != null) {
        CashFields.recent("date", date, today, today.minusDays(1));
      }
      return this;
    }
  }

  static StatementFile read(InputFile file, ReadOptions options, LocalDate today) {
    List<Row> rows =
        SmallTable.read(
                file,
                options,
                List.of(DATE, CURRENCY, TYPE, AMOUNT, BALANCE, DESCRIPTION),
                row -> row(row).map(read -> read.requireOver(today)))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    List<Line> lines = rows.stream().map(Row::line).filter(Objects::nonNull).toList();
    List<Balance> balances =
        rows.stream()
            .filter(row -> row.balance() != null)
            .collect(Collectors.groupingBy(Row::currency, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(StatementFile::closing)
            .toList();
    if (balances.isEmpty() && lines.isEmpty()) {
      throw Refusal.invalid(
          "The statement has no balance, interest, fee or tax. It needs a column \"balance\", or the columns \"type\" and \"amount\".");
    }
    if (lines.size() > LINES_MAX) {
      throw Refusal.tooLarge(
          "A statement may have at most "
              + Counts.of(LINES_MAX, "line")
              + " of interest, fees and tax.");
    }
    return new StatementFile(
        balances,
        lines,
        rows.stream()
            .filter(row -> row.line() == null && row.amount().signum() != 0)
            .collect(Collectors.groupingBy(Row::type, TreeMap::new, Collectors.counting())));
  }

  /** Empty for a row of totals or a note, which has neither a date nor a currency. */
  private static Optional<Row> row(SmallTable.Row row) {
    if (!row.has(CURRENCY)
        && !(row.has(DATE) && row.text(DATE).chars().anyMatch(Character::isDigit))) {
      return Optional.empty();
    }
    LocalDate date = row.date(DATE);
    Currency currency = CashFields.currency("currency", row.symbol(CURRENCY));
    String type = text(row, TYPE).toLowerCase(Locale.ROOT);
    String key = type.replaceAll("[^\\p{L}]", "");
    if (BALANCE_TYPES.contains(key)) {
      return Optional.of(
          new Row(
              date,
              currency,
              type,
              BigDecimal.ZERO,
              figure(row, row.has(BALANCE) ? BALANCE : AMOUNT, currency),
              null));
    }
    boolean isRefund = key.endsWith(REFUND);
    CashItem.Kind kind =
        KINDS.get(isRefund ? key.substring(0, key.length() - REFUND.length()) : key);
    BigDecimal amount =
        kind == null ? amountOfSkipped(row, currency) : figure(row, AMOUNT, currency);
    Line line = null;
    if (kind != null && amount.signum() != 0) {
      // Some exports leave the sign out, and a cost must never be booked as income.
      if (amount.signum() > 0
          && !isRefund
          && (kind != CashItem.Kind.INTEREST || key.startsWith("debit"))) {
        throw Refusal.invalid(
            "amount",
            "must be negative for \"%s\". If it was paid back, make the type \"%s refund\"."
                .formatted(type, type));
      }
      line = new Line(date, kind, currency, amount, text(row, DESCRIPTION));
    }
    return Optional.of(
        new Row(
            date,
            currency,
            type,
            amount,
            row.has(BALANCE) ? figure(row, BALANCE, currency) : null,
            line));
  }

  /**
   * The closing balance of one currency's last day. Running balances may be listed in either order,
   * so it is the one from which no other row of that day starts.
   */
  private static Balance closing(List<Row> rows) {
    Row last = Collections.max(rows, Comparator.comparing(Row::date));
    List<Row> ofDay = rows.stream().filter(row -> row.date().equals(last.date())).toList();
    List<BigDecimal> ends =
        new ArrayList<>(ofDay.stream().map(row -> requireNonNull(row.balance())).toList());
    ofDay.stream()
        .filter(row -> row.amount().signum() != 0)
        .forEach(row -> ends.remove(requireNonNull(row.balance()).subtract(row.amount())));
    if (Set.copyOf(ends).size() != 1) {
      throw Refusal.invalid(
          "The statement does not show which balance of %s is the last of %s. Give just one for that day."
              .formatted(last.currency(), last.date()));
    }
    return new Balance(last.date(), last.currency(), ends.get(0));
  }

  /** A spreadsheet's arithmetic leaves noise in the far places, but half a yen is a mistake. */
  private static BigDecimal figure(SmallTable.Row row, Column column, Currency currency) {
    String typed =
        row.decimal(column).setScale(currency.places() + 4, RoundingMode.HALF_EVEN).toPlainString();
    return currency.roundDown(
        Fields.decimal(column.headings().get(0) + " in " + currency, typed, currency.places()));
  }

  /** It only puts running balances in order, so it need not be exact. */
  private static BigDecimal amountOfSkipped(SmallTable.Row row, Currency currency) {
    return row.has(AMOUNT)
        ? row.decimal(AMOUNT).setScale(currency.places(), RoundingMode.HALF_EVEN)
        : BigDecimal.ZERO;
  }

  private static String text(SmallTable.Row row, Column column) {
    return row.has(column) ? Fields.oneLine(row.text(column), TEXT_LENGTH_MAX) : "";
  }
}
