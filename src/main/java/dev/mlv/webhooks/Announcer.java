package dev.mlv.webhooks;

import dev.mlv.access.Accounts;
import dev.mlv.access.Role;
import dev.mlv.controls.AlertRaised;
import dev.mlv.custody.ClientRecord;
import dev.mlv.custody.RecordsChanged;
import dev.mlv.distribution.Distributed;
import dev.mlv.fixings.FixingPublished;
import dev.mlv.issuance.Transfer;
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
 * Decides who hears of each event. It runs in the event's own transaction, so a message exists if
 * and only if the event happened.
 */
@Component
class Announcer {
  /** An event, for the account that it is about, if any, and for everyone with one of the roles. */
  private record Notice(String type, Object data, @Nullable String account, Set<Role> roles) {}

  private final Endpoints endpoints;
  private final Messages messages;
  private final Accounts accounts;

  Announcer(Endpoints endpoints, Messages messages, Accounts accounts) {
    this.endpoints = endpoints;
    this.messages = messages;
    this.accounts = accounts;
  }

  @EventListener
  void on(RecordsChanged event) {
    List<Notice> notices = new ArrayList<>();
    for (ClientRecord changed : event.records()) {
      String type = changed.eventType();
      notices.add(new Notice(type, changed, changed.account(), Topic.of(type).staff()));
      if (changed instanceof Transfer transfer && transfer.toAccount() != null) {
        notices.add(new Notice("transfer.received", transfer, transfer.toAccount(), Set.of()));
      }
    }
    announce(notices);
  }

  @EventListener
  void on(Distributed event) {
    List<Notice> notices = new ArrayList<>();
    notices.add(
        new Notice(
            "distribution.completed", event.distribution(), null, Topic.DISTRIBUTION.staff()));
    event
        .payouts()
        .forEach(
            paid -> notices.add(new Notice("distribution.paid", paid, paid.account(), Set.of())));
    announce(notices);
  }

  @EventListener
  void on(FixingPublished event) {
    announce(
        List.of(
            new Notice("fixing.published", event.fixing().summary(), null, Topic.FIXING.roles())));
  }

  @EventListener
  void on(AlertRaised event) {
    announce(List.of(new Notice("alert.raised", event.alert(), null, Topic.ALERT.roles())));
  }

  private void announce(List<Notice> notices) {
    Set<String> owners = new HashSet<>();
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (Notice notice : notices) {
      if (notice.account() != null) {
        owners.add(notice.account());
      }
      roles.addAll(notice.roles());
    }
    List<Endpoint> listening = withoutFrozenStaff(endpoints.of(owners, roles));
    Map<String, List<Endpoint>> byAccount =
        listening.stream().collect(Collectors.groupingBy(Endpoint::account));
    Map<Role, List<Endpoint>> byRole =
        listening.stream().collect(Collectors.groupingBy(Endpoint::role));

    List<Messages.Letter> letters = new ArrayList<>();
    for (Notice notice : notices) {
      List<Endpoint> audience =
          new ArrayList<>(byAccount.getOrDefault(notice.account(), List.of()));
      notice.roles().forEach(role -> audience.addAll(byRole.getOrDefault(role, List.of())));
      for (Endpoint endpoint : audience) {
        if (endpoint.topics().contains(Topic.of(notice.type()))) {
          letters.add(new Messages.Letter(endpoint, notice.type(), notice.data()));
        }
      }
    }
    messages.queue(letters);
  }

  /** A frozen client can still read its records. Frozen staff can read nothing. */
  private List<Endpoint> withoutFrozenStaff(List<Endpoint> found) {
    if (found.stream().allMatch(endpoint -> endpoint.role() == Role.CLIENT)) {
      return found;
    }
    Set<String> frozen = accounts.frozenIds();
    return found.stream()
        .filter(endpoint -> endpoint.role() == Role.CLIENT || !frozen.contains(endpoint.account()))
        .toList();
  }
}
