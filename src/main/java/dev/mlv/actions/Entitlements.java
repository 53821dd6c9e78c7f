package dev.mlv.actions;

import dev.mlv.controls.Alerts;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Holdings;
import dev.mlv.ledger.Ledger;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.orders.ActionEffect;
import dev.mlv.trading.orders.TradingAlert;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Books corporate actions: who is entitled to each, and where what it brings is put. */
@Component
class Entitlements {
  private static final Book SUSPENSE = Source.SUSPENSE.book();

  private final Ledger ledger;
  private final Balances balances;
  private final TradingProgress progress;
  private final Alerts alerts;

  Entitlements(Ledger ledger, Balances balances, TradingProgress progress, Alerts alerts) {
    this.ledger = ledger;
    this.balances = balances;
    this.progress = progress;
    this.alerts = alerts;
  }

  /** Books the actions in turn, since each may count the shares that an earlier one brought. */
  void book(Map<Long, ActionEffect> byId) {
    boolean inSuspense = !byId.isEmpty() && !balances.of(SUSPENSE).isEmpty();
    Set<String> arrived = new TreeSet<>();
    byId.forEach(
        (id, effect) ->
            arrived.addAll(book(id, effect, inSuspense ? balances.of(SUSPENSE) : Holdings.NONE)));
    progress.arrived(arrived);
  }

  /** Returns the assets that the action brought to the pool. */
  private Set<String> book(long actionId, ActionEffect effect, Holdings suspense) {
    CorporateAction action = effect.action();
    Instant exDate = action.exDate().atStartOfDay(TradingCalendar.ZONE).toInstant();
    List<UnsplitSlice> slices = action instanceof Split ? slicesSince(effect, exDate) : List.of();
    String reference = action.symbol() + " " + action.exDate() + " #" + actionId;
    // Dated the moment before, so that a dividend counts the shares from a split of the same day.
    Entry entry = Entry.of(action.kind().code(), reference, exDate.minus(1, ChronoUnit.MICROS));
    Map<Book, Holdings> changes = new LinkedHashMap<>();
    if (action instanceof SymbolChange) {
      with(suspense, balances.holders(action.symbol()), action.symbol())
          .forEach(
              (book, shares) ->
                  changes.put(
                      book,
                      Holdings.of(action.symbol(), shares.negate())
                          .plus(Holdings.of(effect.asset(), shares))));
    } else if (action instanceof CashMerger) {
      // The shares cease to exist, whenever they came, and the cash takes their place.
      with(suspense, balances.holders(effect.asset()), effect.asset())
          .forEach((book, shares) -> changes.put(book, effect.on(shares)));
    } else {
      Map<Book, BigDecimal> owed = new LinkedHashMap<>();
      with(suspense, holdersBefore(effect, exDate), effect.asset())
          .forEach(
              (book, shares) -> {
                Holdings change = effect.on(shares);
                BigDecimal own = change.get(effect.asset());
                if (own.signum() < 0 && !book.kind().isOutside()) {
                  owed.put(book, own.negate());
                } else {
                  changes.merge(destination(book, own.signum() > 0), change, Holdings::plus);
                }
              });
      slices.forEach(slice -> reclaimExcess(slice, effect, reference));
      takeBack(entry, effect.asset(), owed, Book.MARKET, reference);
    }
    changes.forEach((book, change) -> entry.move(Book.MARKET, book, change));
    ledger.post(entry);
    slices.forEach(slice -> passOnNewShares(slice, effect, reference));
    return Stream.of(Book.BASKET, Book.DIVIDEND)
        .flatMap(part -> changes.getOrDefault(part, Holdings.NONE).assets().stream())
        .filter(asset -> !asset.equals(effect.asset()) && !asset.equals(action.symbol()))
        .collect(Collectors.toSet());
  }

  /** Before a late reverse split, the pool gets back what a slice took too much. */
  private void reclaimExcess(UnsplitSlice slice, ActionEffect split, String reference) {
    BigDecimal excess = split.on(slice.shares()).get(split.asset()).negate();
    if (excess.signum() > 0) {
      Entry entry = slice.correction(reference);
      takeBack(entry, split.asset(), Map.of(slice.payee(), excess), slice.part(), reference);
      ledger.post(entry);
    }
  }

  /** After a late split, the pool hands over what a slice took too little. */
  private void passOnNewShares(UnsplitSlice slice, ActionEffect split, String reference) {
    Holdings due = split.on(slice.shares());
    if (due.get(split.asset()).signum() > 0) {
      ledger.post(
          slice.correction(reference).move(slice.part(), destination(slice.payee(), true), due));
    }
  }

  /**
   * A pending order holds only what its client chose, so dividends and spun-off shares go to the
   * client. So does whatever is due to an order that has ended since.
   */
  private Book destination(Book book, boolean isSameStock) {
    if (book.kind() != Book.Kind.HELD && book.kind() != Book.Kind.SELLING) {
      return book;
    }
    boolean stays = isSameStock || book.kind() == Book.Kind.SELLING;
    return stays && !balances.of(book).isEmpty() ? book : Book.client(book.owner());
  }

  /** A reverse split. The shares may since have moved to another book of the same owner. */
  private void takeBack(
      Entry entry, String asset, Map<Book, BigDecimal> debts, Book to, String reference) {
    if (debts.isEmpty()) {
      return;
    }
    Map<Book, BigDecimal> owed = new LinkedHashMap<>(debts);
    Map<Book, BigDecimal> held = new LinkedHashMap<>(balances.holders(asset));
    owed.replaceAll((book, shares) -> take(entry, asset, book, to, shares, held));
    owed.values().removeIf(shares -> shares.signum() == 0);
    owed.forEach(
        (book, shares) -> {
          BigDecimal left = shares;
          for (Book other : List.copyOf(held.keySet())) {
            if (other.owner().equals(book.owner())) {
              left = take(entry, asset, other, to, left, held);
            }
          }
          if (left.signum() > 0) {
            String owner = book.owner().isEmpty() ? "the pool" : book.owner();
            alerts.raise(
                TradingAlert.ACTION_UNCOVERED,
                reference + " " + owner,
                "A reverse split takes %s more shares of %s from %s than it still holds."
                    .formatted(left.toPlainString(), asset, owner));
          }
        });
  }

  /** Returns what the book could not give. */
  private static BigDecimal take(
      Entry entry,
      String asset,
      Book book,
      Book to,
      BigDecimal shares,
      Map<Book, BigDecimal> held) {
    BigDecimal taken = shares.min(held.getOrDefault(book, BigDecimal.ZERO));
    entry.move(book, to, asset, taken);
    held.merge(book, taken.negate(), BigDecimal::add);
    return shares.subtract(taken);
  }

  private Map<Book, BigDecimal> holdersBefore(ActionEffect effect, Instant exDate) {
    Map<Book, BigDecimal> holders = new LinkedHashMap<>();
    for (String symbol : effect.symbols()) {
      balances
          .holdersBefore(symbol, exDate)
          .forEach((book, shares) -> holders.merge(book, shares, BigDecimal::add));
    }
    return holders;
  }

  private List<UnsplitSlice> slicesSince(ActionEffect split, Instant exDate) {
    return UnsplitSlice.among(
        balances.changesSince(split.symbols(), exDate),
        holdersBefore(split, exDate),
        split.asset());
  }

  private static Map<Book, BigDecimal> with(
      Holdings suspense, Map<Book, BigDecimal> inside, String asset) {
    Map<Book, BigDecimal> holders = new LinkedHashMap<>(inside);
    holders.put(SUSPENSE, suspense.get(asset));
    return holders;
  }
}
