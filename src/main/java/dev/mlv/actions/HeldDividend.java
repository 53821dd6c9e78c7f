package dev.mlv.actions;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.access.Approval;
import dev.mlv.common.Coded;
import dev.mlv.prices.announcements.ActionView;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A large dividend, which the books do not take on one source's word.
 *
 * @param decidedBy the name of the administrator who released or rejected it
 * @param approvalId the request that a decision waits for, in the reply to that decision
 */
public record HeldDividend(
    @JsonUnwrapped ActionView dividend,
    Status status,
    String detail,
    Instant heldAt,
    @Nullable String decidedBy,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String approvalId) {

  /** The last three are final. */
  public enum Status implements Coded {
    /** The close of its ex-date has not come yet. */
    WAITING,
    HELD,
    /** A fall in the price or a second source bore it out. */
    RESOLVED,
    RELEASED,
    REJECTED
  }

  HeldDividend awaiting(Approval approval) {
    return new HeldDividend(dividend, status, detail, heldAt, decidedBy, approval.id());
  }
}
