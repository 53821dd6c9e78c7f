package dev.mlv.console;

import dev.mlv.access.Account;
import dev.mlv.access.Role;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticMarket;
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
final class CoinWithPriceFeed implements AutoCloseable {
  /** A stock whose symbol is markup. */
  static final String MARKUP = "<I>X</I>";

  private static final LocalDate FIRST = LocalDate.of(2020, 1, 6);
  private static final LocalDate BASE = FIRST.plusWeeks(105);

  private final TestCoin coin = TestCoin.withoutReplay(market(), BASE);

  /** Runs the base date, with a mint by the client {@code holder} and capital beside it. */
  CoinWithPriceFeed() {
    deposit(service().client("holder").id(), 50_000);
    coin.mint(service().client("holder"), "USD", 100_000);
    deposit(Account.OPERATOR, 10_000);
    coin.addCapital(10_000);
    coin.runDay();
  }

  TestService service() {
    return coin.service();
  }

  /** Runs the next day, with the named stocks' closes ten times too high. Says if it completed. */
  boolean runDay(String... spoilt) {
    LocalDate today = coin.passClose();
    PriceHistory history = coin.history();
    var closes = new TreeMap<String, String>();
    for (String symbol : history.symbols().subList(1, history.symbols().size())) {
      double close = history.close(history.dayOnOrBefore(today), history.asset(symbol));
      closes.put(
          symbol,
          String.format(
              Locale.ROOT, "%.4f", List.of(spoilt).contains(symbol) ? 10 * close : close));
    }
    service()
        .user("feed", Role.PRICE_FEED)
        .post(
            "/v1/market/closes",
            Map.of("date", today.toString(), "closes", closes, "complete", true))
        .ok();
    return coin.bean(DailyCycle.class).catchUp();
  }

  void deposit(String account, int dollars) {
    coin.deposit(account, "USD", dollars);
  }

  BigDecimal balance(String client, String asset) {
    return coin.balance(service().client(client), asset);
  }

  @Override
  public void close() {
    coin.close();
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
