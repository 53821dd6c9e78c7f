package dev.mlv.fixings;

import static dev.mlv.access.Role.ADMIN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.Approval;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.MarketOrigin;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.index.Figures;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class FixingController {
  record Weight(String symbol, @Nullable InstrumentId instrumentId, BigDecimal weight) {}

  private static final JsonOrCsvList<FixingSummary> FIXINGS =
      new JsonOrCsvList<>(
          List.of(
              "date", "price", "members", "anchor", "weightsReused", "fairValues", "inputsHash"),
          fixing ->
              List.of(
                  fixing.date(),
                  fixing.price(),
                  fixing.members(),
                  fixing.anchor(),
                  fixing.weightsReused(),
                  String.join(" ", fixing.fairValues()),
                  fixing.inputsHash()));

  private static final JsonOrCsvList<Weight> WEIGHTS =
      new JsonOrCsvList<>(List.of("symbol", "weight"), row -> List.of(row.symbol(), row.weight()));

  private final Fixings fixings;
  private final WeightReuse reuse;
  private final MarketOrigin origin;
  private final MarketData market;

  FixingController(Fixings fixings, WeightReuse reuse, MarketOrigin origin, MarketData market) {
    this.fixings = fixings;
    this.reuse = reuse;
    this.origin = origin;
    this.market = market;
  }

  @Anyone
  @GetMapping("/v1/mlv")
  WithOrigin<FixingSummary> latest() {
    return WithOrigin.of(fixings.requireLatest().summary(), origin);
  }

  @Anyone
  @GetMapping("/v1/mlv/fixings")
  ResponseEntity<?> list(
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String format,
      PageRequest page) {
    LocalDate first = Fields.optionalDate("from", from);
    LocalDate last = Fields.optionalDate("to", to);
    return FIXINGS.reply(format, page, request -> fixings.list(first, last, request));
  }

  @Anyone
  @GetMapping("/v1/mlv/fixings/{date}")
  WithOrigin<FixingSummary> one(@PathVariable String date) {
    return WithOrigin.of(find(date).summary(), origin);
  }

  /** A basket is only of use whole, so it is always one page. */
  @Anyone
  @GetMapping("/v1/mlv/fixings/{date}/weights")
  ResponseEntity<?> weights(@PathVariable String date, @RequestParam @Nullable String format) {
    PublishedFixing fixing = find(date);
    MarketSnapshot known = market.snapshot();
    List<Weight> weights =
        fixing.members().stream()
            .map(
                member ->
                    new Weight(
                        member.symbol(),
                        fixing.assetOf(member, known).instrumentId(),
                        Figures.of(member.weight())))
            .toList();
    return WEIGHTS.reply(format, PageRequest.first(1), unused -> new Page<>(weights, null));
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/mlv/fixings/{date}/reuse-weights")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Approval reuseWeights(Caller caller, @PathVariable String date) {
    return reuse.request(caller, Fields.date("date", date));
  }

  private PublishedFixing find(String text) {
    if (text.equals("latest")) {
      return fixings.requireLatest();
    }
    LocalDate date = Fields.date("date", text);
    return fixings.on(date).orElseThrow(() -> Refusal.notFound("fixing on " + date));
  }
}
