package dev.mlv.console.pages.collateral;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.console.ui.Tone;
import dev.mlv.custody.breaks.Break;
import dev.mlv.custody.breaks.BreakAcceptances;
import dev.mlv.custody.breaks.Breaks;
import dev.mlv.custody.cash.WriteOffs;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** The table of breaks in cash and shares, and what can be done about one. */
@Controller
class BreakList {
  private static final Field REASON = Field.text("reason", "Reason");
  private static final Form ACCEPT_MATCHED =
      Form.of("Clear all that agree", Links.BREAKS + "/accept-matched")
          .saying(
              "Clears each large break whose two sides agree again. A second person must approve.")
          .with(REASON);

  private final Breaks breaks;
  private final WriteOffs writeOffs;
  private final AccountNames names;
  private final BreakAcceptances acceptances;

  BreakList(Breaks breaks, WriteOffs writeOffs, AccountNames names, BreakAcceptances acceptances) {
    this.breaks = breaks;
    this.writeOffs = writeOffs;
    this.names = names;
    this.acceptances = acceptances;
  }

  Screen addTo(Screen screen) {
    List<Break> uncleared = breaks.uncleared();
    if (uncleared.stream().anyMatch(Break::stopsMints)) {
      screen.add(
          Note.warning("Mints are stopped until two people have accepted each large break."));
    }
    if (uncleared.stream().anyMatch(found -> found.status() == Break.Status.MATCHED)) {
      screen.offer(ACCEPT_MATCHED);
    }
    Function<@Nullable String, Cell> name = names.cells();
    return screen.add(
        Table.of("breaks", "Cash and shares that differ", uncleared)
            .column("Asset", found -> Cell.text(found.asset()))
            .column("Held at", found -> Cell.text(found.heldAt()))
            .minor()
            .number("Books", found -> AmountCells.of(found.asset(), found.books()))
            .minor()
            .number("Statement", found -> AmountCells.of(found.asset(), found.statement()))
            .minor()
            .number(
                "Difference", found -> AmountCells.of(found.asset(), found.difference()).signed())
            .number("Days old", found -> Cell.count(found.ageDays()))
            .column("Owner", found -> name.apply(found.owner()))
            .minor()
            .column("Status", BreakList::status)
            .forms(BreakList::forms)
            .link("Cash", Links.CASH)
            .whenEmpty("None has been found."));
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/breaks/{id}/assign")
  @PostMapping(Links.BREAKS + "/{id}/assign")
  @ResponseBody
  FormResult assign(Caller caller, @PathVariable String id, @RequestParam @Nullable String owner) {
    return FormResult.saying(
        "The break in " + breaks.assign(caller, id, owner).subject() + " has a new owner.");
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/breaks/{id}/accept")
  @PostMapping(Links.BREAKS + "/{id}/accept")
  @ResponseBody
  FormResult accept(Caller caller, @PathVariable String id, @RequestParam @Nullable String reason) {
    return FormResult.awaiting(acceptances.request(caller, id, reason));
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/breaks/accept-matched")
  @PostMapping(Links.BREAKS + "/accept-matched")
  @ResponseBody
  FormResult acceptMatched(Caller caller, @RequestParam @Nullable String reason) {
    return FormResult.awaiting(acceptances.requestForMatched(caller, reason));
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/breaks/{id}/write-off")
  @PostMapping(Links.BREAKS + "/{id}/write-off")
  @ResponseBody
  FormResult writeOff(
      Caller caller, @PathVariable String id, @RequestParam @Nullable String reason) {
    return FormResult.awaiting(writeOffs.request(caller, id, reason));
  }

  private static Cell status(Break found) {
    if (found.stopsMints()) {
      return Cell.text(
              found.status() == Break.Status.MATCHED ? "Agrees again, stops mints" : "Stops mints")
          .toned(Tone.BAD);
    }
    return found.accepted().compareTo(found.difference()) == 0
        ? Cell.prose("Accepted: " + found.note())
        : Cell.status(found.status());
  }

  private static List<Form> forms(Break found) {
    Form assign =
        Form.of("Assign", Links.below(Links.BREAKS, found.id(), "assign"))
            .titled("Who looks into " + found.subject() + "?")
            .with(
                Field.text("owner", "Owner").hint("The name of an administrator or a custodian."));
    Form accept =
        Form.of("Accept", Links.below(Links.BREAKS, found.id(), "accept"))
            .titled("Accept the break in " + found.subject() + "?")
            .saying(
                "Says that it is understood, as a wire in transit is, so that it stops no mints. It books nothing. A second person must approve.")
            .with(REASON);
    Form writeOff =
        Form.of("Write off", Links.below(Links.BREAKS, found.id(), "write-off"))
            .titled("Write off the break in " + found.subject() + "?")
            .saying(
                "Books the difference as the pool's gain or loss. A second person must approve.")
            .with(REASON)
            .dangerous();
    return found.kind() == Break.Kind.CASH && found.status() == Break.Status.OPEN
        ? List.of(assign, accept, writeOff)
        : List.of(assign, accept);
  }
}
