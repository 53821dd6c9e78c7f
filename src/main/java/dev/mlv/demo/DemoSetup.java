package dev.mlv.demo;

import dev.mlv.access.Account;
import dev.mlv.access.Caller;
import dev.mlv.common.Assets;
import dev.mlv.controls.Settings;
import dev.mlv.custody.AssetLine;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.cycle.Initialisation;
import dev.mlv.issuance.Capital;
import dev.mlv.issuance.OrderQuotes;
import dev.mlv.issuance.Orders;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.imports.MarketImport;
import dev.mlv.trading.orders.TradingSettings;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Creates a new demo's accounts and first orders, or restores an existing demo's clock, before any
 * job or request runs.
 */
@Component
@ConditionalOnBean(DemoPlan.class)
class DemoSetup implements SmartInitializingSingleton {
  private static final BigDecimal FIRST_MINT = new BigDecimal("1000000");
  private static final BigDecimal SPARE_CASH = new BigDecimal("100000");
  private static final BigDecimal STARTING_COVER = new BigDecimal("1.10");

  private final DemoPlan plan;
  private final ReplayClock clock;
  private final Initialisation initialisation;
  private final MarketImport market;
  private final DailyCycle days;
  private final TradingCalendar calendar;
  private final DemoAccounts accounts;
  private final Orders orders;
  private final OrderQuotes quotes;
  private final Capital capital;
  private final Settings settings;
  private final TransactionTemplate transactions;

  DemoSetup(
      DemoPlan plan,
      ReplayClock clock,
      Initialisation initialisation,
      MarketImport market,
      DailyCycle days,
      TradingCalendar calendar,
      DemoAccounts accounts,
      Orders orders,
      OrderQuotes quotes,
      Capital capital,
      Settings settings,
      TransactionTemplate transactions) {
    this.plan = plan;
    this.clock = clock;
    this.initialisation = initialisation;
    this.market = market;
    this.days = days;
    this.calendar = calendar;
    this.accounts = accounts;
    this.orders = orders;
    this.quotes = quotes;
    this.capital = capital;
    this.settings = settings;
    this.transactions = transactions;
  }

  @Override
  public void afterSingletonsInstantiated() {
    if (!initialisation.isDone()) {
      transactions.executeWithoutResult(transaction -> createCoin());
    }
    days.latest()
        .ifPresentOrElse(
            day -> clock.resume(calendar.closeOf(day.date()), day.steps().get(0).updatedAt()),
            () -> clock.moveTo(calendar.closeOf(plan.from())));
  }

  /** It is the morning of the base date, so these orders settle at its close. */
  private void createCoin() {
    accounts.createAll();
    initialisation.initialise(
        plan.from(), plan.budgets(), () -> market.load(plan.history(), plan.from()));

    Caller client = accounts.caller("client1");
    accounts.deposit(client.accountId(), Assets.USD, FIRST_MINT.add(SPARE_CASH));
    orders.mint(client, new Orders.MintRequest(dollars(FIRST_MINT), null));

    // Enough that the cover is reached after the broker has charged for the first purchases.
    BigDecimal coins = quotes.quote(new OrderQuotes.Request(dollars(FIRST_MINT), null)).coins();
    BigDecimal costs = BigDecimal.ONE.add(settings.get(TradingSettings.COST_BP).movePointLeft(4));
    BigDecimal firstCapital =
        Assets.roundUp(
            Assets.USD, coins.multiply(STARTING_COVER).multiply(costs).subtract(FIRST_MINT));
    accounts.deposit(Account.OPERATOR, Assets.USD, firstCapital);
    capital.add(accounts.caller("admin"), dollars(firstCapital));
  }

  private static List<@Nullable AssetLine> dollars(BigDecimal amount) {
    return List.of(new AssetLine(Assets.USD, amount.toPlainString()));
  }
}
