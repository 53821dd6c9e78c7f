package dev.mlv.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.Launcher;
import dev.mlv.access.Account;
import dev.mlv.common.Asset;
import dev.mlv.common.Tokens;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.cycle.Day;
import dev.mlv.cycle.Initialisation;
import dev.mlv.index.Budgets;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.market.SyntheticWorld;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.ScriptedReplay;
import dev.mlv.prices.imports.MarketImport;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A founded coin on a small synthetic market, whose trading days the test runs. It starts on the
 * morning of the base date with an empty pool, and rebalances need no approval.
 */
public final class TestCoin implements AutoCloseable {
  /** Enough for the optimiser's 100 weeks. */
  private static final int HISTORY_DAYS = 520;

  private final PriceHistory history;
  private final ScriptedReplay replay;
  private final TestService service;
  private LocalDate next;

  public TestCoin() {
    this(launcher -> {});
  }

  /** On the stocks SYN001 to SYN020, with 400 days to run. */
  public TestCoin(Consumer<Launcher> customizer) {
    this(
        SyntheticMarket.generate(7, 20, LocalDate.of(2020, 1, 6), HISTORY_DAYS + 400),
        LocalDate.of(2020, 1, 6).plusWeeks(HISTORY_DAYS / 5),
        customizer);
  }

  public TestCoin(PriceHistory history, LocalDate baseDate, Consumer<Launcher> customizer) {
    this(history, baseDate, Budgets.NONE, true, customizer);
  }

  private TestCoin(
      PriceHistory history,
      LocalDate baseDate,
      Budgets budgets,
      boolean replayed,
      Consumer<Launcher> customizer) {
    this.history = history;
    this.replay = new ScriptedReplay(history);
    this.next = baseDate;
    this.service =
        new TestService(
            launcher -> {
              if (replayed) {
                launcher.bean(Replay.class, replay);
              }
              customizer.accept(launcher.set("mlv.portfolio.auto-approve", true));
            });
    service.clock().set(baseDate.atTime(10, 0).atZone(TradingCalendar.ZONE).toInstant());
    service.start();
    bean(Initialisation.class)
        .initialise(baseDate, budgets, () -> bean(MarketImport.class).load(history, baseDate));
  }

  /**
   * A world coin on SYN001 to SYN020, nine currencies and XAU, with 400 days to run. Its base date
   * is a week before Easter Monday, when the ECB is shut and New York is not.
   */
  public static TestCoin world() {
    return world(Budgets.WORLD, launcher -> {});
  }

  public static TestCoin world(Budgets budgets, Consumer<Launcher> customizer) {
    return world(budgets, true, customizer);
  }

  /** With no replay, so that the closes must come from a provider or be posted. */
  public static TestCoin liveWorld(Budgets budgets, Consumer<Launcher> customizer) {
    return world(budgets, false, customizer);
  }

  private static TestCoin world(Budgets budgets, boolean replayed, Consumer<Launcher> customizer) {
    var history = SyntheticWorld.generate(7, 20, LocalDate.of(2020, 1, 6), 970).history();
    return new TestCoin(history, LocalDate.of(2022, 4, 11), budgets, replayed, customizer);
  }

  /** With no replay, so that the test must post the closes of each day after the base date. */
  public static TestCoin withoutReplay(PriceHistory history, LocalDate baseDate) {
    return new TestCoin(history, baseDate, Budgets.NONE, false, launcher -> {});
  }

  public TestService service() {
    return service;
  }

  public <T> T bean(Class<T> type) {
    return service.bean(type);
  }

  /** For scripting the days after the base date that have not been run. */
  public ScriptedReplay replay() {
    return replay;
  }

  public PriceHistory history() {
    return history;
  }

  /** The day that the next {@link #runDay()} runs, at whose close an order placed now is priced. */
  public LocalDate nextDate() {
    return next;
  }

  /** Moves the clock a minute past the next close, and runs nothing. */
  public LocalDate passClose() {
    var calendar = bean(TradingCalendar.class);
    LocalDate date = next;
    service.clock().set(calendar.closeOf(date).plusSeconds(60));
    next = calendar.next(date);
    return date;
  }

  /** Passes the next close and runs its day, which must complete. */
  public LocalDate runDay() {
    return runDays(1);
  }

  public LocalDate runDays(int count) {
    LocalDate date = null;
    for (int i = 0; i < count; i++) {
      date = passClose();
      var days = bean(DailyCycle.class);
      assertThat(days.catchUp()).as(() -> days.latest().flatMap(Day::obstacle).toString()).isTrue();
    }
    return date;
  }

  /** Confirms a deposit, and approves it if it needs that. Returns its id. */
  public String deposit(String accountId, String asset, Object quantity) {
    Reply reply =
        service
            .custodian()
            .post(
                "/v1/deposits",
                Map.of(
                    "account",
                    accountId,
                    "asset",
                    asset,
                    "quantity",
                    quantity.toString(),
                    "reference",
                    Tokens.id("wire")))
            .expect(201);
    if (reply.json().has("approvalId")) {
      service.approve(reply.text("/approvalId"));
    }
    return reply.id();
  }

  /** Deposits the asset and places a mint with it. Returns the order's path. */
  public String mint(Api client, String asset, Object quantity) {
    deposit(client.id(), asset, quantity);
    return "/v1/mints/" + client.post("/v1/mints", offer(asset, quantity)).id();
  }

  /** Places a redemption, {@code in-kind} or for {@code cash}. Returns the order's path. */
  public String redeem(Api client, Object coins, String payout) {
    return "/v1/redemptions/"
        + client.post("/v1/redemptions", Map.of("coins", coins.toString(), "payout", payout)).id();
  }

  /** Gives the pool dollars of the operator's, at the next valuation. */
  public void addCapital(Object dollars) {
    deposit(Account.OPERATOR, "USD", dollars);
    service.admin().post("/v1/capital/additions", offer("USD", dollars)).expect(202);
  }

  public static Map<String, Object> offer(String asset, Object quantity) {
    return Map.of("assets", List.of(Map.of("asset", asset, "quantity", quantity.toString())));
  }

  public BigDecimal balance(Api client, String asset) {
    return bean(Balances.class).of(Book.client(client.id())).get(asset(asset));
  }

  /** The asset that the symbol means today. */
  public Asset asset(String symbol) {
    return bean(MarketData.class).labels().find(symbol).orElseThrow();
  }

  public BigDecimal cover() {
    return service.anyone().get("/v1/reserves").decimal("/cover");
  }

  @Override
  public void close() {
    service.close();
  }
}
