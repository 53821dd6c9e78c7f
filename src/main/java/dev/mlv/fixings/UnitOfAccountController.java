package dev.mlv.fixings;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;
import static dev.mlv.access.Role.PRICE_FEED;

import dev.mlv.access.Allowed;
import dev.mlv.common.Fields;
import dev.mlv.common.PageRequest;
import dev.mlv.fixings.UnitOfAccount.RealValue;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** These need a key, because they show the members' prices, which belong to a vendor. */
@RestController
class UnitOfAccountController {
  private static final int ASSET_LENGTH_MAX = 64;

  private static final JsonOrCsvList<RealValue> REAL_VALUES =
      new JsonOrCsvList<>(
          List.of("date", "price", "priceKind", "realValue", "realReturn"),
          row ->
              Arrays.asList(
                  row.date(), row.price(), row.priceKind(), row.realValue(), row.realReturn()));

  private final UnitOfAccount unit;

  UnitOfAccountController(UnitOfAccount unit) {
    this.unit = unit;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @GetMapping("/v1/mlv/real-values/{asset}")
  ResponseEntity<?> realValues(
      @PathVariable String asset,
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String format,
      PageRequest page) {
    String code = asset("asset", asset);
    LocalDate first = Fields.optionalDate("from", from);
    LocalDate last = Fields.optionalDate("to", to);
    return REAL_VALUES.reply(format, page, request -> unit.realValues(code, first, last, request));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @GetMapping("/v1/mlv/convert")
  UnitOfAccount.Conversion convert(
      @RequestParam @Nullable String amount,
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String date) {
    String source = asset("from", from);
    return unit.convert(
        Fields.amount("amount", amount, source),
        source,
        asset("to", to),
        Fields.optionalDate("date", date));
  }

  private static String asset(String field, @Nullable String text) {
    return Fields.text(field, text, ASSET_LENGTH_MAX).toUpperCase(Locale.ROOT);
  }
}
