package dev.mlv.demo;

import dev.mlv.access.Allowed;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@ConditionalOnBean(DemoPlan.class)
class DemoController {
  /** The count is text so that 1.5 is refused rather than cut to 1. */
  record AdvanceRequest(@Nullable String days) {}

  record Advanced(LocalDate date) {}

  private final Replayer replayer;

  DemoController(Replayer replayer) {
    this.replayer = replayer;
  }

  @Allowed(Role.ADMIN)
  @PostMapping("/v1/demo/advance")
  Advanced advance(@RequestBody AdvanceRequest request) {
    return new Advanced(
        replayer.advance(Fields.decimal("days", request.days(), 0).longValueExact()));
  }
}
