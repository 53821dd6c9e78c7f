package dev.mlv.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Account;
import dev.mlv.access.Role;
import dev.mlv.common.Tokens;
import dev.mlv.cycle.Founding;
import dev.mlv.cycle.TradingDays;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.market.MarketImport;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.market.TradingCalendar;
import dev.mlv.portfolio.PortfolioSettings;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A small coin whose closes a price feed posts, so that, unlike a replay's, they can be held. */
final class FedCoin implements AutoCloseable {
  /** A stock whose symbol is markup. */
  static final String MARKUP = "<I>X</I>";

  private static final LocalDate FIRST = LocalDate.of(2020, 1, 6);
  private static final LocalDate BASE = FIRST.plusWeeks(105);

  private final PriceHistory history = market();
  private final TestService service = new TestService();
  private LocalDate today = BASE;

  /** Runs the base date, with a mint by the client {@code holder} and capital beside it. */
  FedCoin() {
    service.clock().set(BASE.atTime(10, 0).atZone(TradingCalendar.ZONE).toInstant());
    service.start();
    service.set(PortfolioSettings.AUTO_APPROVE.name(), true);
    service
        .bean(Founding.class)
        .found(BASE, () -> service.bean(MarketImport.class).load(history, BASE));
    deposit(service.client("holder").id(), 150_000);
    service.client("holder").post("/v1/mints", TestCoin.offer("USD", 100_000)).ok();
    deposit(Account.OPERATOR, 20_000);
    service.admin().post("/v1/capital/additions", TestCoin.offer("USD", 10_000)).ok();
    passClose();
    assertThat(service.bean(TradingDays.class).catchUp()).isTrue();
  }

  TestService service() {
    return service;
  }

  /** Runs the next day, with the named stocks' closes ten times too high. Says if it completed. */
  boolean runDay(String... spoilt) {
    today = service.bean(TradingCalendar.class).next(today);
    passClose();
    var closes = new TreeMap<String, String>();
    for (String symbol : history.symbols().subList(1, history.symbols().size())) {
      double close = history.close(history.dayOnOrBefore(today), history.asset(symbol));
      closes.put(
          symbol,
          String.format(
              Locale.ROOT, "%.4f", List.of(spoilt).contains(symbol) ? 10 * close : close));
    }
    service
        .user("feed", Role.PRICE_FEED)
        .post(
            "/v1/market/closes",
            Map.of("date", today.toString(), "closes", closes, "complete", true))
        .ok();
    return service.bean(TradingDays.class).catchUp();
  }

  void deposit(String account, int dollars) {
    service
        .custodian()
        .post(
            "/v1/deposits",
            Map.of(
                "account",
                account,
                "asset",
                "USD",
                "quantity",
                "" + dollars,
                "reference",
                Tokens.id("wire")))
        .ok();
  }

  BigDecimal balance(String client, String asset) {
    return service.bean(Balances.class).of(Book.client(service.client(client).id())).get(asset);
  }

  @Override
  public void close() {
    service.close();
  }

  private void passClose() {
    service.clock().set(service.bean(TradingCalendar.class).closeOf(today).plusSeconds(60));
  }

  private static PriceHistory market() {
    var made = SyntheticMarket.generate(7, 30, FIRST, 560);
    var symbols = new ArrayList<>(made.symbols());
    symbols.set(1, MARKUP);
    double[][] closes = new double[made.dates().size()][symbols.size()];
    double[][] dividends = new double[closes.length][symbols.size()];
    for (int day = 0; day < closes.length; day++) {
      for (int asset = 0; asset < symbols.size(); asset++) {
        closes[day][asset] = made.close(day, asset);
        dividends[day][asset] = made.dividend(day, asset);
      }
    }
    return new PriceHistory(made.dates(), symbols, closes, dividends);
  }
}
