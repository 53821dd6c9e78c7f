package dev.mlv.issuance;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.custody.AssetLine;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OrderController {
  private static final Set<Order.Kind> MINTS = Set.of(Order.Kind.MINT);
  private static final Set<Order.Kind> REDEMPTIONS = Set.of(Order.Kind.REDEMPTION);

  record CapitalRequest(@Nullable List<@Nullable AssetLine> assets) {}

  record ReleaseRequest(@Nullable String value) {}

  /** The query parameters of a list. */
  record Search(
      @Nullable String account,
      @Nullable String status,
      @Nullable String from,
      @Nullable String to) {
    Orders.Filter of(Set<Order.Kind> kinds) {
      return new Orders.Filter(
          kinds,
          account,
          Fields.optionalChoice("status", status, Order.Status.class),
          Fields.optionalDate("from", from),
          Fields.optionalDate("to", to));
    }
  }

  private final Orders orders;
  private final OrderQuotes quotes;
  private final Capital capital;

  OrderController(Orders orders, OrderQuotes quotes, Capital capital) {
    this.orders = orders;
    this.quotes = quotes;
    this.capital = capital;
  }

  @Allowed(CLIENT)
  @PostMapping("/v1/quotes")
  OrderQuotes.Quote quote(@RequestBody OrderQuotes.Request request) {
    return quotes.quote(request);
  }

  @Allowed(CLIENT)
  @PostMapping("/v1/mints")
  ResponseEntity<String> mint(
      Caller caller, IdempotentCall call, @RequestBody Orders.MintRequest request) {
    return call.once(HttpStatus.ACCEPTED, request, () -> orders.mint(caller, request));
  }

  @Allowed({CLIENT, ADMIN, AUDITOR})
  @GetMapping("/v1/mints")
  Page<Order> mints(Caller caller, Search search, PageRequest page) {
    return orders.list(caller, search.of(MINTS), page);
  }

  @Allowed({CLIENT, ADMIN, AUDITOR})
  @GetMapping("/v1/mints/{id}")
  Order getMint(Caller caller, @PathVariable String id) {
    return orders.get(caller, MINTS, id);
  }

  @Allowed(CLIENT)
  @PostMapping("/v1/mints/{id}/cancel")
  Order cancelMint(Caller caller, @PathVariable String id) {
    return orders.cancel(caller, MINTS, id);
  }

  @Allowed(CLIENT)
  @PostMapping("/v1/redemptions")
  ResponseEntity<String> redeem(
      Caller caller, IdempotentCall call, @RequestBody Orders.RedemptionRequest request) {
    return call.once(HttpStatus.ACCEPTED, request, () -> orders.redeem(caller, request));
  }

  @Allowed({CLIENT, ADMIN, AUDITOR})
  @GetMapping("/v1/redemptions")
  Page<Order> redemptions(Caller caller, Search search, PageRequest page) {
    return orders.list(caller, search.of(REDEMPTIONS), page);
  }

  @Allowed({CLIENT, ADMIN, AUDITOR})
  @GetMapping("/v1/redemptions/{id}")
  Order getRedemption(Caller caller, @PathVariable String id) {
    return orders.get(caller, REDEMPTIONS, id);
  }

  @Allowed(CLIENT)
  @PostMapping("/v1/redemptions/{id}/cancel")
  Order cancelRedemption(Caller caller, @PathVariable String id) {
    return orders.cancel(caller, REDEMPTIONS, id);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/capital/additions")
  ResponseEntity<String> addCapital(
      Caller caller, IdempotentCall call, @RequestBody CapitalRequest request) {
    return call.once(HttpStatus.ACCEPTED, request, () -> capital.add(caller, request.assets()));
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/capital/releases")
  ResponseEntity<String> releaseCapital(
      Caller caller, IdempotentCall call, @RequestBody ReleaseRequest request) {
    return call.once(
        HttpStatus.ACCEPTED, request, () -> capital.requestRelease(caller, request.value()));
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/capital")
  Page<Order> capitalMoves(Caller caller, Search search, PageRequest page) {
    return orders.list(caller, search.of(Capital.KINDS), page);
  }
}
