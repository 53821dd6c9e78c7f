package dev.mlv.prices.announcements;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;
import static dev.mlv.access.Role.PRICE_FEED;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.market.CorporateAction.Kind;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ActionController {

  private final ActionAnnouncements entries;

  ActionController(ActionAnnouncements entries) {
    this.entries = entries;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @GetMapping("/v1/market/corporate-actions")
  Page<ActionView> list(
      @RequestParam @Nullable String symbol,
      @RequestParam @Nullable String kind,
      PageRequest page) {
    Kind wanted = Fields.optionalChoice("kind", kind, Kind.class);
    return entries.list(symbol, wanted, page).map(ActionView::of);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/corporate-actions")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval enter(Caller caller, @RequestBody ActionRequest request) {
    return entries.request(caller, request);
  }
}
