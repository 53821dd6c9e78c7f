package dev.mlv.controls;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ControlsController {
  record ChangeRequest(@Nullable String value) {}

  private final SettingChanges changes;
  private final Alerts alerts;

  ControlsController(SettingChanges changes, Alerts alerts) {
    this.changes = changes;
    this.alerts = alerts;
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/settings")
  Page<SettingChanges.View> settings() {
    return new Page<>(changes.list(), null);
  }

  @Allowed(ADMIN)
  @PutMapping("/v1/settings/{name}")
  ResponseEntity<SettingChanges.Outcome> change(
      Caller caller, @PathVariable String name, @RequestBody ChangeRequest request) {
    SettingChanges.Outcome outcome = changes.change(caller, name, request.value());
    return ResponseEntity.status(outcome.approval() == null ? HttpStatus.OK : HttpStatus.ACCEPTED)
        .body(outcome);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/alerts")
  Page<Alert> alerts(@RequestParam @Nullable Boolean open, PageRequest page) {
    return alerts.list(open, page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/alerts/{id}/dismiss")
  Alert dismiss(Caller caller, @PathVariable long id) {
    return alerts.dismiss(caller, id);
  }
}
