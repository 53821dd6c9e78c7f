package dev.mlv.actions;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The entries for one action while they are put together, with what they do to each book. */
final class ActionEntries {
  private record Line(Entry entry, Book book, Asset asset, BigDecimal quantity) {}

  private final Balances balances;
  private final Set<Entry> entries = new LinkedHashSet<>();
  private final List<Line> lines = new ArrayList<>();

  ActionEntries(Balances balances) {
    this.balances = balances;
  }

  /** A negative quantity moves the other way. */
  void move(Entry entry, Book from, Book to, Asset asset, BigDecimal quantity) {
    entries.add(entry.move(from, to, asset, quantity));
    lines.add(new Line(entry, from, asset, quantity.negate()));
    lines.add(new Line(entry, to, asset, quantity));
  }

  /**
   * Gives a holder what the action brings. A pending mint or withdrawal keeps only what its shares
   * have become, so dividends, spun-off shares and the cash beside a merger's shares go to the
   * client.
   */
  void give(DueAction.Grant grant, Book from, Book holder, Proceeds.Share share) {
    give(grant.gross(), grant.action(), from, holder, share.gross());
    give(grant.tax(), grant.action(), from, holder, share.tax());
  }

  void give(Entry entry, DueAction action, Book from, Book holder, Amounts change) {
    change
        .quantities()
        .forEach(
            (asset, quantity) -> {
              Book to;
              if (asset.equals(action.stock()) && quantity.signum() < 0) {
                to = holder;
              } else if (holder.kind() == Book.Kind.HELD
                  && !asset.equals(action.recorded().successor())) {
                to = Book.client(holder.owner());
              } else {
                to = orItsClient(holder);
              }
              move(entry, from, to, asset, quantity);
            });
  }

  /** The book itself, unless it was an order's and the order has ended. */
  Book orItsClient(Book book) {
    boolean belongsToOrder = book.kind() == Book.Kind.HELD || book.kind() == Book.Kind.SELLING;
    return belongsToOrder && balances.of(book).isEmpty() ? Book.client(book.owner()) : book;
  }

  /** What the entries that take effect before the instant add to each holder's book. */
  Map<Book, BigDecimal> changesBefore(Asset asset, Instant then) {
    Map<Book, BigDecimal> changes = new LinkedHashMap<>();
    lines.stream()
        .filter(line -> line.asset().equals(asset) && line.entry().at().isBefore(then))
        .forEach(line -> changes.merge(line.book(), line.quantity(), BigDecimal::add));
    changes.remove(Book.MARKET);
    changes.values().removeIf(quantity -> quantity.signum() == 0);
    return changes;
  }

  Map<Book, BigDecimal> changes(Asset asset) {
    return changesBefore(asset, Instant.MAX);
  }

  /** What each book inside the service will hold of the asset once the entries are posted. */
  Map<Book, BigDecimal> holdersAfter(Asset asset) {
    Map<Book, BigDecimal> holders = new LinkedHashMap<>(balances.holders(asset));
    changes(asset).forEach((book, quantity) -> holders.merge(book, quantity, BigDecimal::add));
    holders.keySet().removeIf(book -> book.kind().isOutside());
    return holders;
  }

  /** What one book will hold once the entries are posted. */
  Amounts after(Book book) {
    return balances.of(book).plus(changeOf(book));
  }

  Amounts changeOf(Book book) {
    Map<Asset, BigDecimal> change = new HashMap<>();
    lines.stream()
        .filter(line -> line.book().equals(book))
        .forEach(line -> change.merge(line.asset(), line.quantity(), BigDecimal::add));
    return Amounts.of(change);
  }

  /** The assets that are taken from some book that cannot be overdrawn. */
  List<Asset> assetsTaken() {
    return lines.stream()
        .filter(line -> line.quantity().signum() < 0 && !line.book().kind().isOutside())
        .map(Line::asset)
        .distinct()
        .toList();
  }

  Collection<Entry> entries() {
    return entries;
  }
}
