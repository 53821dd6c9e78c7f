package dev.mlv.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mlv.access.Role;
import dev.mlv.controls.AlertKind;
import dev.mlv.controls.Alerts;
import dev.mlv.database.WallClock;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestClock;
import dev.mlv.testing.TestService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The life of an endpoint and of its messages. */
class DeliveryTest {
  private static final TestClock WALL = new TestClock(Instant.EPOCH);

  @RegisterExtension
  static final TestService service =
      new TestService(
          launcher ->
              launcher
                  .set("mlv.webhooks.allowed-networks", "127.0.0.1")
                  .bean(WallClock.class, new WallClock(WALL)));

  enum Trouble implements AlertKind {
    SMOKE;

    @Override
    public Severity severity() {
      return Severity.CRITICAL;
    }
  }

  @AutoClose private final Receiver receiver = new Receiver();
  private Api owner;
  private String hook;
  private String secret;

  @BeforeEach
  void register() {
    WALL.set(Instant.now());
    owner = service.client(UUID.randomUUID().toString());
    var created = owner.post("/v1/webhooks", Map.of("url", receiver.url())).expect(201);
    hook = "/v1/webhooks/" + created.text("/endpoint/id");
    secret = created.text("/secret");
  }

  @AfterEach
  void unregister() {
    owner.send("DELETE", hook, null);
  }

  @Test
  void aMessageIsSignedAsTheStandardHasItAndSentOnce() throws Exception {
    String id = ping();
    send();
    send();

    assertThat(receiver.types()).containsExactly("webhook.test");
    var got = receiver.received().get(0);
    assertThat(got.header("webhook-id")).isEqualTo(id);
    assertThat(got.isSignedWith(secret)).isTrue();
    assertThat(got.isSignedWith(SigningSecret.random().text())).isFalse();
    assertThat(messages().each("status")).containsExactly("delivered");
    assertThat(messages().json().at("/items/0/body")).isEqualTo(got.json());
    assertThat(owner.get("/v1/webhooks").body()).doesNotContain(secret);
  }

  @Test
  void bothSecretsSignForADayAfterARotation() throws Exception {
    String next = owner.post(hook + "/rotate").ok().text("/secret");
    ping();
    send();
    assertThat(receiver.received().get(0).isSignedWith(secret)).isTrue();
    assertThat(receiver.received().get(0).isSignedWith(next)).isTrue();

    ping();
    sendAfter(Duration.ofHours(24));
    var late = receiver.received().get(1);
    assertThat(late.header("webhook-signature"))
        .isEqualTo(
            new SigningSecret(next)
                .sign(late.header("webhook-id"), WALL.instant().getEpochSecond(), late.body()));
  }

  @Test
  void retriesFollowTheScheduleAndThenASilentEndpointIsDisabled() {
    receiver.answer(500);
    String id = ping();
    send();
    for (long wait : new long[] {5, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400}) {
      int before = receiver.received().size();
      sendAfter(Duration.ofSeconds(wait).minusMillis(1));
      assertThat(receiver.received()).hasSize(before);
      sendAfter(Duration.ofMillis(wait * 100 + 1));
      assertThat(receiver.received()).hasSize(before + 1);
    }

    assertThat(receiver.received()).extracting(got -> got.header("webhook-id")).containsOnly(id);
    assertThat(receiver.received())
        .extracting(got -> got.header("webhook-timestamp"))
        .doesNotHaveDuplicates();
    assertThat(messages().each("status")).containsExactly("failed");
    assertThat(messages().each("lastResult")).containsExactly("HTTP 500");
    assertThat(owner.get("/v1/webhooks").each("status")).containsExactly("disabled");
  }

  @Test
  void goneDisablesAtOnceAndAllThatWasMissedCanBeReplayed() {
    receiver.answer(410);
    ping();
    ping();
    send();
    service
        .custodian()
        .post(
            "/v1/deposits",
            Map.of("account", owner.id(), "asset", "USD", "quantity", "5", "reference", "wire 1"))
        .ok();
    sendAfter(Duration.ofDays(1));
    assertThat(receiver.received()).hasSize(1);
    owner.post(hook + "/replay").refused(409, "webhook-disabled");

    receiver.answer(200);
    owner.post(hook + "/enable").ok();
    assertThat(owner.post(hook + "/replay").expect(202).text("/queued")).isEqualTo("3");
    send();
    assertThat(messages().each("status")).containsExactly("delivered", "delivered", "delivered");
  }

  @Test
  void aReplayCarriesTheSameIdAndBody() {
    String id = ping();
    send();
    owner.post(hook + "/messages/" + id + "/replay").expect(202);
    send();

    assertThat(receiver.received())
        .extracting(got -> got.header("webhook-id"))
        .containsExactly(id, id);
    assertThat(receiver.received().get(1).body()).isEqualTo(receiver.received().get(0).body());
  }

  @Test
  void retryAfterRestsTheWholeEndpoint() {
    receiver.answer(429, "Retry-After", "600");
    ping();
    ping();
    send();
    sendAfter(Duration.ofSeconds(599));
    assertThat(receiver.received()).hasSize(1);

    receiver.answer(200);
    sendAfter(Duration.ofSeconds(1));
    assertThat(messages().each("status")).containsExactly("delivered", "delivered");
  }

  @Test
  void aMessageWhoseSenderDiedIsSentWhenTheHoldLapses() {
    ping();
    assertThat(service.bean(DeliveryQueue.class).take()).isPresent();
    send();
    assertThat(receiver.received()).isEmpty();

    sendAfter(Duration.ofMinutes(1));
    assertThat(receiver.received()).hasSize(1);
  }

  @Test
  void aStalledReceiverOccupiesOneSenderAndDelaysNobodyElse() {
    String other;
    try (var stalled = new Receiver()) {
      stalled.neverAnswer();
      other = "/v1/webhooks/" + subscribe(owner, stalled);
      for (int i = 0; i < 10; i++) {
        owner.post(other + "/test").ok();
      }
      ping();
      service.bean(SenderPool.class).dispatch();

      await().until(() -> receiver.received().size() == 1 && stalled.received().size() == 1);
      await().until(() -> service.bean(SenderPool.class).busy() == 1);
      owner.send("DELETE", other, null).ok();
    }
    send();
    owner.get(other + "/messages").refused(404, "not-found");
  }

  @Test
  void alertsGoToStaffUntilTheyAreFrozenAndNeverToClients() {
    var onCall = service.user("on call", Role.ADMIN);
    try (var pager = new Receiver()) {
      subscribe(onCall, pager);
      service.bean(Alerts.class).raise(Trouble.SMOKE, "hall", "There is smoke.");
      service.bean(Alerts.class).raise(Trouble.SMOKE, "hall", "There is more smoke.");
      service.admin().post("/v1/accounts/" + onCall.id() + "/freeze").ok();
      service.bean(Alerts.class).raise(Trouble.SMOKE, "roof", "There is smoke.");
      send();

      assertThat(pager.types()).containsExactly("alert.raised");
      assertThat(pager.received().get(0).json().at("/data/subject").asString()).isEqualTo("hall");
      assertThat(receiver.received()).isEmpty();
    }
  }

  @Test
  void nobodyElseCanSeeOrTouchAnEndpoint() {
    String message = ping();
    for (Api other : List.of(service.client("other"), service.admin())) {
      assertThat(other.get("/v1/webhooks").each("id")).isEmpty();
      other.get(hook + "/messages").refused(404, "not-found");
      other.send("DELETE", hook, null).refused(404, "not-found");
      for (String act :
          List.of("rotate", "enable", "test", "replay", "messages/" + message + "/replay")) {
        other.post(hook + "/" + act).refused(404, "not-found");
      }
    }
    var thief = service.client("thief");
    String own = "/v1/webhooks/" + subscribe(thief, receiver);
    thief.post(own + "/messages/" + message + "/replay").refused(404, "not-found");
  }

  @Test
  void topicsMustSuitTheRoleAndEndpointsAreFew() {
    for (String topics : List.of("[]", "[\"alert\"]", "[\"gossip\"]", "[null]")) {
      var reply =
          owner.post(
              "/v1/webhooks",
              "{\"url\": \"%s\", \"topics\": %s}".formatted(receiver.url(), topics));
      assertThat(reply.expect(400).text("/field")).isEqualTo("topics");
    }
    for (int i = 1; i < 5; i++) {
      subscribe(owner, receiver);
    }
    owner.post("/v1/webhooks", Map.of("url", receiver.url())).refused(409, "too-many-webhooks");
  }

  @Test
  void messagesAreKeptForThirtyDays() {
    ping();
    WALL.advance(Duration.ofDays(29));
    String recent = ping();
    WALL.advance(Duration.ofDays(2));
    service.bean(WebhookMessages.class).deleteExpired();

    assertThat(messages().each("id")).containsExactly(recent);
  }

  private String ping() {
    return owner.post(hook + "/test").expect(202).id();
  }

  private Reply messages() {
    return owner.get(hook + "/messages").ok();
  }

  private static String subscribe(Api who, Receiver where) {
    return who.post("/v1/webhooks", Map.of("url", where.url())).ok().text("/endpoint/id");
  }

  private static void sendAfter(Duration wait) {
    WALL.advance(wait);
    send();
  }

  private static void send() {
    var senders = service.bean(SenderPool.class);
    senders.dispatch();
    await().pollInterval(Duration.ofMillis(5)).until(() -> senders.busy() == 0);
  }
}
