package dev.mlv.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Tokens;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import dev.mlv.database.WallClock;
import dev.mlv.testing.TestClock;
import dev.mlv.testing.TestService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AccessTest {
  private static final TestClock WALL = new TestClock(Instant.parse("2030-01-01T00:00:00Z"));

  @RegisterExtension
  static final TestService service =
      new TestService(launcher -> launcher.bean(WallClock.class, new WallClock(WALL)));

  @Test
  void anAccountCanActOnlyAfterASecondAdministratorApprovesIt() {
    var opened =
        service.admin().post("/v1/accounts", Map.of("name", "Acme", "role", "client")).expect(201);
    var acme = service.anyone().withKey(opened.text("/key/secret"));
    String approve = "/v1/approvals/" + opened.text("/approval/id") + "/approve";

    acme.get("/v1/keys").refused(403, "account-pending");
    service.admin().post(approve).refused(403, "own-request");
    service.approver().post(approve).ok();
    acme.get("/v1/keys").ok();

    service.approver().post(approve).refused(409, "wrong-status");
    assertThat(service.admin().get("/v1/audit?actor=approver").each("action"))
        .contains("account.active", "approval.approved");
  }

  @Test
  void anExpiredRequestCannotBeApprovedAndFreesItsName() {
    var request = Map.of("name", "Late", "role", "admin");
    var opened = service.admin().post("/v1/accounts", request);
    service.admin().post("/v1/accounts", request).refused(422, "name-taken");

    WALL.advance(Duration.ofDays(7));
    service
        .approver()
        .post("/v1/approvals/" + opened.text("/approval/id") + "/approve")
        .refused(409, "wrong-status");
    service.bean(Approvals.class).expireOverdue();

    service.admin().post("/v1/accounts", request).expect(201);
  }

  @Test
  void keysAreStoredOnlyAsHashes() {
    String secret = service.client("hashed").key();

    assertThat(service.jdbc().sql("select k::text from api_key k").query(String.class).list())
        .noneMatch(row -> row.contains(secret.substring(4)))
        .anyMatch(row -> row.contains(Tokens.sha256(secret)));
  }

  @Test
  void aRotatedKeyWorksForADayAndARevokedOneNotAtAll() {
    var old = service.client("rotating");
    var issued =
        old.post("/v1/keys/" + old.get("/v1/keys").text("/items/0/id") + "/rotate").expect(201);
    var fresh = old.withKey(issued.text("/secret"));

    old.get("/v1/keys").ok();
    WALL.advance(Duration.ofHours(24));
    old.get("/v1/keys").refused(401, "unauthenticated");
    fresh.get("/v1/keys").ok();

    service.admin().post("/v1/keys/" + issued.id() + "/revoke").ok();
    fresh.get("/v1/keys").refused(401, "unauthenticated");
  }

  @Test
  void nobodyCanGetHoldOfAnotherPersonsKey() {
    var alice = service.client("alice");
    var bob = service.client("bob");
    String bobsKey = bob.get("/v1/keys").text("/items/0/id");

    alice.get("/v1/keys?account=" + bob.id()).expect(404);
    alice.post("/v1/keys?account=" + bob.id()).expect(404);
    alice.post("/v1/keys/" + bobsKey + "/rotate").expect(404);
    alice.post("/v1/keys/" + bobsKey + "/revoke").expect(404);
    service.admin().post("/v1/keys/" + bobsKey + "/rotate").refused(403, "own-keys-only");
  }

  @Test
  void aKeyForAnotherAccountNeedsASecondAdministrator() {
    var issued =
        service.admin().post("/v1/keys?account=" + service.client("lost").id()).expect(201);
    var holder = service.anyone().withKey(issued.text("/secret"));

    holder.get("/v1/account").refused(401, "unauthenticated");
    service.approve(issued.text("/approval/id"));
    assertThat(holder.get("/v1/account").text("/name")).isEqualTo("lost");
  }

  @Test
  void aFrozenClientCanOnlyRead() {
    var client = service.client("frozen");
    service.admin().post("/v1/accounts/" + client.id() + "/freeze").ok();

    client.get("/v1/keys").ok();
    client.post("/v1/keys").refused(403, "account-frozen");

    service.admin().post("/v1/accounts/" + client.id() + "/unfreeze").ok();
    client.post("/v1/keys").expect(201);
  }

  @Test
  void listsArePagedWithoutGapsOrRepeats() {
    var names = IntStream.range(0, 5).mapToObj(i -> "paged" + i).toList();
    names.forEach(service::client);

    var first = service.admin().get("/v1/accounts?search=PAGED&limit=3");
    var second =
        service.admin().get("/v1/accounts?search=PAGED&limit=3&cursor=" + first.text("/next"));

    assertThat(first.each("name")).containsExactly("paged4", "paged3", "paged2");
    assertThat(second.each("name")).containsExactly("paged1", "paged0");
    assertThat(second.json().get("next").isNull()).isTrue();
  }

  @Test
  void theAuditTrailCannotBeChanged() {
    for (String sql :
        List.of(
            "update audit_event set actor = 'x'",
            "delete from audit_event",
            "truncate audit_event")) {
      assertThatThrownBy(() -> service.jdbc().sql(sql).update())
          .hasMessageContaining("does not allow");
    }
  }

  @Test
  void oneAdministratorCanThrowASwitch() {
    service.admin().put("/v1/settings/switch.mints", Map.of("value", "off")).expect(200);
    assertThat(service.bean(Switches.class).isOn(Switch.MINTS)).isFalse();
    service
        .admin()
        .put("/v1/settings/switch.mints", Map.of("value", "maybe"))
        .refused(400, "invalid-field");
  }
}
