package dev.mlv.actions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.cycle.DailyCycle;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.testing.Api;
import dev.mlv.testing.TestCoin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Companies that split, merge, spin off and list, with a client who deals in them every day. */
final class Economy implements AutoCloseable {
  private static final int STOCKS = 20;
  private static final int HISTORY_DAYS = 520;

  /** What must not depend on tickers. Balances are by instrument id. */
  record Figures(String price, String cover, Map<String, String> balances, List<Integer> replies) {}

  private static final class Company {
    private String ticker;
    private double price;
    private boolean isMember = true;

    Company(String ticker, double price) {
      this.ticker = ticker;
      this.price = price;
    }
  }

  final TestCoin coin;
  final List<Map<String, String>> actions = new ArrayList<>();
  int tickersReused;

  private final Random events;
  private final Random tickerEvents;
  private final boolean changesTickers;
  private final Api admin;
  private final Api client;
  private final List<Company> listed = new ArrayList<>();
  private final List<String> vacant = new ArrayList<>();
  private final Company refused;
  private int tickersMade;
  private LocalDate date;

  Economy(long seed, boolean changesTickers) {
    this.events = new Random(seed);
    this.tickerEvents = new Random(-seed);
    this.changesTickers = changesTickers;
    var history =
        SyntheticMarket.generate(seed, STOCKS, LocalDate.of(2020, 1, 6), HISTORY_DAYS + 1);
    coin = TestCoin.withoutReplay(history, history.dates().get(HISTORY_DAYS));
    for (int stock = 1; stock <= STOCKS; stock++) {
      listed.add(new Company(history.symbols().get(stock), history.close(HISTORY_DAYS, stock)));
    }
    admin = coin.service().admin();
    client = coin.service().client("client");
    refused = listed.get(0);
    coin.service().set("issuance.refused-assets", refused.ticker);
    coin.service().set("portfolio.excluded", listed.get(1).ticker + "," + listed.get(2).ticker);
    coin.service().set("portfolio.rebalance-days", 7);
    coin.service().set("broker.next-day-fills", true);
    coin.mint(client, "USD", 500_000);
    coin.addCapital(100_000);
    listed.forEach(company -> coin.deposit(client.id(), company.ticker, 100));
    coin.runDay();
  }

  Figures runDay() {
    date = coin.nextDate();
    if (events.nextInt(3) == 0) {
      endListing();
    }
    if (changesTickers) {
      changeTickers();
    }
    Company offered = anyMember();
    switch (events.nextInt(4)) {
      case 0 -> split();
      case 1 -> spinOff();
      case 2 -> listNewcomer();
      default -> enter("dividend", anyMember(), "cashPerShare", "0.25");
    }

    coin.service().clock().set(date.atTime(10, 0).atZone(TradingCalendar.ZONE).toInstant());
    coin.bean(DailyCycle.class).catchUp();
    coin.deposit(client.id(), offered.ticker, 20);
    var replies = new ArrayList<>(List.of(mint(offered)));
    if (listed.contains(refused)) {
      assertThat(mint(refused)).as("a mint of the refused stock").isEqualTo(422);
    }
    coin.redeem(client, 2_000, events.nextBoolean() ? "cash" : "in-kind");

    coin.passClose();
    postCloses();
    assertThat(coin.bean(DailyCycle.class).catchUp())
        .as(() -> coin.bean(DailyCycle.class).latest().toString())
        .isTrue();
    var reserves = admin.get("/v1/reserves");
    return new Figures(reserves.text("/price"), reserves.text("/cover"), balances(), replies);
  }

  private void endListing() {
    Company company = anyMember();
    String price = String.format(Locale.ROOT, "%.2f", company.price);
    if (events.nextBoolean()) {
      enter("cash-merger", company, "cashPerShare", price);
    } else {
      enter("delisting", company);
      coin.service()
          .approve(
              admin
                  .post(
                      "/v1/market/fair-values",
                      Map.of(
                          "symbol",
                          company.ticker,
                          "price",
                          price,
                          "from",
                          date.toString(),
                          "through",
                          date.plusMonths(2).toString(),
                          "reason",
                          "Delisted"))
                  .id());
    }
    listed.remove(company);
    vacant.add(company.ticker);
  }

  private void changeTickers() {
    List<Company> companies = new ArrayList<>(listed);
    Collections.shuffle(companies, tickerEvents);
    companies.subList(2, 2 + tickerEvents.nextInt(5)).forEach(company -> rename(company, ticker()));
    if (tickerEvents.nextBoolean()) {
      Company first = companies.get(0);
      Company second = companies.get(1);
      String one = first.ticker;
      String other = second.ticker;
      rename(first, newTicker());
      rename(second, one);
      rename(first, other);
    }
  }

  private void rename(Company company, String ticker) {
    enter("symbol-change", company, "newSymbol", ticker);
    vacant.remove(ticker);
    vacant.add(company.ticker);
    company.ticker = ticker;
  }

  private void split() {
    Company company = anyMember();
    boolean reverse = events.nextBoolean();
    if (actions.stream()
        .noneMatch(
            action ->
                action.get("kind").equals("split")
                    && LocalDate.parse(action.get("exDate")).isAfter(date.minusDays(8)))) {
      enter("split", company, "newShares", reverse ? "1" : "3", "oldShares", reverse ? "3" : "1");
      company.price *= reverse ? 3 : 1.0 / 3;
    }
  }

  private void spinOff() {
    Company parent = anyMember();
    var child = new Company(ticker(), parent.price * 0.4);
    enter("spin-off", parent, "newSymbol", child.ticker, "newShares", "1", "oldShares", "2");
    parent.price *= 0.8;
    child.isMember = false;
    listed.add(child);
  }

  private void listNewcomer() {
    var company = new Company(ticker(), 1_500);
    admin.post("/v1/market/members/add", Map.of("symbols", List.of(company.ticker))).ok();
    listed.add(company);
  }

  private Company anyMember() {
    var members = listed.stream().filter(company -> company.isMember).toList();
    return members.get(events.nextInt(members.size()));
  }

  /** One that another company has given up, wherever tickers change and there is one. */
  private String ticker() {
    if (!changesTickers || vacant.isEmpty() || tickerEvents.nextInt(5) == 0) {
      return newTicker();
    }
    tickersReused++;
    return vacant.remove(tickerEvents.nextInt(vacant.size()));
  }

  private String newTicker() {
    return "T" + ++tickersMade;
  }

  private void enter(String kind, Company company, String... terms) {
    var action =
        new TreeMap<>(Map.of("kind", kind, "symbol", company.ticker, "exDate", date.toString()));
    for (int i = 0; i < terms.length; i += 2) {
      action.put(terms[i], terms[i + 1]);
    }
    actions.add(action);
    coin.service().approve(admin.post("/v1/market/corporate-actions", action).expect(202).id());
  }

  private int mint(Company company) {
    return client.post("/v1/mints", TestCoin.offer(company.ticker, 10)).status();
  }

  private void postCloses() {
    Map<String, String> closes = new HashMap<>();
    for (Company company : listed) {
      company.price *= Math.exp(0.01 * events.nextGaussian());
      closes.put(company.ticker, String.format(Locale.ROOT, "%.4f", company.price));
    }
    admin
        .post(
            "/v1/market/closes",
            Map.of("date", date.toString(), "closes", closes, "complete", true))
        .ok();
  }

  private Map<String, String> balances() {
    var account = client.get("/v1/account").json();
    Map<String, String> byId = new TreeMap<>();
    account
        .path("balances")
        .forEachEntry(
            (label, quantity) ->
                byId.put(
                    account.path("instrumentIds").path(label).asString(label),
                    quantity.asString()));
    return byId;
  }

  @Override
  public void close() {
    coin.close();
  }
}
