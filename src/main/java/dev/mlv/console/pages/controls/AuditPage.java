package dev.mlv.console.pages.controls;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Audit;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class AuditPage {
  private final Audit audit;

  AuditPage(Audit audit) {
    this.audit = audit;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/audit")
  @GetMapping(Links.AUDIT)
  Screen page(@RequestParam @Nullable String actor, @RequestParam @Nullable String action) {
    return new Screen("Audit trail")
        .about("Every privileged act. The database refuses to change or delete a line.")
        .add(
            Table.batched(
                    "audit",
                    "",
                    page -> audit.list(WholeLists.filter(actor), WholeLists.filter(action), page))
                .filteredBy(Field.text("actor", "Who"), Field.text("action", "Action starts with"))
                .column("Time", event -> Cell.time(event.at()))
                .column("Who", event -> Cell.text(event.actor()))
                .column("Action", event -> Cell.code(event.action()))
                .column("Subject", event -> Cell.shortCode(event.subject()))
                .minor()
                .column("Detail", event -> Cell.prose(event.detail())));
  }
}
