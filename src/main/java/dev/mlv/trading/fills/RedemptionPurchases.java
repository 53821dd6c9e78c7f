package dev.mlv.trading.fills;

import static dev.mlv.common.Currency.USD;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.database.UnnestRows;
import dev.mlv.issuance.CashRedemptions;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.portfolio.Trade;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.orders.MarketQuotes;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Buys the currencies that cash redemptions are paid in, with the dollars that their slices
 * fetched. One order a day for each currency serves them all, and each gets its share by the
 * dollars that it put in.
 */
@Component
public class RedemptionPurchases {
  /** After so many trading days without a fill, the client is paid the dollars. */
  private static final int DAYS_UNFILLED_MAX = 3;

  /**
   * @param dollars its part in the latest order for the currency
   */
  private record Buyer(Book book, Currency currency, BigDecimal dollars, int daysUnfilled) {}

  private final JdbcClient jdbc;
  private final Balances balances;
  private final BrokerOrders orders;
  private final CashRedemptions redemptions;

  RedemptionPurchases(
      JdbcClient jdbc, Balances balances, BrokerOrders orders, CashRedemptions redemptions) {
    this.jdbc = jdbc;
    this.balances = balances;
    this.orders = orders;
    this.redemptions = redemptions;
  }

  /**
   * Records the day's purchases. A currency whose last order is still out gets no new one, and the
   * day counts against its buyers all the same. A fill that comes after they were paid goes to
   * suspense.
   */
  public void start(LocalDate date, MarketQuotes quotes) {
    if (!areWanted()) {
      removeBuyers();
      return;
    }
    Set<Asset> stillOut =
        orders.released(Source.REDEMPTIONS, Side.BUY).stream()
            .map(BrokerOrder::asset)
            .collect(Collectors.toSet());
    Map<Currency, BigDecimal> toSpend = new TreeMap<>();
    Set<Book> overdue = new HashSet<>();
    UnnestRows rows = new UnnestRows(5);
    dollarsToExchange()
        .forEach(
            (buyer, dollars) -> {
              if (buyer.daysUnfilled() >= DAYS_UNFILLED_MAX) {
                overdue.add(buyer.book());
                return;
              }
              boolean waits = stillOut.contains(buyer.currency());
              if (!waits && quotes.isTradable(buyer.currency())) {
                toSpend.merge(buyer.currency(), dollars, BigDecimal::add);
              }
              rows.add(
                  buyer.book().owner(),
                  buyer.book().purpose(),
                  buyer.currency().code(),
                  waits ? buyer.dollars() : dollars,
                  buyer.daysUnfilled() + 1);
            });
    replaceBuyers(rows);
    if (!overdue.isEmpty()) {
      redemptions.payDollars(overdue);
    }

    List<Trade> trades = new ArrayList<>();
    toSpend.forEach(
        (currency, dollars) ->
            trades.add(
                Trade.purchase(
                    Source.REDEMPTIONS, currency.code(), dollars, quotes.price(currency))));
    orders.record("payouts-" + date, date, trades, BrokerOrder.Status.SENDING);
  }

  /** Whether any redemption that is being sold names another currency than the dollar. */
  public boolean areWanted() {
    return redemptions.wantedCurrencies().values().stream()
        .anyMatch(currency -> !currency.equals(USD));
  }

  /** Notes a fill of the currency's order, and returns the dollars that each book has in it. */
  Map<Book, BigDecimal> filled(Asset currency) {
    Map<Book, BigDecimal> stakes = new LinkedHashMap<>();
    jdbc.sql(
            """
        with filled as (
          update redemption_purchase set days_unfilled = 0
          where currency = ? and dollars > 0 returning *)
        select * from filled order by dollars, redemption
        """)
        .param(currency.code())
        .query((row, n) -> buyer(row))
        .list()
        .forEach(buyer -> stakes.put(buyer.book(), buyer.dollars()));
    return stakes;
  }

  /** The slices that want another currency and hold enough dollars to buy it. */
  private Map<Buyer, BigDecimal> dollarsToExchange() {
    Map<Book, Currency> wanted = redemptions.wantedCurrencies();
    Map<Book, Buyer> known =
        jdbc.sql("select * from redemption_purchase").query((row, n) -> buyer(row)).list().stream()
            .collect(Collectors.toMap(Buyer::book, buyer -> buyer));
    Map<Buyer, BigDecimal> dollars = new LinkedHashMap<>();
    balances
        .ofKind(Book.Kind.SELLING)
        .forEach(
            (book, held) -> {
              Currency currency = wanted.getOrDefault(book, USD);
              if (!currency.equals(USD)
                  && held.get(USD).compareTo(CashRedemptions.EXCHANGE_MIN) >= 0) {
                dollars.put(
                    known.getOrDefault(book, new Buyer(book, currency, BigDecimal.ZERO, 0)),
                    held.get(USD));
              }
            });
    return dollars;
  }

  private void removeBuyers() {
    jdbc.sql("delete from redemption_purchase").update();
  }

  private void replaceBuyers(UnnestRows rows) {
    removeBuyers();
    jdbc.sql(
            """
        insert into redemption_purchase (account, redemption, currency, dollars, days_unfilled)
        select * from unnest(?::text[], ?::text[], ?::text[], ?::numeric[], ?::int[])
        """)
        .params(rows.arrays())
        .update();
  }

  private static Buyer buyer(ResultSet row) throws SQLException {
    return new Buyer(
        RedemptionSales.book(row),
        new Currency(row.getString("currency")),
        row.getBigDecimal("dollars"),
        row.getInt("days_unfilled"));
  }
}
