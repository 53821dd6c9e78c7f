package dev.mlv.prices;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.PRICE_FEED;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.prices.guards.FairValue;
import dev.mlv.prices.guards.FairValues;
import dev.mlv.prices.guards.HeldPrice;
import dev.mlv.prices.guards.HeldPrices;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PriceController {
  record Release(@Nullable String source) {}

  private final PostedCloses closes;
  private final HeldPrices held;
  private final FairValues fairValues;

  PriceController(PostedCloses closes, HeldPrices held, FairValues fairValues) {
    this.closes = closes;
    this.held = held;
    this.fairValues = fairValues;
  }

  @Allowed({ADMIN, PRICE_FEED})
  @PostMapping("/v1/market/closes")
  PostedCloses.Receipt post(Caller caller, @RequestBody PostedCloses.Request request) {
    return closes.post(caller, request);
  }

  @Allowed({ADMIN, AUDITOR, PRICE_FEED})
  @GetMapping("/v1/market/held-prices")
  Page<HeldPrice> heldPrices(@RequestParam @Nullable String status, PageRequest page) {
    return held.list(Fields.optionalChoice("status", status, HeldPrice.Status.class), page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/held-prices/{id}/release")
  HeldPrice release(Caller caller, @PathVariable long id, @RequestBody @Nullable Release release) {
    return held.release(caller, id, release == null ? null : release.source());
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/held-prices/{id}/reject")
  HeldPrice reject(Caller caller, @PathVariable long id) {
    return held.reject(caller, id);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/fair-values")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval setFairValue(Caller caller, @RequestBody FairValues.Request request) {
    return fairValues.request(caller, request);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/market/fair-values")
  Page<FairValue> fairValues(PageRequest page) {
    return fairValues.list(page);
  }
}
