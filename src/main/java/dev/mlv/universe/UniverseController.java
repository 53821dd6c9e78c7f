package dev.mlv.universe;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;
import static dev.mlv.access.Role.PRICE_FEED;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class UniverseController {
  record MemberChange(@Nullable List<String> symbols, @Nullable String from) {}

  private final Members members;

  UniverseController(Members members) {
    this.members = members;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @GetMapping("/v1/market/instruments")
  Page<Members.Instrument> instruments(
      @RequestParam @Nullable String date,
      @RequestParam @Nullable Boolean member,
      @RequestParam @Nullable String search,
      PageRequest page) {
    return members.list(Fields.optionalDate("date", date), member, search, page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/members/add")
  Members.Outcome add(Caller caller, @RequestBody MemberChange change) {
    return members.add(caller, change.symbols(), Fields.optionalDate("from", change.from()));
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/market/members/retire")
  Members.Outcome retire(Caller caller, @RequestBody MemberChange change) {
    return members.retire(caller, change.symbols(), Fields.optionalDate("from", change.from()));
  }
}
