package dev.mlv.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.Role;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.testing.ApiSpec;
import dev.mlv.testing.TestService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class PagesTest {
  private static CoinWithPriceFeed coin;
  private static TestService service;
  private static ConsoleClient admin;
  private static ConsoleClient auditor;
  private static ConsoleClient custodian;

  @BeforeAll
  static void start() {
    coin = new CoinWithPriceFeed();
    service = coin.service();
    service.client("holder").post("/v1/redemptions", Map.of("coins", "500")).ok();
    assertThat(coin.runDay()).isTrue();
    admin = ConsoleClient.signedIn(service, service.admin());
    auditor = ConsoleClient.signedIn(service, service.user("auditor", Role.AUDITOR));
    custodian = ConsoleClient.signedIn(service, service.custodian());
  }

  @AfterAll
  static void stop() {
    coin.close();
  }

  @Test
  void eachHandlerAdmitsTheStaffThatItsApiRoutesAdmit() {
    var spec = new HashMap<String, List<String>>();
    ApiSpec.operations()
        .forEach(route -> spec.put(route.method() + " " + route.path(), route.roles()));
    var handlers =
        service
            .context()
            .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
            .getHandlerMethods()
            .values()
            .stream()
            .filter(
                handler ->
                    handler
                        .getBeanType()
                        .getPackageName()
                        .startsWith(SameAsRoutes.class.getPackageName()))
            .toList();

    assertThat(handlers)
        .hasSizeGreaterThan(70)
        .allSatisfy(
            handler -> {
              var expected = new HashSet<>(Passwords.STAFF);
              for (String route : handler.getMethodAnnotation(SameAsRoutes.class).value()) {
                assertThat(spec).containsKey(route);
                var roles = spec.get(route);
                expected.removeIf(
                    role -> !roles.contains("anyone") && !roles.contains(role.code()));
                assertThat(roles.contains("anyone") || !handler.hasMethodAnnotation(Anyone.class))
                    .as(route)
                    .isTrue();
              }
              var allowed = handler.getMethodAnnotation(Allowed.class);
              assertThat(allowed == null ? Passwords.STAFF : Set.of(allowed.value()))
                  .as("%s", handler)
                  .isEqualTo(expected);
            });
  }

  @Test
  void everyLinkThatARoleIsShownOpensAndShowsMarkupAsText() {
    var seen = new HashSet<String>();
    for (var visitor : List.of(admin, auditor, custodian)) {
      visitor
          .crawl("/console/account")
          .forEach(
              (path, page) -> {
                assertThat(page.status()).as(path).isEqualTo(200);
                assertThat(path.contains(".csv") || !page.body().contains("<I>")).as(path).isTrue();
                seen.add(path);
              });
    }

    assertThat(seen)
        .anyMatch(path -> path.startsWith("/console/orders/red_"))
        .anyMatch(path -> path.startsWith("/console/fixings/2022"));
    assertThat(admin.get("/console/members").body()).contains("&lt;I&gt;X&lt;/I&gt;");
  }

  @Test
  void anAuditorIsOfferedNothingThatChangesTheCoinAndIsRefusedIt() {
    var form = Pattern.compile("method=\"post\" action=\"/console/([a-z-]+(/find)?)");

    assertThat(
            auditor.crawl("/console").values().stream()
                .flatMap(page -> form.matcher(page.body()).results())
                .map(found -> found.group(1))
                .distinct())
        .containsExactlyInAnyOrder("sign-out", "keys", "orders/find", "password", "sign-in");
    auditor.post("/console/switches/mints", "on", "false").refused(403, "forbidden");
  }

  @Test
  void aCustodianStartsAtTheDeposits() {
    assertThat(
            custodian
                .get("/console")
                .expect(302)
                .response()
                .headers()
                .firstValue("Location")
                .orElseThrow())
        .endsWith("/console/deposits");
  }

  @Test
  void aMoneyFormThatIsSentTwiceMovesMoneyOnce() {
    var before = coin.balance("operator", "USD");

    for (int i = 0; i < 2; i++) {
      admin
          .postOnce("double-click", "/console/capital/additions", "asset", "USD", "quantity", "100")
          .ok();
    }

    assertThat(before.subtract(coin.balance("operator", "USD"))).isEqualByComparingTo("100");
  }

  @Test
  void aRequesterCannotApproveTheirOwnRequest() {
    admin.post("/console/settings/reserves.target-cover", "value", "1.06").ok();
    String id = service.admin().get("/v1/approvals?status=pending").text("/items/0/id");

    assertThat(admin.get("/console").body())
        .contains(id + "/reject")
        .doesNotContain(id + "/approve");
    admin.post("/console/approvals/" + id + "/approve").refused(403, "own-request");
    admin.post("/console/approvals/" + id + "/reject").ok();
  }

  @Test
  void theCustodianConfirmsOneWithdrawalAndFailsAnother() {
    var client = service.client("leaver");
    coin.deposit(client.id(), 100);
    String sent =
        client
            .post(
                "/v1/withdrawals", Map.of("asset", "USD", "quantity", "30", "destination", "bank"))
            .id();
    String bounced =
        client
            .post(
                "/v1/withdrawals", Map.of("asset", "USD", "quantity", "50", "destination", "bank"))
            .id();

    custodian.post("/console/withdrawals/" + sent + "/confirm", "reference", "wire 1").ok();
    custodian.post("/console/withdrawals/" + bounced + "/fail", "reason", "No such account").ok();

    assertThat(coin.balance("leaver", "USD")).isEqualByComparingTo("70");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      capital/releases        | value=250                                                        | up to $250
      breaks/adjustments      | part=basket&asset=USD&quantity=-1.5&reason=A fee                 | A fee
      corporate-actions       | kind=split&symbol=SYN002&exDate=2022-03-01&newShares=2&oldShares=1 | SYN002
      held-prices/fair-values | symbol=SYN003&price=12.5&from=2022-02-01&through=2022-02-02&reason=Halted | SYN003
      accounts                | name=night shift&role=auditor                                    | night shift
      members/add             | symbols=new1, new2&from=2022-06-01                               | NEW1, NEW2
      members/retire          | symbols=SYN004&from=2022-06-01                                   | SYN004
      calendar/hours          | date=2022-03-02&closesAt=13:00                                   | 2022-03-02
      calendar/closures       | date=2022-03-03                                                  | is shut
      days/retry              | any=thing                                                        | is complete
      """)
  void aFormsFieldsReachItsService(String path, String form, String reply) {
    assertThat(admin.post("/console/" + path, form.split("[&=]", -1)).ok().body()).contains(reply);
  }

  @Test
  void anUploadSaysWhatWaitsForASecondPerson() {
    String correction = "date,SYN011\n2021-12-01,12.5\n";

    assertThat(admin.upload("/console/upload?dryRun=true", "prices", correction).ok().body())
        .contains("Nothing is stored yet", "Needs approval", "1 of these");
    assertThat(admin.upload("/console/upload", "prices", correction).text("/message"))
        .contains("waits for another administrator");
    assertThat(admin.read("/console/approvals?status=pending")).contains("SYN011");
  }

  @Test
  void aCorporateActionIsWithdrawnBeforeItsExDate() {
    String page = "/console/corporate-actions?symbol=SYN010&kind=split";
    admin
        .post(
            "/console/corporate-actions",
            "kind",
            "split",
            "symbol",
            "SYN010",
            "exDate",
            "2022-03-01",
            "newShares",
            "3",
            "oldShares",
            "1")
        .ok();
    ConsoleClient.signedIn(service, service.approver()).approve();
    assertThat(admin.read(page)).contains("3 for 1", "Withdraw the split of SYN010?");

    admin.post(admin.forms(page, "/withdraw").get(0)).ok();
    ConsoleClient.signedIn(service, service.approver()).approve();

    assertThat(admin.read(page)).contains("Nothing matches.");
  }

  @ParameterizedTest
  @CsvSource({
    "/console/nowhere, 404, There is no such page",
    "/console/clients/acct_none, 404, There is no such account",
    "/console/fixings/2022-02-30, 400, is not a day of the calendar",
    "/console/orders?status=lost, 400, must be one of",
    "/console/audit?audit.batch=x, 400, cursor",
    "/console/assets?asset=NONE, 200, No fixing has a price for NONE",
    "/console/members?members.page=999&members.sort=-, 200, 26–30 of 30",
    "/?holdings.page=0, 200, What the collateral holds"
  })
  void aWrongAddressGetsAPageThatSaysWhy(String path, int status, String text) {
    assertThat(admin.get(path).expect(status).body()).contains("<!DOCTYPE html>", text);
  }

  @Test
  void theReplaysControlsExistOnlyInTheDemo() {
    admin.post("/console/demo/advance", "days", "1").refused(404, "not-found");
    assertThat(admin.get("/console").body()).doesNotContain("Replay", "Synthetic");
  }
}
