package dev.mlv.custody.breaks;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lets two people say that a break is understood, so that it stops no mints. */
@Service
public class BreakAcceptances implements Approvable<BreakAcceptances.Acceptance> {
  private static final int REASON_LENGTH_MAX = 500;

  /** A break's figures as the second person is shown them. */
  public record Figures(String id, BigDecimal difference, BigDecimal largest) {}

  /** What awaits approval. */
  public record Acceptance(List<Figures> breaks, String reason) {}

  private final Breaks breaks;
  private final Approvals approvals;

  BreakAcceptances(Breaks breaks, Approvals approvals) {
    this.breaks = breaks;
    this.approvals = approvals;
  }

  /** Asks a second person to agree that the break, as it stands, is understood. */
  @Transactional
  public Approval request(Caller caller, String id, @Nullable String reason) {
    Break found = breaks.uncleared(id);
    Acceptance acceptance = acceptanceOf(List.of(found), reason);
    String state =
        found.status() == Break.Status.MATCHED
            ? "The latest statement agrees with the books"
            : "The statement of %s shows %s and the books %s"
                .formatted(
                    found.date(), found.statement().toPlainString(), found.books().toPlainString());
    return approvals.request(
        caller,
        this,
        acceptance,
        "Accept the break in %s%s. It began on %s, and has been as large as %s. %s: check that with the bank or broker. Reason: %s"
            .formatted(
                found.subject(),
                found.stopsMints() ? ", so that it stops mints no longer" : "",
                found.since(),
                found.largest().toPlainString(),
                state,
                acceptance.reason()));
  }

  /** The same for all that agree again, since one wrong statement of shares can open hundreds. */
  @Transactional
  public Approval requestForMatched(Caller caller, @Nullable String reason) {
    List<Break> matched =
        breaks.uncleared().stream()
            .filter(found -> found.status() == Break.Status.MATCHED)
            .toList();
    if (matched.isEmpty()) {
      throw Refusal.conflict("nothing-to-accept", "No large break agrees again.");
    }
    Acceptance acceptance = acceptanceOf(matched, reason);
    return approvals.request(
        caller,
        this,
        acceptance,
        "Clear %s, which stop mints: %s. The latest statements agree with the books: check that with the bank or broker. Reason: %s"
            .formatted(
                Counts.of(matched.size(), "large break"),
                BreakAlerts.name(matched),
                acceptance.reason()));
  }

  /** What to {@link #apply} later, provided that the breaks are then as they are now. */
  public static Acceptance acceptanceOf(List<Break> shown, @Nullable String reason) {
    return new Acceptance(
        shown.stream()
            .map(found -> new Figures(found.id(), found.difference(), found.largest()))
            .toList(),
        Fields.text("reason", reason, REASON_LENGTH_MAX));
  }

  @Override
  public String kind() {
    return "break-acceptance";
  }

  @Override
  public Class<Acceptance> type() {
    return Acceptance.class;
  }

  @Override
  public void apply(Acceptance acceptance, Caller approver) {
    breaks.accept(acceptance.breaks(), acceptance.reason());
  }
}
