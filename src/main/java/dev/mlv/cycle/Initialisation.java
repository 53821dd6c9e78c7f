package dev.mlv.cycle;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Refusal;
import dev.mlv.controls.SettingChanges;
import dev.mlv.fixings.FixingSettings;
import dev.mlv.fixings.Fixings;
import dev.mlv.index.Budgets;
import java.time.LocalDate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Prepares an empty database with its price history and the coin's base date. */
@Service
public class Initialisation {
  /**
   * Returns a row once the database is prepared. It can be run before the service and its
   * migrations.
   */
  public static final String PROBE = "select from cycle_base";

  private final StepLog log;
  private final Fixings fixings;
  private final Audit audit;
  private final SettingChanges settings;

  Initialisation(StepLog log, Fixings fixings, Audit audit, SettingChanges settings) {
    this.log = log;
    this.fixings = fixings;
    this.audit = audit;
    this.settings = settings;
  }

  /**
   * Stores the history and makes the first fixing, so that a history too short to start on is
   * refused now, with nothing kept.
   */
  @Transactional
  public void initialise(LocalDate baseDate, Runnable storeHistory) {
    if (!log.setBaseDate(baseDate)) {
      throw Refusal.conflict(
          "already-founded",
          "The database was prepared already, with the base date "
              + log.baseDate().orElseThrow()
              + ".");
    }
    storeHistory.run();
    fixings.fix(baseDate);
    audit.record(Caller.SYSTEM, "service.founded", baseDate.toString(), "");
  }

  /** The same, for a coin that has these budgets from its first day. */
  @Transactional
  public void initialise(LocalDate baseDate, Budgets budgets, Runnable storeHistory) {
    initialise(
        baseDate,
        () -> {
          storeHistory.run();
          if (!budgets.isEmpty()) {
            settings.initialise(FixingSettings.BUDGETS, budgets.toString());
          }
        });
  }

  public boolean isDone() {
    return log.baseDate().isPresent();
  }

  /** The refusal for a database on which {@code init} has not run. */
  public static Refusal missing() {
    return Refusal.conflict(
        "not-founded", "The database has not been prepared: run 'mlv init' first.");
  }
}
