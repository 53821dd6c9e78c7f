package dev.mlv.custody;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.common.Amounts;
import dev.mlv.common.Coin;
import dev.mlv.common.CsvWriter;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.Labels;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Statements;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Reads an account's balances and its statement. */
@Service
public class ClientAccounts {
  private static final int CSV_PAGES_MAX = 250;

  /**
   * An account with its balances, by asset.
   *
   * @param balances what it can spend
   * @param held what its pending orders, withdrawals and transfers hold
   * @param onChain its coins at addresses that it has proved
   * @param receivables the dividends that it is yet to be paid, by currency and net of tax
   * @param instrumentIds the id of each stock among the balances and the held assets
   */
  public record View(
      @JsonUnwrapped Account account,
      SortedMap<String, BigDecimal> balances,
      SortedMap<String, BigDecimal> held,
      BigDecimal onChain,
      SortedMap<String, BigDecimal> receivables,
      SortedMap<String, InstrumentId> instrumentIds) {}

  /** Which lines a statement shows. The dates are in UTC, and both are included. */
  public record Period(@Nullable String asset, @Nullable LocalDate from, @Nullable LocalDate to) {}

  private final Accounts accounts;
  private final Balances balances;
  private final Statements statements;
  private final MarketData market;

  ClientAccounts(Accounts accounts, Balances balances, Statements statements, MarketData market) {
    this.accounts = accounts;
    this.balances = balances;
    this.statements = statements;
    this.market = market;
  }

  public View view(String id) {
    Account account = accounts.get(id);
    Map<Book.Kind, Amounts> totals = balances.ofAccount(id);
    Amounts spendable = totals.getOrDefault(Book.Kind.CLIENT, Amounts.NONE);
    Amounts held = totals.getOrDefault(Book.Kind.HELD, Amounts.NONE);
    Labels labels = market.labels();
    SortedMap<String, InstrumentId> ids = new TreeMap<>();
    spendable.plus(held).stocks().forEach(stock -> ids.put(labels.of(stock), stock));
    return new View(
        account,
        labels.of(spendable.withoutReceivables()),
        labels.of(held),
        totals.getOrDefault(Book.Kind.CHAIN, Amounts.NONE).get(Coin.MLV),
        spendable.receivables(),
        ids);
  }

  public Page<Statements.Line> statement(String id, Period period, PageRequest page) {
    return statements.of(accounts.get(id).id(), period.asset(), period.from(), period.to(), page);
  }

  /** The whole period, since a spreadsheet cannot follow a cursor. */
  @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
  public String statementCsv(String id, Period period) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row("at", "kind", "reference", "asset", "amount");
    String cursor = null;
    for (int pages = 0; pages < CSV_PAGES_MAX; pages++) {
      Page<Statements.Line> page =
          statement(id, period, new PageRequest(cursor, PageRequest.LIMIT_MAX));
      page.items()
          .forEach(
              line ->
                  csv.row(line.at(), line.kind(), line.reference(), line.asset(), line.amount()));
      cursor = page.next();
      if (cursor == null) {
        return text.toString();
      }
    }
    throw Refusal.invalid(
        "from", "and to must cover at most " + CSV_PAGES_MAX * PageRequest.LIMIT_MAX + " lines.");
  }
}
