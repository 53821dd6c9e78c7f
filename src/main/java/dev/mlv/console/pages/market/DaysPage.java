package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.PageRequest;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.cycle.Day;
import dev.mlv.cycle.Step;
import dev.mlv.fixings.WeightReuse;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Each trading day's steps, and the ways past one that is stuck. */
@Controller
public class DaysPage {
  public static final Form RETRY = Form.of("Retry now", Links.DAYS + "/retry");

  private final DailyCycle days;
  private final WeightReuse reuse;

  DaysPage(DailyCycle days, WeightReuse reuse) {
    this.days = days;
    this.reuse = reuse;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/days")
  @GetMapping(Links.DAYS)
  Screen page(@RequestParam @Nullable String date) {
    LocalDate chosen = Fields.optionalDate("date", date);
    PageRequest upToChosen =
        new PageRequest(chosen == null ? null : chosen.plusDays(1).toString(), 1);
    Screen screen =
        new Screen("Trading days")
            .about(
                "A step that waits or fails is tried again every few seconds, and none is done twice.")
            .live()
            .offer(RETRY);
    days.list(upToChosen).items().forEach(day -> screen.add(steps(day)));
    return screen.add(
        Table.batched("days", "All days", days::list)
            .column(
                "Date",
                day -> Cell.text(day.date()).linkedTo(Links.with(Links.DAYS, "date", day.date())))
            .column(
                "Status",
                day ->
                    day.obstacle()
                        .map(step -> Cell.status(step.status()))
                        .orElse(Cell.status(day.complete() ? "complete" : "running")))
            .number(
                "Steps done",
                day ->
                    Cell.count(
                        day.steps().stream()
                            .filter(step -> step.status() == Day.Status.DONE)
                            .count()))
            .column("Retried", DaysPage::retried)
            .minor()
            .column(
                "Last worked on",
                day ->
                    Cell.time(
                        day.steps().stream()
                            .map(Day.Attempt::updatedAt)
                            .max(Comparator.naturalOrder())
                            .orElse(null)))
            .minor()
            .whenEmpty("The first trading day has not closed yet."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/days/retry")
  @PostMapping(Links.DAYS + "/retry")
  @ResponseBody
  FormResult retry(Caller caller) {
    Optional<Day.Attempt> obstacle =
        days.retry(caller).items().stream().findFirst().flatMap(Day::obstacle);
    return FormResult.saying(
        obstacle
            .map(
                step ->
                    "The day is still not done. " + Objects.requireNonNullElse(step.detail(), ""))
            .orElse("Every day that has closed is complete."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/mlv/fixings/{date}/reuse-weights")
  @PostMapping(Links.DAYS + "/{date}/reuse-weights")
  @ResponseBody
  FormResult reuseWeights(Caller caller, @PathVariable String date) {
    return FormResult.awaiting(reuse.request(caller, Fields.date("date", date)));
  }

  private static Table<Day.Attempt> steps(Day day) {
    Form reuseWeights =
        Form.of("Reuse weights", Links.below(Links.DAYS, day.date(), "reuse-weights"))
            .saying(
                "If the weights of "
                    + day.date()
                    + " cannot be estimated, its fixing uses the last ones, and is published as having done so. Another administrator must approve.")
            .dangerous();
    return Table.of("steps", "Steps of " + day.date(), day.steps())
        .column("Step", step -> Cell.word(step.step()))
        .column("Status", step -> Cell.status(step.status()))
        .number("Attempts", step -> Cell.count(step.attempts()))
        .minor()
        .column("Detail", step -> Cell.prose(step.detail()))
        .forms(
            step ->
                step.step() == Step.FIXING && step.status() != Day.Status.DONE
                    ? List.of(reuseWeights)
                    : List.of());
  }

  private static Cell retried(Day day) {
    return Cell.prose(
        day.steps().stream()
            .filter(step -> step.attempts() > 1)
            .map(step -> Cell.word(step.step()).text() + " ×" + step.attempts())
            .collect(Collectors.joining(", ")));
  }
}
