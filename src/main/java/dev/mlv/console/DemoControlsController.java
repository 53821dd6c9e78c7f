package dev.mlv.console;

import static dev.mlv.access.Role.ADMIN;

import dev.mlv.access.Allowed;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Amount;
import dev.mlv.common.Assets;
import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.FormResult;
import dev.mlv.issuance.Order;
import dev.mlv.issuance.Orders;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Handles the demo bar's buttons. Outside the demo these routes answer 404. */
@Controller
class DemoControlsController {
  private static final String DEMO = "/console/demo";

  private final ObjectProvider<DemoControls> controls;

  DemoControlsController(ObjectProvider<DemoControls> controls) {
    this.controls = controls;
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/demo/advance")
  @PostMapping(DEMO + "/{state:play|pause}")
  @ResponseBody
  FormResult play(@PathVariable String state) {
    boolean playing = state.equals("play");
    demo().setPlaying(playing);
    return FormResult.saying(playing ? "The replay is playing." : "The replay is paused.");
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/demo/advance")
  @PostMapping(DEMO + "/advance")
  @ResponseBody
  FormResult advance(@RequestParam @Nullable String days) {
    long count = Fields.decimal("days", days, 0).longValueExact();
    return FormResult.saying("The replay is at " + demo().advance(count) + ".");
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/demo/advance")
  @PostMapping(DEMO + "/mint")
  ResponseEntity<String> mint(
      IdempotentCall call,
      @RequestParam String client,
      @RequestParam @Nullable String amount,
      @RequestParam(defaultValue = Assets.USD) String currency) {
    Currency money =
        Currency.find(currency)
            .filter(demo().currencies()::contains)
            .orElseThrow(() -> Refusal.invalid("currency", "must be one of the basket's."));
    BigDecimal quantity = Fields.amount("amount", amount, money);
    return call.once(
        HttpStatus.OK,
        List.of(client, money, quantity),
        () -> placed(demo().mint(client, new Amount(money, quantity))));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/demo/advance")
  @PostMapping(DEMO + "/redeem")
  ResponseEntity<String> redeem(
      IdempotentCall call, @RequestParam String client, Orders.RedemptionRequest request) {
    return call.once(
        HttpStatus.OK, List.of(client, request), () -> placed(demo().redeem(client, request)));
  }

  private DemoControls demo() {
    return controls.stream()
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("replay: this is not the demo"));
  }

  private static FormResult placed(Order order) {
    return FormResult.saying(
        "The "
            + order.kind().code()
            + " is placed, and settles at the valuation of "
            + order.date()
            + ".");
  }
}
