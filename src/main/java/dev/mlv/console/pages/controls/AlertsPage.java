package dev.mlv.console.pages.controls;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.controls.Alert;
import dev.mlv.controls.Alerts;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
public class AlertsPage {
  private final Alerts alerts;

  AlertsPage(Alerts alerts) {
    this.alerts = alerts;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/alerts")
  @GetMapping(Links.ALERTS)
  Screen page() {
    return new Screen("Alerts")
        .about("Most alerts clear by themselves once their cause has gone.")
        .live()
        .add(
            Table.batched("alerts", "", page -> alerts.list(null, page))
                .column(
                    "Alert",
                    alert -> Cell.text(Cell.words(alert.kind())).linkedTo(link(alert.kind())))
                .column(
                    "Status",
                    alert ->
                        alert.clearedAt() == null
                            ? Cell.status(alert.severity())
                            : Cell.status("cleared"))
                .column("Message", alert -> Cell.prose(alert.message()))
                .column("Raised", alert -> Cell.time(alert.raisedAt()))
                .minor()
                .column("Cleared", alert -> Cell.time(alert.clearedAt()))
                .minor()
                .forms(alert -> alert.clearedAt() == null ? List.of(dismissal(alert)) : List.of())
                .whenEmpty("No alert has been raised."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/alerts/{id}/dismiss")
  @PostMapping(Links.ALERTS + "/{id}/dismiss")
  @ResponseBody
  FormResult dismiss(Caller caller, @PathVariable long id) {
    return FormResult.saying("Dismissed: " + Cell.words(alerts.dismiss(caller, id).kind()));
  }

  public static Form dismissal(Alert alert) {
    return Form.of("Dismiss", Links.below(Links.ALERTS, alert.id(), "dismiss"))
        .titled("Dismiss “" + Cell.words(alert.kind()) + "”?")
        .saying("This mends nothing. If the cause remains, the alert is raised again.");
  }

  /** The page on which an alert can be dealt with, going by the first word of its kind. */
  public static String link(String kind) {
    return switch (kind.replaceFirst("-.*", "")) {
      case "chain" -> kind.equals("chain-differences") ? Links.BURNS : Links.CHAIN;
      case "feed", "mint", "oracle" -> Links.CHAIN;
      case "burn" -> Links.BURNS;
      case "broker" -> kind.equals("broker-ahead") ? Links.BREAKS : Links.FILLS;
      case "action", "cash", "fill", "large", "position", "positions" -> Links.BREAKS;
      case "statement" -> Links.CASH;
      case "rebalance", "risk" -> Links.REBALANCES;
      case "cover" -> Links.CAPITAL;
      case "collateral", "live", "price" -> Links.HELD_PRICES;
      case "closes", "day", "fixing", "provider", "step" -> Links.DAYS;
      default -> Links.ALERTS;
    };
  }
}
