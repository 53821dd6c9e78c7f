package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.actions.HeldDividend;
import dev.mlv.actions.HeldDividends;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Large dividends that wait for a close, a second source or a decision. */
@Controller
class HeldDividendsPage {
  private final HeldDividends dividends;

  HeldDividendsPage(HeldDividends dividends) {
    this.dividends = dividends;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/market/held-dividends")
  @GetMapping(Links.HELD_DIVIDENDS)
  Screen page() {
    return new Screen("Held dividends")
        .about("A large dividend stays out of the books until something bears it out.")
        .add(
            Table.batched("dividends", "", page -> dividends.list(null, page))
                .column("Ex-date", row -> Cell.text(row.dividend().terms().exDate()))
                .column("Asset", row -> AmountCells.asset(row.dividend().terms().symbol()))
                .column("Why", row -> Cell.text(row.detail()))
                .column("Source", row -> Cell.text(row.dividend().source()))
                .minor()
                .column("Status", row -> Cell.status(row.status()))
                .forms(HeldDividendsPage::decisions)
                .whenEmpty("None has been held."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/held-dividends/{id}/release")
  @PostMapping(Links.HELD_DIVIDENDS + "/{id}/release")
  @ResponseBody
  FormResult release(Caller caller, @PathVariable long id) {
    return done(dividends.release(caller, id));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/held-dividends/{id}/reject")
  @PostMapping(Links.HELD_DIVIDENDS + "/{id}/reject")
  @ResponseBody
  FormResult reject(Caller caller, @PathVariable long id) {
    return done(dividends.reject(caller, id));
  }

  private static FormResult done(HeldDividend decided) {
    return FormResult.saying(
        decided.approvalId() == null
            ? "The dividend is " + decided.status().code() + "."
            : "Administrators supplied this dividend, so another one must approve.");
  }

  private static List<Form> decisions(HeldDividend row) {
    if (row.status() != HeldDividend.Status.HELD) {
      return List.of();
    }
    long id = row.dividend().id();
    String what = row.dividend().terms().describe();
    return List.of(
        Form.of("Release", Links.below(Links.HELD_DIVIDENDS, id, "release"))
            .titled("Release the " + what + "?")
            .saying(
                "It is booked, and counts in cover. Check it against the company's announcement first."),
        Form.of("Reject", Links.below(Links.HELD_DIVIDENDS, id, "reject"))
            .titled("Reject the " + what + "?")
            .saying("It is never booked, and no provider can bring it back.")
            .dangerous());
  }
}
