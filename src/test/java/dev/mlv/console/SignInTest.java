package dev.mlv.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.mlv.access.Role;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import dev.mlv.database.WallClock;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestClock;
import dev.mlv.testing.TestService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignInTest {
  private static final TestClock WALL = new TestClock(Instant.parse("2026-01-05T09:00:00Z"));

  @RegisterExtension
  static final TestService SERVICE =
      new TestService(launcher -> launcher.bean(WallClock.class, new WallClock(WALL)));

  @Test
  void aStrangerIsSentToSignInAndThenBackToThePage() {
    staff("returning", Role.AUDITOR);
    var visitor = stranger();

    var redirect = visitor.get("/console/orders?status=pending").expect(302);

    assertThat(header(redirect, "Location"))
        .endsWith("/console/sign-in?next=%2Fconsole%2Forders%3Fstatus%3Dpending");
    assertThat(
            visitor
                .signIn(
                    "Returning", ConsoleClient.PASSWORD, "next", "/console/orders?status=pending")
                .text("/location"))
        .isEqualTo("/console/orders?status=pending");
    assertThat(
            visitor
                .signIn("returning", ConsoleClient.PASSWORD, "next", "//example.invalid/console/")
                .text("/location"))
        .isEqualTo("/console");
  }

  @Test
  void theCookieIsConfinedAndChangesAtSignIn() {
    staff("cookie", Role.ADMIN);
    var visitor = stranger();
    var signInPage = visitor.get("/console/sign-in");
    String before = visitor.cookie();

    visitor.signIn("cookie", ConsoleClient.PASSWORD).ok();

    assertThat(header(signInPage, "Set-Cookie"))
        .contains("Secure", "HttpOnly", "SameSite=Lax", "Path=/console");
    assertThat(header(signInPage, "Content-Security-Policy"))
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
    assertThat(visitor.cookie()).isNotEqualTo(before);
    visitor.get("/console").expect(200);
    visitor.get("/v1/audit").expect(401);
  }

  @Test
  void thePublicPageNeedsNoSessionAndStartsNone() {
    assertThat(stranger().get("/").expect(200).response().headers().allValues("Set-Cookie"))
        .isEmpty();
  }

  @Test
  void aFormWithoutThePagesTokenDoesNothing() {
    var admin = staff("careful", Role.ADMIN);
    admin.useToken("stale");

    admin.post("/console/switches/mints", "on", "false").refused(403, "stale-page");

    assertThat(SERVICE.bean(Switches.class).isOn(Switch.MINTS)).isTrue();
  }

  @Test
  void fiveWrongPasswordsShutTheDoorForAQuarterOfAnHour() {
    staff("forgetful", Role.ADMIN);
    var visitor = stranger();
    String unknownName = visitor.signIn("nobody", "wrong").body();
    for (int attempt = 0; attempt < 5; attempt++) {
      assertThat(visitor.signIn("forgetful", "wrong").refused(422, "wrong-password").body())
          .isEqualTo(unknownName);
    }

    visitor.signIn("FORGETFUL", ConsoleClient.PASSWORD).refused(429, "rate-limited");
    WALL.advance(Duration.ofMinutes(15));

    visitor.signIn("forgetful", ConsoleClient.PASSWORD).ok();
  }

  @Test
  void aSessionEndsOnFreezingOnANewPasswordOnSigningOutAndWithAge() {
    var frozen = staff("frozen", Role.AUDITOR);
    var replaced = staff("replaced", Role.AUDITOR);
    var leaving = staff("leaving", Role.AUDITOR);

    SERVICE
        .admin()
        .post("/v1/accounts/" + SERVICE.user("frozen", Role.AUDITOR).id() + "/freeze")
        .ok();
    var ageing = staff("replaced", Role.AUDITOR);
    leaving.post("/console/sign-out").ok();

    Stream.of(frozen, replaced, leaving).forEach(visitor -> visitor.get("/console").expect(302));
    frozen.signIn("frozen", ConsoleClient.PASSWORD).refused(403, "account-frozen");
    ageing.get("/console").expect(200);
    WALL.advance(Duration.ofHours(12));
    ageing.post("/console/keys").refused(401, "unauthenticated");
  }

  @Test
  void aSessionWorksOnAnotherReplica() {
    var visitor = staff("roaming", Role.ADMIN);

    try (var replica = SERVICE.replica()) {
      visitor.moveTo(replica.url()).post("/console/switches/transfers", "on", "false").ok();
    }

    assertThat(SERVICE.bean(Switches.class).isOn(Switch.TRANSFERS)).isFalse();
  }

  @Test
  void withoutItsDatabaseTheConsoleSaysSoOnAPage() {
    var signedIn = staff("stranded", Role.ADMIN);
    try (var replica = SERVICE.replica()) {
      signedIn.moveTo(replica.url()).get("/console/sign-in").ok();
      replica.bean(HikariDataSource.class).close();

      for (var visitor : List.of(signedIn, new ConsoleClient(replica.url()))) {
        assertThat(visitor.get("/console/sign-in").expect(503).body())
            .contains("<!DOCTYPE html>", "The database is unavailable");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "CLIENT, 20, staff-only",
    "PRICE_FEED, 20, staff-only",
    "ADMIN, 11, invalid-field",
    "ADMIN, 73, invalid-field"
  })
  void aPasswordNeedsAMemberOfStaffAndASoundLength(Role role, int length, String code) {
    var visitor = stranger();
    visitor.get("/console/password");

    var reply =
        visitor.post(
            "/console/password",
            "key",
            SERVICE.user("a " + role, role).key(),
            "password",
            "x".repeat(length));

    assertThat(reply.text("/code")).isEqualTo(code);
    visitor.get("/console").expect(302);
  }

  @Test
  void aPasswordCannotBeChosenWithoutALiveKey() {
    var visitor = stranger();
    visitor.get("/console/password");

    visitor
        .post("/console/password", "key", "mlv_0000", "password", ConsoleClient.PASSWORD)
        .refused(422, "unknown-key");
  }

  @Test
  void everyPageOpensOnAnEmptyDatabase() {
    var pages = staff("first", Role.ADMIN).crawl("/console");

    // With no valuation there is nothing to preview, and the page says so.
    assertThat(pages.remove("/console/rebalances/preview").body())
        .contains("<h1>")
        .doesNotContain("The service failed");
    assertThat(pages)
        .hasSizeGreaterThan(29)
        .allSatisfy((path, page) -> assertThat(page.status()).as(path).isEqualTo(200));
  }

  private static ConsoleClient staff(String name, Role role) {
    return ConsoleClient.signedIn(SERVICE, SERVICE.user(name, role));
  }

  private static ConsoleClient stranger() {
    return new ConsoleClient(SERVICE.url());
  }

  private static String header(Reply reply, String name) {
    return reply.response().headers().firstValue(name).orElseThrow();
  }
}
