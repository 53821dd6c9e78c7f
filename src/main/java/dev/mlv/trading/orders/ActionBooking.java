package dev.mlv.trading.orders;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** What trading needs of corporate actions, which in turn depend on its orders. */
public interface ActionBooking {
  /** Brings the books and the open orders into the shares of the date. */
  void apply(LocalDate date);

  /** What an action that has been applied comes to by now for that many shares, after tax. */
  Amounts changeTo(RecordedAction action, BigDecimal shares);

  /**
   * Takes what those actions made of a book's traded shares out of the trade's entry, and returns
   * it as entries of the actions, so that reversing one undoes that too. Post them all together.
   */
  List<Entry> separate(List<RecordedAction> actions, Entry trade, Book book, Amount traded);
}
