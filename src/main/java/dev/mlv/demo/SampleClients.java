package dev.mlv.demo;

import dev.mlv.access.Caller;
import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.custody.AssetLine;
import dev.mlv.custody.Withdrawals;
import dev.mlv.fixings.Fixings;
import dev.mlv.instruments.Labels;
import dev.mlv.issuance.Order;
import dev.mlv.issuance.Orders;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Clients that deposit, mint, redeem and withdraw by themselves, in the basket's currencies, the
 * same way on every run of a date.
 */
@Component
@ConditionalOnBean(DemoPlan.class)
class SampleClients {
  private static final Logger LOG = LoggerFactory.getLogger(SampleClients.class);
  private static final int DOLLARS_MIN = 1_000;
  private static final int DOLLARS_MAX = 20_000;

  private final DemoAccounts accounts;
  private final Orders orders;
  private final Balances balances;
  private final MarketData market;
  private final TransactionTemplate transactions;
  private final Withdrawals withdrawals;
  private final Fixings fixings;

  SampleClients(
      DemoAccounts accounts,
      Orders orders,
      Balances balances,
      MarketData market,
      TransactionTemplate transactions,
      Withdrawals withdrawals,
      Fixings fixings) {
    this.accounts = accounts;
    this.orders = orders;
    this.balances = balances;
    this.market = market;
    this.transactions = transactions;
    this.withdrawals = withdrawals;
    this.fixings = fixings;
  }

  /** Places the orders of the evening after the date. About half of the clients do nothing. */
  void placeOrders(LocalDate date) {
    SplittableRandom random = new SplittableRandom(date.toEpochDay());
    List<Currency> currencies = currencies();
    // The currency has a generator of its own, so that the basket changes no other draw.
    SplittableRandom currencyDraws = new SplittableRandom(~date.toEpochDay());
    for (String name : DemoAccounts.SAMPLE_CLIENTS) {
      Currency currency = currencies.get(currencyDraws.nextInt(currencies.size()));
      try {
        Caller client = accounts.activeClient(name);
        switch (random.nextInt(8)) {
          case 0, 1 ->
              mint(client, worth(random.nextInt(DOLLARS_MIN, DOLLARS_MAX), currency, date));
          case 2 -> mintInKind(client, date);
          case 3 ->
              redeemPercent(client, random.nextInt(10, 40), random.nextBoolean() ? currency : null);
          case 4 -> withdrawForeignCash(client);
          default -> {}
        }
      } catch (Refusal refusal) {
        LOG.info("{} was refused: {}", name, refusal.getMessage());
      }
    }
  }

  /** Deposits the cash and mints with it. */
  Order mint(Caller client, Amount cash) {
    String code = cash.asset().code();
    AssetLine line = new AssetLine(code, cash.quantity().toPlainString());
    return Objects.requireNonNull(
        transactions.execute(
            transaction -> {
              accounts.deposit(client.accountId(), code, cash.quantity());
              return orders.mint(client, new Orders.MintRequest(List.of(line), null));
            }));
  }

  /** The dollar, and the basket's other currencies. */
  List<Currency> currencies() {
    Set<Asset> basket =
        fixings.latest().map(fixing -> fixing.weights(market.snapshot()).keySet()).orElse(Set.of());
    return Stream.concat(Stream.of(Currency.USD), foreignCurrencies(basket)).toList();
  }

  private static Stream<Currency> foreignCurrencies(Set<Asset> assets) {
    return assets.stream()
        .filter(asset -> asset instanceof Currency && !asset.equals(Currency.USD))
        .map(Currency.class::cast);
  }

  private Amount worth(int dollars, Currency currency, LocalDate date) {
    BigDecimal rate = market.snapshot().marks(date).find(currency).orElseThrow().price();
    return new Amount(currency, currency.divideDown(BigDecimal.valueOf(dollars), rate));
  }

  /** Mints with the members that redemptions have paid out. */
  private void mintInKind(Caller client, LocalDate date) {
    Amounts own = balances.of(Book.client(client.accountId()));
    MarketSnapshot known = market.snapshot();
    Labels labels = market.labels();
    List<@Nullable AssetLine> members = new ArrayList<>();
    own.assets().stream()
        .filter(asset -> known.isMember(asset, date))
        .forEach(
            asset -> members.add(new AssetLine(labels.of(asset), own.get(asset).toPlainString())));
    if (!members.isEmpty()) {
      orders.mint(client, new Orders.MintRequest(members, null));
    }
  }

  /** Redeems for cash in the currency, or in kind if there is none. */
  private void redeemPercent(Caller client, int percent, @Nullable Currency currency) {
    BigDecimal own = balances.of(Book.client(client.accountId())).get(Coin.MLV);
    BigDecimal coins = own.multiply(BigDecimal.valueOf(percent, 2)).setScale(0, RoundingMode.DOWN);
    if (coins.signum() > 0) {
      Order.Payout payout = currency == null ? Order.Payout.IN_KIND : Order.Payout.CASH;
      String code = currency == null ? null : currency.code();
      orders.redeem(
          client, new Orders.RedemptionRequest(coins.toPlainString(), payout.code(), null, code));
    }
  }

  /** Takes out every currency but the dollar, and has the custodian confirm it. */
  private void withdrawForeignCash(Caller client) {
    Amounts own = balances.of(Book.client(client.accountId()));
    for (Currency currency : foreignCurrencies(own.assets()).toList()) {
      var request =
          new Withdrawals.Request(
              currency.code(), own.get(currency).toPlainString(), "Sample bank");
      transactions.executeWithoutResult(
          transaction ->
              withdrawals.confirm(
                  accounts.caller("custodian"),
                  withdrawals.request(client, request).id(),
                  Tokens.id("demo"),
                  null));
    }
  }
}
