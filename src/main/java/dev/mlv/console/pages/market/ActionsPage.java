package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.actions.ActionReversals;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionTerms;
import dev.mlv.market.CorporateAction;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.announcements.ActionAnnouncements;
import dev.mlv.prices.announcements.ActionRequest;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Corporate actions, as providers delivered them or operators entered them. */
@Controller
class ActionsPage {
  private static final Form ENTER =
      Form.of("Enter an action", Links.ACTIONS)
          .saying(
              "It changes the pool's and the clients' holdings on its ex-date. Fill in what its kind needs. Another administrator must approve.")
          .with(
              Field.choice("kind", "Kind", ActionRequest.Kind.class)
                  .value(ActionRequest.Kind.SPLIT.code()),
              Field.text("symbol", "Symbol"),
              Field.date("exDate", "Ex-date"),
              Field.number("newShares", "New shares")
                  .hint(
                      "For a split, a spin-off or a stock merger. For a stock dividend, only the added shares."),
              Field.number("oldShares", "For so many old shares"),
              Field.number("cashPerShare", "Dollars a share").hint("For a dividend or a merger."),
              Field.text("newSymbol", "New symbol")
                  .hint("For a change of symbol, a spin-off, or the acquirer in a stock merger."),
              Field.date("payDate", "Pay date")
                  .hint("For a dividend, which is a receivable until then."));

  private final ActionAnnouncements entries;
  private final TradingCalendar calendar;
  private final Clock clock;
  private final ActionReversals reversals;

  ActionsPage(
      ActionAnnouncements entries,
      TradingCalendar calendar,
      Clock clock,
      ActionReversals reversals) {
    this.entries = entries;
    this.calendar = calendar;
    this.clock = clock;
    this.reversals = reversals;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/market/corporate-actions")
  @GetMapping(Links.ACTIONS)
  Screen page(@RequestParam @Nullable String symbol, @RequestParam @Nullable String kind) {
    CorporateAction.Kind wanted = Fields.optionalChoice("kind", kind, CorporateAction.Kind.class);
    LocalDate today = calendar.dateOf(clock.instant());
    return new Screen("Corporate actions")
        .about("The last recorded come first.")
        .offer(ENTER)
        .add(
            Table.batched(
                    "actions", "", page -> entries.list(WholeLists.filter(symbol), wanted, page))
                .filteredBy(
                    Field.text("symbol", "Symbol"),
                    Field.choice("kind", "Kind", CorporateAction.Kind.class).orElse("Any"))
                .column("Ex-date", row -> Cell.text(row.action().exDate()))
                .column("Asset", row -> AmountCells.asset(row.action().symbol()))
                .column("Kind", row -> Cell.word(row.action().kind()))
                .column("Terms", row -> Cell.text(terms(ActionTerms.of(row.action()))))
                .column("Source", row -> Cell.text(row.source()))
                .minor()
                .forms(
                    row -> List.of(row.exDate().isAfter(today) ? withdrawal(row) : reversal(row)))
                .whenEmpty("None has been recorded."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/corporate-actions")
  @PostMapping(Links.ACTIONS)
  @ResponseBody
  FormResult enter(Caller caller, ActionRequest request) {
    return FormResult.awaiting(entries.request(caller, request));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/corporate-actions/{id}/withdraw")
  @PostMapping(Links.ACTIONS + "/{id}/withdraw")
  @ResponseBody
  FormResult withdraw(Caller caller, @PathVariable long id) {
    return FormResult.awaiting(reversals.requestWithdrawal(caller, id).approval());
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/corporate-actions/{id}/reverse")
  @PostMapping(Links.ACTIONS + "/{id}/reverse")
  @ResponseBody
  FormResult reverse(Caller caller, @PathVariable long id, @RequestParam @Nullable String reason) {
    return FormResult.awaiting(reversals.request(caller, id, reason));
  }

  private static Form reversal(RecordedAction row) {
    return Form.of("Reverse", Links.below(Links.ACTIONS, row.id(), "reverse"))
        .titled("Reverse the " + row.describe() + "?")
        .saying(
            "Opposite entries take back what it gave the pool and the clients. Another administrator must approve.")
        .with(Field.text("reason", "Reason"))
        .dangerous();
  }

  private static Form withdrawal(RecordedAction row) {
    return Form.of("Withdraw", Links.below(Links.ACTIONS, row.id(), "withdraw"))
        .titled(
            "Withdraw the %s of %s?"
                .formatted(row.action().kind().code().replace('-', ' '), row.action().symbol()))
        .saying(
            "It will not be applied on "
                + row.action().exDate()
                + ", and no provider can bring it back. Another administrator must approve.")
        .dangerous();
  }

  private static String terms(ActionTerms terms) {
    List<String> parts = new ArrayList<>();
    if (terms.cashPerShare() != null) {
      parts.add(Cell.price(terms.cashPerShare()).text() + " a share");
    }
    if (terms.newSymbol() != null) {
      parts.add(terms.newSymbol());
    }
    if (terms.newShares() != null && terms.oldShares() != null) {
      parts.add(terms.newShares().toPlainString() + " for " + terms.oldShares().toPlainString());
    }
    if (terms.payDate() != null) {
      parts.add("paid on " + terms.payDate());
    }
    return String.join(", ", parts);
  }
}
