package dev.mlv.webhooks;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Role;
import dev.mlv.common.Coded;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What an endpoint subscribes to: the first word of an event's type. */
enum Topic implements Coded {
  MINT,
  REDEMPTION,
  DEPOSIT,
  WITHDRAWAL,
  TRANSFER,
  CAPITAL,
  DISTRIBUTION,
  FIXING,
  ALERT;

  static Topic of(String eventType) {
    return Arrays.stream(values())
        .filter(topic -> eventType.startsWith(topic.code()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No topic has " + eventType));
  }

  static List<Topic> parseAll(String[] codes) {
    return Arrays.stream(codes).map(code -> Coded.parse(Topic.class, code)).toList();
  }

  /** The roles that may subscribe. A client is sent only its own records. */
  Set<Role> roles() {
    return switch (this) {
      case MINT, REDEMPTION, DEPOSIT, TRANSFER -> Set.of(CLIENT);
      case WITHDRAWAL -> Set.of(CLIENT, CUSTODIAN);
      case DISTRIBUTION -> Set.of(CLIENT, ADMIN, AUDITOR);
      case FIXING -> Set.of(CLIENT, CUSTODIAN, ADMIN, AUDITOR);
      case CAPITAL, ALERT -> Set.of(ADMIN, AUDITOR);
    };
  }

  /** The roles that are sent every account's records. */
  Set<Role> staff() {
    Set<Role> staff = EnumSet.copyOf(roles());
    staff.remove(CLIENT);
    return staff;
  }
}
