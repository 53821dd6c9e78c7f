package dev.mlv.custody.breaks;

import dev.mlv.common.Counts;
import dev.mlv.controls.Alerts;
import dev.mlv.custody.CustodyAlert;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Keeps the alerts true to the breaks. The comparison of shares has its own for the small ones. */
@Component
class BreakAlerts {
  private static final String SUBJECT = "custody";
  private static final int NAMED_MAX = 10;

  private final Alerts alerts;

  BreakAlerts(Alerts alerts) {
    this.alerts = alerts;
  }

  void report(List<Break> uncleared) {
    report(
        CustodyAlert.LARGE_BREAK,
        uncleared.stream().filter(Break::stopsMints).toList(),
        "Mints are stopped until two people have accepted");
    report(
        CustodyAlert.CASH_BREAK,
        uncleared.stream()
            .filter(
                found ->
                    found.kind() == Break.Kind.CASH
                        && !found.stopsMints()
                        && found.difference().compareTo(found.accepted()) != 0)
            .toList(),
        "Cash differs from its statements, in");
  }

  /** The first few, for a message. */
  static String name(List<Break> breaks) {
    return breaks.stream()
            .limit(NAMED_MAX)
            .map(
                found ->
                    "%s (since %s, at most %s)"
                        .formatted(found.subject(), found.since(), found.largest().toPlainString()))
            .collect(Collectors.joining(", "))
        + (breaks.size() > NAMED_MAX ? " and more" : "");
  }

  private void report(CustodyAlert kind, List<Break> breaks, String opening) {
    if (breaks.isEmpty()) {
      alerts.clear(kind, SUBJECT);
    } else {
      alerts.raise(
          kind,
          SUBJECT,
          opening + " " + Counts.of(breaks.size(), "break") + ": " + name(breaks) + ".");
    }
  }
}
