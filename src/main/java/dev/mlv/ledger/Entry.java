package dev.mlv.ledger;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One event in the books, built from moves so that it cannot be unbalanced. Not thread-safe. */
public final class Entry {
  record Line(Book book, Asset asset) {}

  private final EntryKind kind;
  private final String reference;
  private final Instant at;
  private final Map<Line, BigDecimal> postings = new LinkedHashMap<>();

  private @Nullable LocalDate settlesOn;
  private @Nullable Instant entitledFrom;

  private Entry(EntryKind kind, String reference, Instant at) {
    this.kind = kind;
    this.reference = reference;
    this.at = at;
  }

  /**
   * Starts an entry. The ledger takes each kind and reference once.
   *
   * @param reference what it happened to, such as an order's id
   * @param at when it takes effect, in business time
   */
  public static Entry of(EntryKind kind, String reference, Instant at) {
    return new Entry(kind, reference, at);
  }

  /** Says when the bank or the broker moves the assets, if not on the day of the entry. */
  public Entry settlingOn(@Nullable LocalDate date) {
    settlesOn = date;
    return this;
  }

  /** Makes corporate actions that are booked later count this entry as made at an earlier time. */
  public Entry entitledFrom(Instant earlier) {
    entitledFrom = earlier;
    return this;
  }

  /** Moves an amount, already rounded to the asset's places. Moves of one book and asset net. */
  public Entry move(Book from, Book to, Asset asset, BigDecimal amount) {
    BigDecimal booked = new Amount(asset, amount).booked();
    add(new Line(from, asset), booked.negate());
    add(new Line(to, asset), booked);
    return this;
  }

  public Entry move(Book from, Book to, Amounts amounts) {
    amounts.quantities().forEach((asset, amount) -> move(from, to, asset, amount));
    return this;
  }

  private void add(Line line, BigDecimal amount) {
    if (postings.merge(line, amount, BigDecimal::add).signum() == 0) {
      postings.remove(line);
    }
  }

  EntryKind kind() {
    return kind;
  }

  String reference() {
    return reference;
  }

  @Nullable LocalDate settlesOn() {
    return settlesOn;
  }

  @Nullable Instant entitledFrom() {
    return entitledFrom;
  }

  public Instant at() {
    return at;
  }

  Map<Line, BigDecimal> postings() {
    return postings;
  }
}
