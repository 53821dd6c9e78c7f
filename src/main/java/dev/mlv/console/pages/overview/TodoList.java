package dev.mlv.console.pages.overview;

import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.chain.wallets.Addresses;
import dev.mlv.common.Counts;
import dev.mlv.common.PageRequest;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.ApprovalForms;
import dev.mlv.console.pages.controls.AlertsPage;
import dev.mlv.console.pages.controls.SettingsPage;
import dev.mlv.console.pages.market.DaysPage;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Todos;
import dev.mlv.console.ui.Tone;
import dev.mlv.controls.AlertKind;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.cycle.Day;
import dev.mlv.fixings.Fixings;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.HeldPrices;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Gathers, from every capability, what is waiting for an operator. */
@Component
public class TodoList {
  /** A day's steps take seconds once its closes are in, so less than this is not worth a look. */
  private static final Duration FIXING_GRACE = Duration.ofMinutes(5);

  /** These have a line of their own, with the buttons or the count. */
  private static final Set<String> SHOWN_OTHERWISE = Set.of("rebalance-proposed", "price-held");

  private static final int SHOWN_MAX = 100;

  private final Alerts alerts;
  private final Approvals approvals;
  private final ApprovalForms approvalForms;
  private final HeldPrices heldPrices;
  private final Addresses addresses;
  private final Switches switches;
  private final DailyCycle days;
  private final Fixings fixings;
  private final TradingCalendar calendar;
  private final AccountNames names;
  private final Clock clock;

  TodoList(
      Alerts alerts,
      Approvals approvals,
      ApprovalForms approvalForms,
      HeldPrices heldPrices,
      Addresses addresses,
      Switches switches,
      DailyCycle days,
      Fixings fixings,
      TradingCalendar calendar,
      AccountNames names,
      Clock clock) {
    this.alerts = alerts;
    this.approvals = approvals;
    this.approvalForms = approvalForms;
    this.heldPrices = heldPrices;
    this.addresses = addresses;
    this.switches = switches;
    this.days = days;
    this.fixings = fixings;
    this.calendar = calendar;
    this.names = names;
    this.clock = clock;
  }

  public int count() {
    return alerts().size() + pendingApprovals().size() + others().size();
  }

  Todos todos(Caller caller) {
    List<Todos.Todo> todos = new ArrayList<>(alerts());
    for (Approval approval : pendingApprovals()) {
      String title =
          ApprovalForms.isOwn(approval, caller)
              ? "Your request awaits another administrator"
              : "Approval needed, asked by " + names.cell(approval.requestedBy()).text();
      todos.add(
          new Todos.Todo(
              Tone.BUSY,
              title,
              approval.summary(),
              approvalForms.link(approval),
              ApprovalForms.of(approval, caller)));
    }
    todos.addAll(others());
    todos.sort(Comparator.comparing(todo -> todo.tone() != Tone.BAD));
    return new Todos(todos);
  }

  private List<Todos.Todo> alerts() {
    return alerts.open().stream()
        .filter(alert -> !SHOWN_OTHERWISE.contains(alert.kind()))
        .limit(SHOWN_MAX)
        .map(
            alert ->
                new Todos.Todo(
                    alert.severity() == AlertKind.Severity.CRITICAL ? Tone.BAD : Tone.WARNING,
                    Cell.words(alert.kind()),
                    alert.message(),
                    AlertsPage.link(alert.kind()),
                    List.of(AlertsPage.dismissal(alert))))
        .toList();
  }

  private List<Approval> pendingApprovals() {
    return approvals.list(Approval.Status.PENDING, PageRequest.first(SHOWN_MAX)).items();
  }

  private List<Todos.Todo> others() {
    List<Todos.Todo> todos = new ArrayList<>();
    unfinishedDay().ifPresent(todos::add);
    long held = heldPrices.openCount();
    if (held > 0) {
      String title = Counts.of(held, "held price");
      todos.add(
          new Todos.Todo(
              Tone.WARNING,
              title,
              "A held close is not used until it is released.",
              Links.HELD_PRICES,
              List.of()));
    }
    if (!addresses
        .list(Caller.SYSTEM, null, Addresses.Status.PENDING, PageRequest.first(1))
        .items()
        .isEmpty()) {
      todos.add(
          new Todos.Todo(
              Tone.BUSY,
              "Addresses await approval",
              "No coins can be sent to them until then.",
              Links.with(Links.ADDRESSES, "status", "pending"),
              List.of()));
    }
    for (Switch which : Switch.values()) {
      if (!switches.isOn(which)) {
        todos.add(
            new Todos.Todo(
                Tone.WARNING,
                Cell.words(which.code()) + " are paused",
                "New ones are refused, and none is carried out.",
                Links.SETTINGS,
                List.of(SettingsPage.toggle(which, false))));
      }
    }
    return todos;
  }

  /** Does not rely on an alert, since a scheduler that has stopped raises none. */
  private Optional<Todos.Todo> unfinishedDay() {
    Optional<Day> stuck = days.latest().filter(day -> day.obstacle().isPresent());
    if (stuck.isPresent()) {
      Day.Attempt step = stuck.get().obstacle().orElseThrow();
      String title =
          "%s is %s at its %s step"
              .formatted(
                  stuck.get().date(),
                  step.status() == Day.Status.FAILED ? "stuck" : "waiting",
                  step.step().code().replace('-', ' '));
      return Optional.of(
          new Todos.Todo(
              Tone.WARNING,
              title,
              Objects.requireNonNullElse(step.detail(), ""),
              Links.DAYS,
              List.of(DaysPage.RETRY)));
    }
    LocalDate due = calendar.lastClosedAt(clock.instant().minus(FIXING_GRACE));
    return fixings.list(null, null, PageRequest.first(1)).items().stream()
        .filter(last -> last.date().isBefore(due))
        .map(
            last ->
                new Todos.Todo(
                    Tone.WARNING,
                    "The fixing is late",
                    "The market closed on "
                        + due
                        + ", and the last fixing is of "
                        + last.date()
                        + ".",
                    Links.DAYS,
                    List.of(DaysPage.RETRY)))
        .findFirst();
  }
}
