package dev.mlv.trading;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.http.Downloads;
import dev.mlv.http.RequestFiles;
import dev.mlv.market.InputFile;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import dev.mlv.trading.reconciliation.BrokerReconciliation;
import dev.mlv.trading.reconciliation.LostOrders;
import dev.mlv.trading.reconciliation.PoolAdjustments;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BrokerController {

  private final BrokerOrders orders;
  private final ManualFills manualFills;
  private final BrokerReconciliation reconciliation;
  private final LostOrders lostOrders;
  private final PoolAdjustments adjustments;

  BrokerController(
      BrokerOrders orders,
      ManualFills manualFills,
      BrokerReconciliation reconciliation,
      LostOrders lostOrders,
      PoolAdjustments adjustments) {
    this.orders = orders;
    this.manualFills = manualFills;
    this.reconciliation = reconciliation;
    this.lostOrders = lostOrders;
    this.adjustments = adjustments;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/broker/orders")
  Page<BrokerOrder> orders(
      @RequestParam @Nullable String batch,
      @RequestParam @Nullable String status,
      PageRequest page) {
    return orders.list(
        batch, Fields.optionalChoice("status", status, BrokerOrder.Status.class), page);
  }

  @Allowed({ADMIN, CUSTODIAN})
  @GetMapping("/v1/broker/sheet")
  ResponseEntity<String> sheet() {
    return Downloads.csv("orders.csv", manualFills.sheet());
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/broker/fills")
  ManualFills.Receipt uploadFills(Caller caller, HttpServletRequest request) throws IOException {
    InputFile file = RequestFiles.body("fills", request);
    return manualFills.upload(
        caller,
        file,
        RequestFiles.options(request),
        Boolean.parseBoolean(request.getParameter("confirm-prices")));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @GetMapping("/v1/broker/differences")
  BrokerReconciliation.Differences differences() {
    return reconciliation.differences();
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/broker/reconcile")
  BrokerReconciliation.Differences reconcile() {
    return reconciliation.check();
  }

  @Allowed({ADMIN, CUSTODIAN})
  @PostMapping("/v1/broker/positions")
  BrokerReconciliation.Differences uploadPositions(Caller caller, HttpServletRequest request)
      throws IOException {
    InputFile file = RequestFiles.body("positions", request);
    return reconciliation.check(caller, file, RequestFiles.options(request));
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/broker/lost-orders/book")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval bookLostOrders(Caller caller) {
    return lostOrders.requestBooking(caller);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/broker/adjustments")
  ResponseEntity<String> adjust(
      Caller caller, IdempotentCall call, @RequestBody PoolAdjustments.Request request) {
    return call.once(HttpStatus.ACCEPTED, request, () -> adjustments.request(caller, request));
  }
}
