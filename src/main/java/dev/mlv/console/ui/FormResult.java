package dev.mlv.console.ui;

import dev.mlv.access.ApiKeys;
import dev.mlv.access.Approval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the browser is told when a form succeeds.
 *
 * @param location the page to go to; without one the present page is brought up to date
 * @param details lines to read before moving on, which are shown in the form itself
 * @param preview whether nothing was changed, so that the form may now be sent for real
 */
public record FormResult(
    String message, @Nullable String location, List<Detail> details, boolean preview) {
  /** One line. A secret is shown ready for copying. */
  public record Detail(String label, String text, boolean secret) {
    public static Detail of(String label, String text) {
      return new Detail(label, text, false);
    }

    public static Detail listing(String label, List<String> items) {
      return of(label, items.isEmpty() ? "None" : String.join(", ", items));
    }
  }

  public static FormResult saying(String message) {
    return new FormResult(message, null, List.of(), false);
  }

  public static FormResult goTo(String location) {
    return new FormResult("", location, List.of(), false);
  }

  public static FormResult awaiting(Approval approval) {
    return saying("Waiting for another administrator: " + approval.summary());
  }

  public static FormResult issuing(String message, ApiKeys.Issued key) {
    return new FormResult(
        message + " Copy the key now: it is not shown again.",
        null,
        List.of(new Detail("API key", key.secret(), true)),
        false);
  }
}
