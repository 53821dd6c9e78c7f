package dev.mlv.access.web;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Audit;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AuditController {
  private final Audit audit;

  AuditController(Audit audit) {
    this.audit = audit;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/audit")
  Page<Audit.Event> audit(
      @RequestParam @Nullable String actor,
      @RequestParam @Nullable String action,
      PageRequest page) {
    return audit.list(actor, action, page);
  }
}
