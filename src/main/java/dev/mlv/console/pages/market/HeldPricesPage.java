package dev.mlv.console.pages.market;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.fixings.live.LiveValue;
import dev.mlv.fixings.live.Snapshots;
import dev.mlv.prices.guards.FairValues;
import dev.mlv.prices.guards.HeldPrice;
import dev.mlv.prices.guards.HeldPrices;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Closes that the guards did not believe, and prices that operators set for want of any. */
@Controller
class HeldPricesPage {
  private static final Form FAIR_VALUE =
      Form.of("Set a fair value", Links.HELD_PRICES + "/fair-values")
          .saying(
              "Prices a halted stock on days when it has no close. Fixings and orders use it, and it is published as such. Another administrator must approve.")
          .asking("Ask to price {symbol} at ${price}?")
          .with(
              Field.text("symbol", "Symbol"),
              Field.number("price", "Price in dollars"),
              Field.date("from", "From")
                  .hint("If empty, the last day whose closes were collected."),
              Field.date("through", "Through"),
              Field.text("reason", "Reason"))
          .dangerous();
  private static final Form RELEASE_LIVE =
      Form.of("Release a live price", Links.HELD_PRICES + "/live")
          .saying(
              "Lets an intraday price that an alert names into the live value. The day's close is still judged by itself.")
          .with(Field.text("symbol", "Symbol"));

  private final HeldPrices held;
  private final FairValues fairValues;
  private final Snapshots snapshots;

  HeldPricesPage(HeldPrices held, FairValues fairValues, Snapshots snapshots) {
    this.held = held;
    this.fairValues = fairValues;
    this.snapshots = snapshots;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/market/held-prices", "GET /v1/market/fair-values"})
  @GetMapping(Links.HELD_PRICES)
  Screen page(@RequestParam @Nullable String status) {
    HeldPrice.Status wanted = Fields.optionalChoice("status", status, HeldPrice.Status.class);
    return new Screen("Held prices")
        .about(
            "A close that jumps, or on which sources disagree, is not used until it is released.")
        .live()
        .offer(RELEASE_LIVE, FAIR_VALUE)
        .add(
            Table.batched("held", "", page -> held.list(wanted, page))
                .filteredBy(Field.choice("status", "Status", HeldPrice.Status.class).orElse("Any"))
                .column("Date", price -> Cell.text(price.date()))
                .minor()
                .column("Asset", price -> AmountCells.asset(price.symbol()))
                .column("Status", price -> Cell.status(price.status()))
                .column("Why", price -> Cell.prose(price.detail()))
                .column("Decided by", price -> Cell.text(price.decidedBy()))
                .minor()
                .forms(
                    price -> price.status() == HeldPrice.Status.HELD ? decisions(price) : List.of())
                .whenEmpty("No price has been held."))
        .add(
            Table.batched("fair", "Fair values", fairValues::list)
                .column("Asset", value -> AmountCells.asset(value.symbol()))
                .number("Price", value -> Cell.unitPrice(value.price()))
                .column("From", value -> Cell.text(value.from()))
                .column("Through", value -> Cell.text(value.through()))
                .column("Reason", value -> Cell.prose(value.reason()))
                .minor()
                .whenEmpty("None has been set."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/held-prices/{id}/release")
  @PostMapping(Links.HELD_PRICES + "/{id}/release")
  @ResponseBody
  FormResult release(Caller caller, @PathVariable long id, @RequestParam @Nullable String source) {
    return FormResult.saying("Released " + subject(held.release(caller, id, source)) + ".");
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/held-prices/{id}/reject")
  @PostMapping(Links.HELD_PRICES + "/{id}/reject")
  @ResponseBody
  FormResult reject(Caller caller, @PathVariable long id) {
    return FormResult.saying("Rejected " + subject(held.reject(caller, id)) + ".");
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/market/fair-values")
  @PostMapping(Links.HELD_PRICES + "/fair-values")
  @ResponseBody
  FormResult setFairValue(Caller caller, FairValues.Request request) {
    return FormResult.awaiting(fairValues.request(caller, request));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/mlv/live/held/{symbol}/release")
  @PostMapping(Links.HELD_PRICES + "/live")
  @ResponseBody
  FormResult releaseLive(Caller caller, @RequestParam @Nullable String symbol) {
    LiveValue value =
        snapshots.release(caller, Fields.text("symbol", symbol, AccountNames.LENGTH_MAX));
    return FormResult.saying(
        "Released. The live value is " + Cell.price(value.price()).text() + ".");
  }

  private static List<Form> decisions(HeldPrice price) {
    List<Field.Option> claims =
        price.claims().stream()
            .map(
                claim ->
                    new Field.Option(
                        claim.source(),
                        "$" + claim.close().toPlainString() + ", from " + claim.source()))
            .toList();
    Field choice = Field.of(Field.Kind.CHOICE, "source", "The true close").offering(claims);
    return List.of(
        Form.of("Release", Links.below(Links.HELD_PRICES, price.id(), "release"))
            .titled("Release " + subject(price) + "?")
            .saying(price.detail() + " Fixings and orders will use the close that you confirm.")
            .with(claims.size() == 1 ? choice : choice.orElse("Choose one")),
        Form.of("Reject", Links.below(Links.HELD_PRICES, price.id(), "reject"))
            .titled("Reject " + subject(price) + "?")
            .saying("The day is left without a close, unless a source sends a different one.")
            .dangerous());
  }

  private static String subject(HeldPrice price) {
    return "the close of " + price.symbol() + " on " + price.date();
  }
}
