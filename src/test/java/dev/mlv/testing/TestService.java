package dev.mlv.testing;

import dev.mlv.Launcher;
import dev.mlv.access.Accounts;
import dev.mlv.access.ApiKeys;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Verifier;
import dev.mlv.controls.Alert;
import dev.mlv.controls.Alerts;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The whole service on a fresh database, with its jobs off and a clock that the test moves.
 *
 * <p>Register it in a static field to share one service among a class's tests, or in an instance
 * field to get one for each, which costs about a second. Or call {@link #start} and {@link #close}.
 */
public final class TestService
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        AfterAllCallback,
        AutoCloseable {
  private TestClock clock = new TestClock(Instant.parse("2024-01-02T15:00:00Z"));
  private final Consumer<Launcher> customizer;
  private final Map<String, Api> users = new HashMap<>();
  private String databaseUrl;
  private ConfigurableApplicationContext context;
  private boolean shared;

  public TestService() {
    this(launcher -> {});
  }

  /** The customizer sets properties and adds beans, at each start. */
  public TestService(Consumer<Launcher> customizer) {
    this.customizer = customizer;
  }

  public TestService start() {
    var launcher =
        new Launcher()
            .withoutJobs()
            .set("mlv.database.url", databaseUrl())
            .set("spring.flyway.enabled", false)
            .set("spring.main.lazy-initialization", true)
            .set("server.address", "127.0.0.1")
            .set("server.port", 0)
            .set("server.shutdown", "immediate")
            .set("mlv.access.requests-per-second", 1_000_000)
            .set("logging.level.dev.mlv", "error")
            .bean(Clock.class, clock);
    customizer.accept(launcher);
    context = launcher.start();
    return this;
  }

  /** Starts a second service on the same database and clock. The caller closes it. */
  public TestService replica() {
    var replica = new TestService(customizer);
    replica.databaseUrl = databaseUrl();
    replica.clock = clock;
    return replica.start();
  }

  /** Stops the service and starts it again on the same database. Users keep their keys. */
  public void restart() {
    close();
    start();
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  public ConfigurableApplicationContext context() {
    return context;
  }

  public JdbcClient jdbc() {
    return bean(JdbcClient.class);
  }

  public void inTransaction(Runnable work) {
    bean(TransactionTemplate.class).executeWithoutResult(status -> work.run());
  }

  public TestClock clock() {
    return clock;
  }

  public String databaseUrl() {
    if (databaseUrl == null) {
      databaseUrl = TestDatabases.migrated();
    }
    return databaseUrl;
  }

  public String url() {
    return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
  }

  public Api anyone() {
    return new Api(this::url, null, null);
  }

  public Api admin() {
    return user("admin", Role.ADMIN);
  }

  public Api approver() {
    return user("approver", Role.ADMIN);
  }

  public Api custodian() {
    return user("custodian", Role.CUSTODIAN);
  }

  public Api client(String name) {
    return user(name, Role.CLIENT);
  }

  /** The account of that name, opened on first use. */
  public synchronized Api user(String name, Role role) {
    return users.computeIfAbsent(
        name,
        unused -> {
          var accounts = bean(Accounts.class);
          var account = accounts.named(name).orElseGet(() -> accounts.openActive(name, role));
          var key = bean(ApiKeys.class).issueFirst(Caller.SYSTEM, account);
          return new Api(this::url, key.secret(), account.asCaller());
        });
  }

  /** Changes a run-time setting as two administrators would. */
  public void set(String setting, Object value) {
    var approval =
        admin()
            .put("/v1/settings/" + setting, Map.of("value", value.toString()))
            .ok()
            .json()
            .path("approval");
    if (!approval.isMissingNode()) {
      approve(approval.path("id").asString());
    }
  }

  public void approve(String approvalId) {
    approver().post("/v1/approvals/" + approvalId + "/approve").ok();
  }

  /** What {@code verify} would report. */
  public List<String> faults() {
    return context.getBeanProvider(Verifier.class).stream()
        .flatMap(verifier -> verifier.verify().faults().stream())
        .toList();
  }

  /** The kinds of the open alerts. */
  public List<String> alerts() {
    return bean(Alerts.class).open().stream().map(Alert::kind).toList();
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
      context = null;
    }
  }

  @Override
  public void beforeAll(ExtensionContext unused) {
    shared = true;
    start();
  }

  @Override
  public void beforeEach(ExtensionContext unused) {
    if (!shared) {
      start();
    }
  }

  @Override
  public void afterEach(ExtensionContext unused) {
    if (!shared) {
      close();
    }
  }

  @Override
  public void afterAll(ExtensionContext unused) {
    close();
  }
}
