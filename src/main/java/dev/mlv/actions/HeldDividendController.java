package dev.mlv.actions;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class HeldDividendController {
  private final HeldDividends dividends;

  HeldDividendController(HeldDividends dividends) {
    this.dividends = dividends;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/market/held-dividends")
  Page<HeldDividend> list(@RequestParam @Nullable String status, PageRequest page) {
    return dividends.list(Fields.optionalChoice("status", status, HeldDividend.Status.class), page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/held-dividends/{id}/release")
  HeldDividend release(Caller caller, @PathVariable long id) {
    return dividends.release(caller, id);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/held-dividends/{id}/reject")
  HeldDividend reject(Caller caller, @PathVariable long id) {
    return dividends.reject(caller, id);
  }
}
