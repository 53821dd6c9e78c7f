package dev.mlv.distribution;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class DistributionController {
  private final Distributions distributions;
  private final DistributionHistory history;

  DistributionController(Distributions distributions, DistributionHistory history) {
    this.distributions = distributions;
    this.history = history;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/distributions")
  Page<Distribution> list(PageRequest page) {
    return history.list(page);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/distributions/preview")
  Distribution preview() {
    return distributions.preview();
  }

  @Allowed({ADMIN, AUDITOR, CLIENT})
  @GetMapping("/v1/payouts")
  Page<Payout> payouts(
      Caller caller,
      @RequestParam @Nullable String account,
      @RequestParam @Nullable String date,
      PageRequest page) {
    return history.payouts(caller, account, Fields.optionalDate("date", date), page);
  }
}
