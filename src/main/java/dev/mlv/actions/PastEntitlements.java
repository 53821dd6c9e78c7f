package dev.mlv.actions;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.custody.BookedActions;
import dev.mlv.fixings.Fixings;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Follows a change of a holding through the corporate actions that have been booked since. */
@Component
class PastEntitlements implements BookedActions {
  private final MarketData market;
  private final Fixings fixings;
  private final TradingProgress progress;
  private final Balances balances;
  private final Clock clock;
  private final Receivables receivables;

  PastEntitlements(
      MarketData market,
      Fixings fixings,
      TradingProgress progress,
      Balances balances,
      Clock clock,
      Receivables receivables) {
    this.market = market;
    this.fixings = fixings;
    this.progress = progress;
    this.balances = balances;
    this.clock = clock;
    this.receivables = receivables;
  }

  @Override
  public List<Effect> effectsOf(Amount change, Book book, Instant since) {
    if (!change.asset().isStock()) {
      return List.of();
    }
    List<Effect> effects = new ArrayList<>();
    Amounts changed = Amounts.of(change);
    for (DueAction action : booked()) {
      BigDecimal shares = changed.get(action.stock());
      if (shares.signum() != 0 && reaches(action, since)) {
        Amounts effect = effectOf(action, shares, book);
        effects.add(new Effect(action.reference(), action.bookedAt(), effect));
        changed = changed.plus(effect);
      }
    }
    return effects;
  }

  @Override
  public LocalDate bookedThrough() {
    return Objects.requireNonNullElseGet(
        progress.state().actionsThrough(), () -> TradingCalendar.dateAtExchange(clock.instant()));
  }

  private List<DueAction> booked() {
    long lastBooked = progress.state().lastAction();
    LocalDate through = bookedThrough();

    return market
        .snapshot()
        .actions()
        .between(fixings.baseDate().orElse(through), through)
        .filter(recorded -> recorded.id() <= lastBooked)
        .map(DueAction::new)
        .toList();
  }

  /** A merger also takes shares that came after its ex-date, unless they came after its booking. */
  private boolean reaches(DueAction action, Instant since) {
    return since.isBefore(action.start())
        || (action.recorded().effect().cancelsShares()
            && balances.holders(action.stock()).isEmpty());
  }

  /** Entitlements are rounded for a whole holding, so this compares the two whole holdings. */
  private Amounts effectOf(DueAction action, BigDecimal shares, Book book) {

    BigDecimal held =
        balances
            .holdersBefore(action.stock(), action.bookedAt())
            .getOrDefault(book, BigDecimal.ZERO)
            .max(shares.negate());
    return receivables.proceeds(action.recorded()).difference(held, shares).net();
  }
}
