package dev.mlv.trading.fills;

import dev.mlv.common.Asset;
import dev.mlv.database.UnnestRows;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.MarketQuotes;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Sells the slices of cash redemptions, dust included. One order for each stock serves them all,
 * and each gets its share of what that order fetched.
 */
@Component
public class RedemptionSales {
  /** After so many days, shares that the broker still refuses go to the client as they are. */
  private static final int ATTEMPTS_MAX = 3;

  private final JdbcClient jdbc;
  private final Ledger ledger;
  private final Balances balances;
  private final BrokerOrders orders;

  RedemptionSales(JdbcClient jdbc, Ledger ledger, Balances balances, BrokerOrders orders) {
    this.jdbc = jdbc;
    this.ledger = ledger;
    this.balances = balances;
    this.orders = orders;
  }

  /** The books that the outstanding sales are for. */
  List<Book> sellers() {
    return jdbc.sql("select * from redemption_sale order by account, redemption")
        .query((row, n) -> book(row))
        .list();
  }

  /** Records the day's sales. The earlier ones must all have ended. */
  public void start(LocalDate date, MarketQuotes quotes, Instant now) {
    Map<Book, Set<Asset>> refused = refusedTooOften();
    Map<Asset, BigDecimal> toSell = new TreeMap<>();
    List<Entry> inKind = new ArrayList<>();
    UnnestRows sellers = new UnnestRows(2);
    balances
        .ofKind(Book.Kind.SELLING)
        .forEach(
            (book, held) -> {
              Map<Asset, BigDecimal> stocks = new TreeMap<>(held.quantities());
              stocks.keySet().removeIf(asset -> !asset.isStock());
              if (!stocks.isEmpty()) {
                sellers.add(book.owner(), book.purpose());
              }
              Entry entry = Entry.of(EntryKind.UNSOLD_SHARES, book.purpose() + " " + date, now);
              stocks.forEach(
                  (stock, shares) -> {
                    if (quotes.isUnlisted(stock)
                        || refused.getOrDefault(book, Set.of()).contains(stock)) {
                      entry.move(book, Book.client(book.owner()), stock, shares);
                    } else if (quotes.isTradable(stock)) {
                      toSell.merge(stock, shares, BigDecimal::add);
                    }
                  });
              inKind.add(entry);
            });
    ledger.post(inKind);
    String batch = "redemptions-" + date;
    replaceSellers(batch, sellers);
    List<Trade> trades = new ArrayList<>();
    toSell.forEach(
        (stock, shares) ->
            trades.add(
                Trade.ofShares(
                    Source.REDEMPTIONS, stock.code(), Side.SELL, shares, quotes.price(stock))));
    orders.record(batch, date, trades, BrokerOrder.Status.SENDING);
  }

  private Map<Book, Set<Asset>> refusedTooOften() {
    Map<Book, Set<Asset>> refused = new HashMap<>();
    jdbc.sql("select * from redemption_sale where attempts >= ?")
        .param(ATTEMPTS_MAX)
        .query((row, n) -> Map.entry(book(row), row.getString("batch")))
        .list()
        .forEach(sale -> refused.put(sale.getKey(), notFilledAtAll(sale.getValue())));
    return refused;
  }

  private Set<Asset> notFilledAtAll(String batch) {
    return orders.unfilled(batch).stream()
        .filter(order -> order.filledQuantity().signum() == 0)
        .map(BrokerOrder::instrumentId)
        .collect(Collectors.toSet());
  }

  private void replaceSellers(String batch, UnnestRows sellers) {
    jdbc.sql(
            """
            insert into redemption_sale as s (batch, attempts, account, redemption)
            select ?, 1, * from unnest(?::text[], ?::text[])
            on conflict (account, redemption) do update
              set batch = excluded.batch, attempts = s.attempts + 1
            """)
        .param(batch)
        .params(sellers.arrays())
        .update();
    jdbc.sql("delete from redemption_sale where batch <> ?").param(batch).update();
  }

  private static Book book(ResultSet row) throws SQLException {
    return Book.selling(row.getString("account"), row.getString("redemption"));
  }
}
