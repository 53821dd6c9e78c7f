package dev.mlv.trading.fills;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.database.UnnestRows;
import dev.mlv.issuance.CashRedemptions;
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
 * Sells the slices of cash redemptions, dust included. One order for each asset serves them all,
 * and each gets its share of what that order fetched.
 */
@Component
public class RedemptionSales {
  /** After so many days, what the broker still refuses goes to the client as it is. */
  private static final int ATTEMPTS_MAX = 3;

  /** The books that the outstanding sales are for, and the currency that each of them keeps. */
  record Sellers(List<Book> books, Map<Book, Currency> wanted) {
    static final Sellers NONE = new Sellers(List.of(), Map.of());

    List<Book> of(Asset sold) {
      return books.stream().filter(book -> !sold.equals(wanted.get(book))).toList();
    }
  }

  private final JdbcClient jdbc;
  private final Ledger ledger;
  private final Balances balances;
  private final BrokerOrders orders;
  private final CashRedemptions redemptions;

  RedemptionSales(
      JdbcClient jdbc,
      Ledger ledger,
      Balances balances,
      BrokerOrders orders,
      CashRedemptions redemptions) {
    this.jdbc = jdbc;
    this.ledger = ledger;
    this.balances = balances;
    this.orders = orders;
    this.redemptions = redemptions;
  }

  Sellers sellers() {
    return new Sellers(
        jdbc.sql("select * from redemption_sale order by account, redemption")
            .query((row, n) -> book(row))
            .list(),
        redemptions.wantedCurrencies());
  }

  /** Records the day's sales. The earlier ones must all have ended. */
  public void start(LocalDate date, MarketQuotes quotes, Instant now) {
    Map<Book, Set<Asset>> refused = refusedTooOften();
    Map<Book, Currency> wanted = redemptions.wantedCurrencies();
    Map<Asset, BigDecimal> toSell = new TreeMap<>();
    List<Entry> inKind = new ArrayList<>();
    UnnestRows sellers = new UnnestRows(2);
    balances
        .ofKind(Book.Kind.SELLING)
        .forEach(
            (book, held) -> {
              List<Asset> unsold =
                  held.tradable().stream()
                      .filter(asset -> !asset.equals(wanted.get(book)))
                      .toList();
              if (!unsold.isEmpty()) {
                sellers.add(book.owner(), book.purpose());
              }
              Entry entry = Entry.of(EntryKind.UNSOLD_SHARES, book.purpose() + " " + date, now);
              for (Asset asset : unsold) {
                if (quotes.isUnlisted(asset)
                    || refused.getOrDefault(book, Set.of()).contains(asset)) {
                  entry.move(book, Book.client(book.owner()), asset, held.get(asset));
                } else if (quotes.isTradable(asset)) {
                  toSell.merge(asset, held.get(asset), BigDecimal::add);
                }
              }
              inKind.add(entry);
            });
    ledger.post(inKind);
    String batch = "redemptions-" + date;
    replaceSellers(batch, sellers);
    List<Trade> trades = new ArrayList<>();
    toSell.forEach(
        (asset, quantity) ->
            trades.add(
                Trade.ofShares(
                    Source.REDEMPTIONS, asset.code(), Side.SELL, quantity, quotes.price(asset))));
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
        .map(BrokerOrder::asset)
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

  static Book book(ResultSet row) throws SQLException {
    return Book.selling(row.getString("account"), row.getString("redemption"));
  }
}
