package dev.mlv.custody.breaks;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.database.CodedConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.Predicate;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** A stored break. Other packages see it as a {@link Break}. */
@Entity
@Table(name = "reconciliation_break")
class BreakEntity {
  @Id private String id;

  @Generated
  @Column(updatable = false)
  private long serial;

  private Break.Kind kind;
  private String heldAt;

  private String asset;

  private String label;
  private LocalDate since;
  private LocalDate date;
  private BigDecimal books;
  private BigDecimal statement;
  private BigDecimal largest;
  private BigDecimal accepted;
  private boolean stopsMints;
  private Break.Status status;
  private @Nullable String owner;
  private @Nullable String note;
  private @Nullable LocalDate clearedOn;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  BreakEntity() {}

  BreakEntity(Break.Kind kind, String heldAt, Difference found, @Nullable String owner) {
    this.id = Tokens.id("brk");
    this.kind = kind;
    this.heldAt = heldAt;
    this.asset = found.key();
    this.label = found.label();
    this.since = found.date();
    this.date = found.date();
    this.books = found.books();
    this.statement = found.statement();
    this.largest = BigDecimal.ZERO;
    this.accepted = BigDecimal.ZERO;
    this.status = Break.Status.OPEN;
    this.owner = owner;
  }

  String id() {
    return id;
  }

  /** What {@link Difference#key} gave. */
  String key() {
    return asset;
  }

  boolean isOf(Break.Kind wantedKind, String place) {
    return kind == wantedKind && heldAt.equals(place);
  }

  /**
   * A difference that shrinks takes what was accepted down with it, so it cannot grow back unseen.
   */
  void differ(Difference found, Predicate<BigDecimal> isLarge) {
    requireUncleared();
    status = Break.Status.OPEN;
    label = found.label();
    date = found.date();
    books = found.books();
    statement = found.statement();
    BigDecimal difference = difference();
    if (difference.abs().compareTo(largest.abs()) > 0) {
      largest = difference;
    }
    accepted = difference.max(accepted.min(BigDecimal.ZERO)).min(accepted.max(BigDecimal.ZERO));
    BigDecimal unexplained = difference.subtract(accepted);
    stopsMints |= unexplained.signum() != 0 && isLarge.test(unexplained);
  }

  /** One person can make the two sides agree, so that alone never lets mints resume. */
  void agree(LocalDate today) {
    requireUncleared();
    accepted = BigDecimal.ZERO;
    status = stopsMints ? Break.Status.MATCHED : Break.Status.CLEARED;
    clearedOn = stopsMints ? null : today;
  }

  /** Refuses if the figures are no longer those that the second person was shown. */
  void accept(BreakAcceptances.Figures shown, String reason, LocalDate today) {
    requireUncleared();
    if (shown.difference().compareTo(difference()) != 0
        || shown.largest().compareTo(largest) != 0) {
      throw Refusal.conflict(
          "break-changed",
          "The break has changed since this was asked for. Reject the request, and ask again.");
    }
    accepted = difference();
    stopsMints = false;
    note = reason;
    if (status == Break.Status.MATCHED) {
      agree(today);
    }
  }

  void assign(String account) {
    requireUncleared();
    owner = account;
  }

  Break toBreak(LocalDate today) {
    long age = Math.max(0, ChronoUnit.DAYS.between(since, clearedOn == null ? today : clearedOn));
    return new Break(
        id,
        serial,
        kind,
        heldAt,
        label,
        since,
        age,
        date,
        books,
        statement,
        difference(),
        largest,
        accepted,
        stopsMints,
        status,
        owner,
        note);
  }

  void requireUncleared() {
    if (status == Break.Status.CLEARED) {
      throw Refusal.conflict("wrong-status", "The break is cleared.");
    }
  }

  private BigDecimal difference() {
    return status == Break.Status.OPEN ? statement.subtract(books) : BigDecimal.ZERO;
  }

  @Converter(autoApply = true)
  static class KindConverter extends CodedConverter<Break.Kind> {
    KindConverter() {
      super(Break.Kind.class);
    }
  }

  @Converter(autoApply = true)
  static class StatusConverter extends CodedConverter<Break.Status> {
    StatusConverter() {
      super(Break.Status.class);
    }
  }
}
