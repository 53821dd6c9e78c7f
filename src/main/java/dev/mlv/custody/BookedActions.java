package dev.mlv.custody;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.ledger.Book;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** The corporate actions that the books have had already. A later package implements it. */
public interface BookedActions {
  /**
   * What one action would have added to a holding, and the time as of which it was booked.
   *
   * @param reference how the references of that action's entries begin, so that its reversal finds
   *     them
   */
  record Effect(String reference, Instant at, Amounts change) {}

  /**
   * What those actions would have done differently, had the book held this much more since then.
   *
   * @param change negative if it would have held less
   */
  List<Effect> effectsOf(Amount change, Book book, Instant since);

  /** The day in whose shares the books count, so that its prices fit their quantities. */
  LocalDate bookedThrough();
}
