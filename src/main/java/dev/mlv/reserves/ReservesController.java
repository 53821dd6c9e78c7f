package dev.mlv.reserves;

import dev.mlv.access.Anyone;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReservesController {
  private final Reserves reserves;

  ReservesController(Reserves reserves) {
    this.reserves = reserves;
  }

  @Anyone
  @GetMapping("/v1/reserves")
  ReserveReport report(@RequestParam @Nullable String date) {
    Optional<ReserveReport> report =
        date == null ? reserves.latest() : reserves.on(Fields.date("date", date));
    return report.orElseThrow(
        () -> Refusal.notFound(date == null ? "valuation yet" : "valuation on that date"));
  }

  @Anyone
  @GetMapping("/v1/reserves/history")
  Page<ReserveSummary> history(PageRequest page) {
    return reserves.history(page);
  }
}
