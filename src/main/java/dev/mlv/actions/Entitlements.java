package dev.mlv.actions;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.instruments.Labels;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Ledger;
import dev.mlv.portfolio.Source;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Books corporate actions: who is entitled to each, and where what it brings is put. */
@Component
class Entitlements {
  private static final Book SUSPENSE = Source.SUSPENSE.book();

  private final Ledger ledger;
  private final Balances balances;
  private final TradingProgress progress;
  private final ShareRecovery recovery;

  Entitlements(Ledger ledger, Balances balances, TradingProgress progress, ShareRecovery recovery) {
    this.ledger = ledger;
    this.balances = balances;
    this.progress = progress;
    this.recovery = recovery;
  }

  /** Books the actions in turn, since each may count the shares that an earlier one brought. */
  void book(List<RecordedAction> actions, Labels labels) {
    boolean inSuspense = !actions.isEmpty() && !balances.of(SUSPENSE).isEmpty();
    Set<Asset> arrived = new TreeSet<>();
    for (RecordedAction recorded : actions) {
      if (recorded.effect().changesHoldings()) {
        DueAction action = new DueAction(recorded, labels.of(recorded.instrumentId()));
        Map<Book, BigDecimal> holders = new LinkedHashMap<>(holders(action));
        if (inSuspense) {
          holders.put(SUSPENSE, balances.of(SUSPENSE).get(action.stock()));
        }
        book(action, holders);
        arrived.addAll(broughtToPool(action, holders));
      }
    }
    progress.arrived(arrived);
  }

  /**
   * Cancelled shares cease to exist whenever they came. Otherwise the eve of the ex-date decides.
   */
  private Map<Book, BigDecimal> holders(DueAction action) {
    return action.recorded().effect().cancelsShares()
        ? balances.holders(action.stock())
        : balances.holdersBefore(action.stock(), action.start());
  }

  private void book(DueAction action, Map<Book, BigDecimal> holders) {
    boolean cancels = action.recorded().effect().cancelsShares();
    List<UnsplitSlice> slices = slicesSince(action, holders);
    Entry entry = action.entry();
    Map<Book, BigDecimal> owed = new LinkedHashMap<>();
    holders.forEach(
        (book, shares) -> {
          Amounts change = action.recorded().changeTo(shares);
          BigDecimal gained = change.get(action.stock());
          if (cancels || book.kind().isOutside()) {
            entry.move(Book.MARKET, book, change);
          } else if (gained.signum() < 0) {
            owed.put(book, gained.negate());
          } else {
            entry.move(Book.MARKET, destination(book, gained.signum() > 0), change);
          }
        });
    slices.forEach(slice -> reclaimExcess(action, slice));
    recovery.takeBack(action, owed, Book.MARKET, entry);
    ledger.post(entry);
    slices.forEach(slice -> passOnNewShares(action, slice));
  }

  /** The other assets that the action gives the pool, which the next day's flows invest. */
  private static List<Asset> broughtToPool(DueAction action, Map<Book, BigDecimal> holders) {
    return Stream.of(Book.BASKET, Book.DIVIDEND)
        .flatMap(
            part ->
                action
                    .recorded()
                    .changeTo(holders.getOrDefault(part, BigDecimal.ZERO))
                    .assets()
                    .stream())
        .filter(asset -> !asset.equals(action.stock()))
        .toList();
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

  /** The slices that left the pool between a split's ex-date and its late booking. */
  private List<UnsplitSlice> slicesSince(DueAction action, Map<Book, BigDecimal> onEve) {
    return action.recorded().effect().split().isOne()
        ? List.of()
        : UnsplitSlice.among(
            balances.changesSince(action.stock(), action.start()), onEve, action.stock());
  }

  /** Before a late reverse split, the pool gets back what a slice took too much. */
  private void reclaimExcess(DueAction split, UnsplitSlice slice) {
    BigDecimal excess = split.sharesGained(slice.shares()).negate();
    if (excess.signum() > 0) {
      Entry entry = slice.correction(split.reference());
      recovery.takeBack(split, Map.of(slice.payee(), excess), slice.part(), entry);
      ledger.post(entry);
    }
  }

  /** After a late split, the pool hands over what a slice took too little. */
  private void passOnNewShares(DueAction split, UnsplitSlice slice) {
    BigDecimal due = split.sharesGained(slice.shares());
    if (due.signum() > 0) {
      ledger.post(
          slice
              .correction(split.reference())
              .move(slice.part(), destination(slice.payee(), true), split.stock(), due));
    }
  }
}
