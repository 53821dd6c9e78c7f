package dev.mlv.cycle;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Refusal;
import dev.mlv.fixings.Fixings;
import java.time.LocalDate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Gives an empty database the day on which its coin begins. */
@Service
public class Initialisation {
  /** Gives a row if this has been done. For use before the service, and its migrations, start. */
  public static final String PROBE = "select from cycle_base";

  private final StepLog log;
  private final Fixings fixings;
  private final Audit audit;

  Initialisation(StepLog log, Fixings fixings, Audit audit) {
    this.log = log;
    this.fixings = fixings;
    this.audit = audit;
  }

  /**
   * Stores the history and makes the first fixing, so that a history too short to start on is
   * refused now, with nothing kept.
   */
  @Transactional
  public void found(LocalDate baseDate, Runnable storeHistory) {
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

  public boolean isDone() {
    return log.baseDate().isPresent();
  }

  /** The refusal for a database on which {@code init} has not run. */
  public static Refusal missing() {
    return Refusal.conflict(
        "not-founded", "The database has not been prepared: run 'mlv init' first.");
  }
}
