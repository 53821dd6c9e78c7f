package dev.mlv.webhooks;

import dev.mlv.access.Accounts;
import dev.mlv.access.Role;
import dev.mlv.controls.AlertRaised;
import dev.mlv.custody.ClientRecord;
import dev.mlv.custody.RecordsChanged;
import dev.mlv.distribution.Distributed;
import dev.mlv.fixings.FixingPublished;
import dev.mlv.issuance.transfers.Transfer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Queues a message for each endpoint that subscribes to an event. It runs in the event's own
 * transaction, so a message exists if and only if the event happened.
 */
@Component
class WebhookEventListener {
  /** An event, for the account that it is about, if any, and for everyone with one of the roles. */
  private record AddressedEvent(
      String type, Object data, @Nullable String account, Set<Role> roles) {}

  private final WebhookEndpoints endpoints;
  private final WebhookMessages messages;
  private final Accounts accounts;

  WebhookEventListener(WebhookEndpoints endpoints, WebhookMessages messages, Accounts accounts) {
    this.endpoints = endpoints;
    this.messages = messages;
    this.accounts = accounts;
  }

  @EventListener
  void on(RecordsChanged event) {
    List<AddressedEvent> events = new ArrayList<>();
    for (ClientRecord changed : event.records()) {
      String type = changed.eventType();
      events.add(new AddressedEvent(type, changed, changed.account(), Topic.of(type).staff()));
      if (changed instanceof Transfer transfer && transfer.toAccount() != null) {
        events.add(
            new AddressedEvent("transfer.received", transfer, transfer.toAccount(), Set.of()));
      }
    }
    queue(events);
  }

  @EventListener
  void on(Distributed event) {
    List<AddressedEvent> events = new ArrayList<>();
    events.add(
        new AddressedEvent(
            "distribution.completed", event.distribution(), null, Topic.DISTRIBUTION.staff()));
    event
        .payouts()
        .forEach(
            paid ->
                events.add(
                    new AddressedEvent("distribution.paid", paid, paid.account(), Set.of())));
    queue(events);
  }

  @EventListener
  void on(FixingPublished event) {
    queue(
        List.of(
            new AddressedEvent(
                "fixing.published", event.fixing().summary(), null, Topic.FIXING.roles())));
  }

  @EventListener
  void on(AlertRaised event) {
    queue(List.of(new AddressedEvent("alert.raised", event.alert(), null, Topic.ALERT.roles())));
  }

  private void queue(List<AddressedEvent> events) {
    Set<String> owners = new HashSet<>();
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (AddressedEvent event : events) {
      if (event.account() != null) {
        owners.add(event.account());
      }
      roles.addAll(event.roles());
    }
    List<WebhookEndpoint> subscribed = withoutFrozenStaff(endpoints.of(owners, roles));
    Map<String, List<WebhookEndpoint>> byAccount =
        subscribed.stream().collect(Collectors.groupingBy(WebhookEndpoint::account));
    Map<Role, List<WebhookEndpoint>> byRole =
        subscribed.stream().collect(Collectors.groupingBy(WebhookEndpoint::role));

    List<WebhookMessages.Outgoing> outgoing = new ArrayList<>();
    for (AddressedEvent event : events) {
      List<WebhookEndpoint> audience =
          new ArrayList<>(byAccount.getOrDefault(event.account(), List.of()));
      event.roles().forEach(role -> audience.addAll(byRole.getOrDefault(role, List.of())));
      for (WebhookEndpoint endpoint : audience) {
        if (endpoint.topics().contains(Topic.of(event.type()))) {
          outgoing.add(new WebhookMessages.Outgoing(endpoint, event.type(), event.data()));
        }
      }
    }
    messages.queue(outgoing);
  }

  /** A frozen client can still read its records. Frozen staff can read nothing. */
  private List<WebhookEndpoint> withoutFrozenStaff(List<WebhookEndpoint> found) {
    if (found.stream().allMatch(endpoint -> endpoint.role() == Role.CLIENT)) {
      return found;
    }
    Set<String> frozen = accounts.frozenIds();
    return found.stream()
        .filter(endpoint -> endpoint.role() == Role.CLIENT || !frozen.contains(endpoint.account()))
        .toList();
  }
}
