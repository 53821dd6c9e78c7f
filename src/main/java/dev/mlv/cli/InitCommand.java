package dev.mlv.cli;

import dev.mlv.Launcher;
import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.ApiKeys;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Refusal;
import dev.mlv.cycle.Initialisation;
import dev.mlv.index.Anchor;
import dev.mlv.index.BudgetWarnings;
import dev.mlv.index.Budgets;
import dev.mlv.index.IndexPath;
import dev.mlv.index.Window;
import dev.mlv.market.PriceHistory;
import dev.mlv.prices.imports.MarketImport;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.transaction.support.TransactionTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

@Command(
    name = "init",
    description =
        "Prepares the empty database at MLV_DATABASE_URL, once: two administrators, the price history and the base date. Prints the administrators' keys, which are not shown again.")
final class InitCommand implements Runnable {
  /** What is printed, as JSON. */
  record Result(LocalDate baseDate, List<Administrator> administrators) {}

  record Administrator(String name, String id, String key) {}

  @Spec private CommandSpec spec;

  @Option(
      names = {"--from", "--base-date"},
      paramLabel = "DATE",
      description = "The day on which the coin costs $1 (default: the last in the prices).")
  private @Nullable LocalDate from;

  @Option(
      names = "--admins",
      split = ",",
      paramLabel = "NAME",
      description = "The administrators, at least two (default: admin,approver).")
  private List<String> admins = List.of("admin", "approver");

  @Mixin private MarketOptions market;
  @Mixin private InstrumentOptions instruments;
  @Mixin private BudgetsOption budgetsOption;

  @Override
  public void run() {
    if (admins.size() < 2) {
      throw Refusal.invalid(
          "--admins", "must name at least two, so that each can approve the other's requests.");
    }
    PrintWriter err = spec.commandLine().getErr();
    PriceHistory history = instruments.loadForService(market, err);
    Budgets budgets = budgetsOption.valueFor(history, err);
    LocalDate last = history.dates().get(history.dates().size() - 1);
    int day =
        IndexPath.between(
                history, Objects.requireNonNullElse(from, last), null, Anchor.EQUAL, budgets, 1)
            .firstDay();
    new BudgetWarnings(history, budgets)
        .ofPeriod(day, history.dates().size() - 1)
        .forEach(MarketOptions.warningsTo(err));
    LocalDate baseDate = Window.ending(history, day, budgets).date();

    try (ConfigurableApplicationContext service =
        new Launcher().offline().requiring(EnvironmentCheck::requireDatabase).start()) {
      Result result =
          service
              .getBean(TransactionTemplate.class)
              .execute(
                  transaction -> {
                    service
                        .getBean(Initialisation.class)
                        .initialise(
                            baseDate,
                            budgets,
                            () -> service.getBean(MarketImport.class).load(history, last));
                    return new Result(
                        baseDate, admins.stream().map(name -> open(service, name)).toList());
                  });
      spec.commandLine()
          .getOut()
          .println(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(result));
      err.println(
          "Give each administrator their key, with which they choose a password at /console/password.");
    }
  }

  private static Administrator open(ApplicationContext service, String name) {
    Account account = service.getBean(Accounts.class).openActive(name, Role.ADMIN);
    return new Administrator(
        account.name(),
        account.id(),
        service.getBean(ApiKeys.class).issueFirst(Caller.SYSTEM, account).secret());
  }
}
