package dev.mlv.demo;

import dev.mlv.access.Caller;
import dev.mlv.common.Amounts;
import dev.mlv.common.Assets;
import dev.mlv.common.Coin;
import dev.mlv.common.Refusal;
import dev.mlv.custody.AssetLine;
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
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Clients that mint and redeem by themselves, the same way on every run of a date. */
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

  SampleClients(
      DemoAccounts accounts,
      Orders orders,
      Balances balances,
      MarketData market,
      TransactionTemplate transactions) {
    this.accounts = accounts;
    this.orders = orders;
    this.balances = balances;
    this.market = market;
    this.transactions = transactions;
  }

  /** Places the orders of the evening after the date. About half of the clients place none. */
  void placeOrders(LocalDate date) {
    SplittableRandom random = new SplittableRandom(date.toEpochDay());
    for (String name : DemoAccounts.SAMPLE_CLIENTS) {
      try {
        Caller client = accounts.activeClient(name);
        switch (random.nextInt(8)) {
          case 0, 1 -> mint(client, BigDecimal.valueOf(random.nextInt(DOLLARS_MIN, DOLLARS_MAX)));
          case 2 -> mintShares(client, date);
          case 3 -> redeemPercent(client, random.nextInt(10, 40), random.nextBoolean());
          default -> {}
        }
      } catch (Refusal refusal) {
        LOG.info("{} was refused: {}", name, refusal.getMessage());
      }
    }
  }

  /** Deposits dollars and mints with them. */
  Order mint(Caller client, BigDecimal dollars) {
    return Objects.requireNonNull(
        transactions.execute(
            transaction -> {
              accounts.deposit(client.accountId(), Assets.USD, dollars);
              return orders.mint(client, new Orders.MintRequest(DemoSetup.dollars(dollars), null));
            }));
  }

  /** Mints with the shares that a redemption in kind paid out. */
  private void mintShares(Caller client, LocalDate date) {
    Amounts own = balances.of(Book.client(client.accountId()));
    MarketSnapshot known = market.snapshot();
    Labels labels = market.labels();
    List<@Nullable AssetLine> shares = new ArrayList<>();
    own.assets().stream()
        .filter(asset -> known.isMember(asset, date))
        .forEach(
            asset -> shares.add(new AssetLine(labels.of(asset), own.get(asset).toPlainString())));
    if (!shares.isEmpty()) {
      orders.mint(client, new Orders.MintRequest(shares, null));
    }
  }

  private void redeemPercent(Caller client, int percent, boolean cash) {
    BigDecimal own = balances.of(Book.client(client.accountId())).get(Coin.MLV);
    BigDecimal coins = own.multiply(BigDecimal.valueOf(percent, 2)).setScale(0, RoundingMode.DOWN);
    if (coins.signum() > 0) {
      Order.Payout payout = cash ? Order.Payout.CASH : Order.Payout.IN_KIND;
      orders.redeem(
          client, new Orders.RedemptionRequest(coins.toPlainString(), payout.code(), null, null));
    }
  }
}
