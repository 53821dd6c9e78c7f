package dev.mlv.webhooks;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class WebhookController {
  record CreateRequest(@Nullable String url, @Nullable List<@Nullable String> topics) {}

  record Replayed(int queued) {}

  private final WebhookEndpoints endpoints;
  private final WebhookMessages messages;

  WebhookController(WebhookEndpoints endpoints, WebhookMessages messages) {
    this.endpoints = endpoints;
    this.messages = messages;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @PostMapping("/v1/webhooks")
  @ResponseStatus(HttpStatus.CREATED)
  WebhookEndpoints.WithSecret create(Caller caller, @RequestBody CreateRequest request) {
    return endpoints.create(caller, request.url(), request.topics());
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @GetMapping("/v1/webhooks")
  Page<WebhookEndpoint> list(Caller caller) {
    return new Page<>(endpoints.list(caller), null);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @DeleteMapping("/v1/webhooks/{id}")
  WebhookEndpoint delete(Caller caller, @PathVariable String id) {
    return endpoints.delete(caller, id);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @PostMapping("/v1/webhooks/{id}/rotate")
  WebhookEndpoints.WithSecret rotate(Caller caller, @PathVariable String id) {
    return endpoints.rotate(caller, id);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @PostMapping("/v1/webhooks/{id}/enable")
  WebhookEndpoint enable(Caller caller, @PathVariable String id) {
    return endpoints.enable(caller, id);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @PostMapping("/v1/webhooks/{id}/test")
  @ResponseStatus(HttpStatus.ACCEPTED)
  WebhookMessage test(Caller caller, @PathVariable String id) {
    return messages.test(caller, id);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @GetMapping("/v1/webhooks/{id}/messages")
  Page<WebhookMessage> messages(
      Caller caller,
      @PathVariable String id,
      @RequestParam @Nullable String status,
      PageRequest page) {
    return messages.list(
        caller, id, Fields.optionalChoice("status", status, WebhookMessage.Status.class), page);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @PostMapping("/v1/webhooks/{id}/messages/{message}/replay")
  @ResponseStatus(HttpStatus.ACCEPTED)
  WebhookMessage replay(Caller caller, @PathVariable String id, @PathVariable String message) {
    return messages.replay(caller, id, message);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, CLIENT})
  @PostMapping("/v1/webhooks/{id}/replay")
  @ResponseStatus(HttpStatus.ACCEPTED)
  Replayed replayFailed(Caller caller, @PathVariable String id) {
    return new Replayed(messages.replayFailed(caller, id));
  }
}
