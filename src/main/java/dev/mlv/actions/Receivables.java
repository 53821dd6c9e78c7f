package dev.mlv.actions;

import static java.util.Objects.requireNonNull;

import dev.mlv.actions.Proceeds.Stage;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Receivable;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Dividends between their ex-date and their pay date. The caller holds the pool's lock. */
@Component
class Receivables {

  private final JdbcClient jdbc;
  private final Ledger ledger;
  private final Balances balances;
  private final TradingProgress progress;
  private final Settings settings;
  private final HeldDividendLog holds;

  Receivables(
      JdbcClient jdbc,
      Ledger ledger,
      Balances balances,
      TradingProgress progress,
      Settings settings,
      HeldDividendLog holds) {
    this.jdbc = jdbc;
    this.ledger = ledger;
    this.balances = balances;
    this.progress = progress;
    this.settings = settings;
    this.holds = holds;
  }

  /** For an action that is being booked. It fixes the tax, so that no later setting changes it. */
  Proceeds fixProceeds(RecordedAction action) {
    BigDecimal rate =
        action.effect().payDate() == null
            ? BigDecimal.ZERO
            : settings.get(ActionSettings.WITHHOLDING);
    if (rate.signum() > 0) {
      jdbc.sql("insert into dividend_withholding values (?, ?)").params(action.id(), rate).update();
    }
    return new Proceeds(action, rate, Stage.BOOKED);
  }

  /** For an action that the books have reached already. */
  Proceeds proceeds(RecordedAction action) {
    BigDecimal rate =
        jdbc.sql("select rate from dividend_withholding where action = ?")
            .param(action.id())
            .query(BigDecimal.class)
            .optional()
            .orElse(BigDecimal.ZERO);
    return new Proceeds(action, rate, stageOf(action));
  }

  private Stage stageOf(RecordedAction action) {
    if (holds.isOpen(action.id())) {
      return Stage.HELD;
    }
    LocalDate payDate = action.effect().payDate();
    LocalDate reached = progress.state().actionsThrough();
    return payDate == null || reached == null || payDate.isAfter(reached)
        ? Stage.BOOKED
        : Stage.PAID;
  }

  /** Turns each receivable whose pay date has come into cash, for whoever holds it by now. */
  void payDue(MarketSnapshot known, LocalDate today) {
    Amounts inSuspense = balances.of(Book.SUSPENSE);
    Set<Long> unpaid = new HashSet<>();
    // The market's book is the other side of every receivable.
    for (Amounts book : List.of(balances.of(Book.MARKET), inSuspense)) {
      for (Asset asset : book.assets()) {
        if (asset instanceof Receivable receivable) {
          unpaid.add(receivable.actionId());
        }
      }
    }
    if (!unpaid.isEmpty()) {
      known
          .actions()
          .all()
          .filter(
              action ->
                  unpaid.contains(action.id())
                      && !requireNonNull(action.effect().payDate()).isAfter(today))
          .forEach(action -> pay(action, inSuspense, today));
    }
  }

  private void pay(RecordedAction dividend, Amounts inSuspense, LocalDate today) {
    Asset receivable = dividend.cashAsset();
    Map<Book, BigDecimal> holders = new LinkedHashMap<>(balances.holders(receivable));
    holders.put(Book.SUSPENSE, inSuspense.get(receivable));
    Entry entry =
        Entry.of(
                EntryKind.DIVIDEND_PAID,
                new DueAction(dividend).reference(),
                DueAction.startOf(today))
            .settlingOn(dividend.effect().payDate());
    holders.forEach(
        (book, amount) ->
            entry
                .move(book, Book.MARKET, receivable, amount)
                .move(Book.MARKET, book, dividend.currency(), amount));
    ledger.post(entry);
    if (holders.containsKey(Book.BASKET) || holders.containsKey(Book.DIVIDEND)) {
      progress.arrived(List.of(dividend.currency()));
    }
  }
}
