package dev.mlv.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import dev.mlv.marketdata.MarketData;
import dev.mlv.testing.Api;
import dev.mlv.testing.Chromium;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import dev.mlv.trading.Trading;
import dev.mlv.trading.orders.TradingSettings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** An operator's work, done in a real browser. */
class BrowserTest {
  private static final double PATIENCE_MS = 20_000;

  private static Chromium chromium;
  private static CoinWithPriceFeed coin;
  private static TestService service;
  private static Page admin;
  private static Page approver;
  private static Page custodian;

  @BeforeAll
  static void start() {
    chromium = new Chromium();
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
    coin = new CoinWithPriceFeed();
    assertThat(coin.runDay()).isTrue();
    service = coin.service();
    admin = signIn(service.admin());
    approver = signIn(service.approver());
    custodian = signIn(service.custodian());
  }

  @AfterAll
  static void stop() {
    if (chromium != null) {
      chromium.close();
    }
    if (coin != null) {
      coin.close();
    }
  }

  @AfterEach
  void noScriptFailed() {
    admin.unrouteAll();
    assertThat(chromium.takeErrors()).isEmpty();
  }

  @Test
  void aRefusedDepositKeepsItsTextAndThenFundsAMintThatIsSeenToSettle() {
    var client = service.client("<img src=x onerror=alert(1)>");
    String name = client.caller().name();
    Locator form = openDialog(custodian, "/console/deposits", "Confirm a deposit");
    form.getByLabel("Client").fill(name);
    form.getByLabel("Quantity").fill("2500.005");
    form.getByLabel("Reference").fill("wire 77");
    confirm(form, "Confirm a deposit", "Credit " + name + " with 2500.005 USD?");

    expect(form.getByRole(AriaRole.ALERT)).hasText("Quantity must have at most 2 decimal places.");
    expect(form.getByLabel("Quantity")).isFocused();
    expect(form.getByLabel("Reference")).hasValue("wire 77");
    form.getByLabel("Quantity").fill("2500");
    confirm(form, "Confirm a deposit", "with 2500 USD?");
    expect(row(custodian, "wire 77")).containsText(name);
    assertThat(coin.balance(name, "USD")).isEqualByComparingTo("2500");

    client.post("/v1/mints", TestCoin.offer("USD", 2500)).ok();
    go(admin, "/console");
    expect(row(admin, name)).containsText("Pending");
    assertThat(coin.runDay()).isTrue();
    expect(row(admin, name)).containsText("Settled");
    expect(admin.locator("main img")).hasCount(0);
  }

  @Test
  void aRebalanceIsApprovedByASecondPerson() {
    service.set(TradingSettings.AUTO_APPROVE.name(), false);
    button(openDialog(admin, "/console/rebalances", "Propose one now"), "Propose one now").click();
    expect(admin.locator("#heading")).containsText("another administrator must approve");
    expect(button(admin.locator("main"), "Approve")).hasCount(0);

    go(approver, "/console");
    approver.getByText("Approval needed").click();
    approver.waitForURL("**/rebalances/*");
    expect(approver.locator("#trades")).containsText("Trades");
    button(approver.locator("#heading"), "Approve").click();
    button(dialog(approver), "Approve").click();

    expect(approver.locator(".figures")).containsText("Approved");
    service.bean(Trading.class).work();
    assertThat(service.admin().get("/v1/rebalances").text("/items/0/status"))
        .isEqualTo("completed");
  }

  @Test
  void aHeldPriceIsReleasedAndItsDayGoesOn() {
    assertThat(coin.runDay("SYN005", "SYN006", "SYN007", "SYN008", "SYN009")).isFalse();
    go(admin, "/console");
    admin.getByText("5 held prices").click();
    admin.waitForURL("**/held-prices");

    for (int stock = 5; stock <= 9; stock++) {
      button(row(admin, "SYN00" + stock), "Release").click();
      button(dialog(admin), "Release").click();
      expect(row(admin, "SYN00" + stock)).containsText("Released");
    }

    go(admin, "/console/days");
    button(admin.locator("#heading"), "Retry now").click();
    expect(admin.getByRole(AriaRole.STATUS)).hasText("Every day that has closed is complete.");
  }

  @Test
  void mintingIsPausedAndResumedByKeyboardAfterAQuestion() {
    go(admin, "/console/settings");
    button(row(admin, "Mints").first(), "Pause").press("Enter");
    expect(dialog(admin)).containsText("New mints are refused at once");
    expect(button(dialog(admin), "Cancel")).isFocused();
    assertThat(service.bean(Switches.class).isOn(Switch.MINTS)).isTrue();
    admin.keyboard().press("Tab");
    admin.keyboard().press("Enter");

    expect(row(admin, "Mints").first()).containsText("Paused");
    service
        .client("holder")
        .post("/v1/mints", TestCoin.offer("USD", 1000))
        .refused(409, "mints-paused");
    go(admin, "/console");
    button(admin.locator(".todos"), "Resume").click();
    button(dialog(admin), "Resume").click();
    expect(admin.getByRole(AriaRole.STATUS)).hasText("Mints are on again.");
  }

  @Test
  void aBadFileShowsItsLinesAndAGoodOneIsPreviewedBeforeItIsStored() {
    go(admin, "/console/upload");
    Locator form = admin.locator(".open-form");

    upload(form, "date,NEWCO\n2021-12-01,10\n2021-12-02,<b>ten</b>\n2021-12-03,-4\n");
    expect(form.getByRole(AriaRole.ALERT))
        .containsText(Pattern.compile("3.*<b>ten</b>.*4.*-4", Pattern.DOTALL));

    upload(form, "date,NEWCO\n2021-12-01,10\n2021-12-02,10.5\n");
    expect(form.getByRole(AriaRole.ALERT))
        .containsText(
            Pattern.compile("Nothing is stored yet.*2 new.*No weight until approvedNEWCO"));
    assertThat(service.bean(MarketData.class).snapshot().instruments().isKnown("NEWCO")).isFalse();
    button(form, "Import").click();
    expect(form.getByRole(AriaRole.ALERT))
        .containsText("The rest waits for another administrator.");
    assertThat(service.bean(MarketData.class).snapshot().instruments().isKnown("NEWCO")).isTrue();
    service.approve(service.admin().get("/v1/approvals?status=pending").text("/items/0/id"));
  }

  @Test
  void aPreviewOfAFileThatWasReplacedMeanwhileDoesNotCount() {
    go(admin, "/console/upload");
    Locator form = admin.locator(".open-form");
    Route preview = holdPost(() -> upload(form, "date,FIRST\n2021-12-01,10\n"));
    choose(form, "date,SECOND\n2021-12-01,10\n");
    preview.resume();

    expect(form.locator("form")).not().hasAttribute("aria-busy", "true");
    expect(form.locator("[type=submit]")).hasText("Preview");
    expect(form.locator(".answer")).isEmpty();
  }

  @Test
  void aRefusalIsSeenEvenIfItsDialogWasClosedMeanwhile() {
    Locator form = openDialog(admin, "/console/orders", "Find by id");
    Route search = holdPost(() -> button(form, "Find by id").click());
    button(form, "Cancel").click();
    expect(form).isHidden();
    search.resume();

    expect(form.getByRole(AriaRole.ALERT)).hasText("Order's id is required.");
  }

  @Test
  void aTableSortsAndPagesAndShowsMarkupInASymbolAsText() {
    go(admin, "/console/members");
    Locator first = admin.locator("tbody td").first();
    expect(first).hasText(CoinWithPriceFeed.MARKUP);
    Locator heading = admin.locator("th a").first();

    heading.press("Enter");
    expect(admin.locator("th").first()).hasAttribute("aria-sort", "ascending");
    admin.keyboard().press("Enter");
    expect(first).hasText("SYN030");
    admin.getByText("Next", new Page.GetByTextOptions().setExact(true)).click();

    expect(first).hasText("SYN005");
  }

  @Test
  void thePublicPagesChartsGiveEachDaysValueToPointerAndKeyboard() {
    go(admin, "/");
    Locator price = admin.locator(".plot").first();

    price.press("Home");
    expect(price.locator(".u-legend")).containsText(Pattern.compile("2022-01-10.*\\$1\\.0000"));
    price
        .locator(".u-over")
        .hover(
            new Locator.HoverOptions()
                .setPosition(price.locator(".u-over").boundingBox().width - 2, 50));

    expect(price.locator(".u-legend")).containsText(service.anyone().get("/v1/mlv").text("/date"));
    expect(admin.locator("canvas")).hasCount(3);
  }

  private static Page signIn(Api user) {
    ConsoleClient.signedIn(service, user);
    Page page = chromium.open();
    go(page, "/console/account");
    page.getByLabel("Name").fill(user.caller().name());
    page.getByLabel("Password").fill(ConsoleClient.PASSWORD);
    page.keyboard().press("Enter");
    expect(page.locator("h1")).hasText("Your account");
    return page;
  }

  /** Keeps the request that the act posts from the service, until the test resumes it. */
  private static Route holdPost(Runnable act) {
    var held = new ArrayList<Route>();
    admin.route(
        "**/console/**",
        route -> {
          if (held.isEmpty() && route.request().method().equals("POST")) {
            held.add(route);
          } else {
            route.resume();
          }
        });
    act.run();
    admin.waitForCondition(() -> !held.isEmpty());
    return held.get(0);
  }

  private static void upload(Locator form, String text) {
    choose(form, text);
    button(form, "Preview").click();
  }

  private static void choose(Locator form, String text) {
    form.getByLabel("Closes", new Locator.GetByLabelOptions().setExact(true))
        .setInputFiles(
            new FilePayload("closes.csv", "text/csv", text.getBytes(StandardCharsets.UTF_8)));
  }

  private static void confirm(Locator form, String label, String question) {
    button(form, label).click();
    expect(form.getByRole(AriaRole.ALERT)).containsText(question);
    expect(form.locator("form")).not().hasAttribute("aria-busy", "true");
    button(form, "Yes, do it").click();
  }

  private static Locator openDialog(Page page, String path, String label) {
    go(page, path);
    button(page.locator("#heading"), label).click();
    return dialog(page);
  }

  private static void go(Page page, String path) {
    page.navigate(service.url() + path);
  }

  private static Locator dialog(Page page) {
    return page.getByRole(AriaRole.DIALOG);
  }

  private static Locator row(Page page, String text) {
    return page.locator("tbody tr").filter(new Locator.FilterOptions().setHasText(text));
  }

  private static Locator button(Locator within, String label) {
    return within.getByRole(
        AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(label).setExact(true));
  }

  private static LocatorAssertions expect(Locator locator) {
    return PlaywrightAssertions.assertThat(locator);
  }
}
