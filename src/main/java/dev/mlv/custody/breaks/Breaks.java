package dev.mlv.custody.breaks;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Filters;
import dev.mlv.database.Sql;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.LargeBreaks;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Follows each break in cash or shares from one comparison to the next, until it is cleared. */
@Service
public class Breaks implements LargeBreaks {
  /** The wrong file can name any number of symbols that we do not know. */
  private static final int UNKNOWN_ASSETS_MAX = 100;

  private final BreakRepository repository;
  private final JdbcClient jdbc;
  private final BreakLimit limit;
  private final Accounts accounts;
  private final BreakAlerts alerts;
  private final Audit audit;
  private final Clock clock;

  Breaks(
      BreakRepository repository,
      JdbcClient jdbc,
      BreakLimit limit,
      Accounts accounts,
      BreakAlerts alerts,
      Audit audit,
      Clock clock) {
    this.repository = repository;
    this.jdbc = jdbc;
    this.limit = limit;
    this.accounts = accounts;
    this.alerts = alerts;
    this.audit = audit;
    this.clock = clock;
  }

  /**
   * Makes other comparisons wait until the transaction ends. Whoever needs the pool's lock takes
   * that first.
   */
  public void lock() {
    Sql.lock(jdbc, "breaks");
  }

  /**
   * Takes the result of one comparison. Any other break of that kind and place now agrees.
   *
   * @param wasCompared says, of an asset's {@linkplain Asset#code code}, that it was not left out
   * @param caller owns the breaks that are new
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public void update(
      Caller caller,
      Break.Kind kind,
      String heldAt,
      List<Difference> differences,
      Predicate<String> wasCompared) {
    lock();
    LocalDate today = today();
    String owner = caller.equals(Caller.SYSTEM) ? null : caller.accountId();
    Map<String, String> earlier = new HashMap<>();
    allUncleared().stream()
        .filter(stored -> stored.isOf(kind, heldAt))
        .forEach(stored -> earlier.put(stored.key(), stored.id()));
    int unknown = 0;
    for (Difference found : differences) {
      String id = earlier.remove(found.key());
      if (id == null) {
        if (found.asset() == null && ++unknown > UNKNOWN_ASSETS_MAX) {
          continue;
        }
        id = repository.insert(new BreakEntity(kind, heldAt, found, owner)).id();
      }
      change(
          id,
          stored -> stored.differ(found, quantity -> limit.isExceededBy(found, quantity, today)));
    }
    earlier.forEach(
        (asset, id) -> {
          if (wasCompared.test(asset)) {
            change(id, stored -> stored.agree(today));
          }
        });
    alerts.report(uncleared());
  }

  @Override
  public boolean anyUnaccepted() {
    return jdbc.sql("select exists (select from reconciliation_break where stops_mints)")
        .query(Boolean.class)
        .single();
  }

  /** Refuses while mints are stopped. */
  public void requireMintsAllowed() {
    if (anyUnaccepted()) {
      throw Refusal.conflict(
          "mints-paused", "Mints are paused while the operator reconciles the collateral.");
    }
  }

  /** Newest first. */
  public Page<Break> list(Break.@Nullable Status status, PageRequest page) {
    LocalDate today = today();
    return repository
        .page(page, Filters.equal("status", status))
        .map(stored -> stored.toBreak(today));
  }

  /** Those that are not cleared, newest first. */
  public List<Break> uncleared() {
    LocalDate today = today();
    return allUncleared().stream().map(stored -> stored.toBreak(today)).toList();
  }

  /** Refuses if there is no such break, or it is cleared. */
  public Break uncleared(String id) {
    BreakEntity stored = repository.findById(id).orElseThrow(Breaks::unknown);
    stored.requireUncleared();
    return stored.toBreak(today());
  }

  /** The owner is given by its id or its name. */
  @Transactional
  public Break assign(Caller caller, String id, @Nullable String owner) {
    String typed = Fields.text("owner", owner, 100);
    Account account =
        accounts
            .find(typed)
            .or(() -> accounts.named(typed))
            .filter(
                found ->
                    found.status() == Account.Status.ACTIVE
                        && (found.role() == Role.ADMIN || found.role() == Role.CUSTODIAN))
            .orElseThrow(
                () -> Refusal.invalid("owner", "must be an active administrator or custodian."));
    Break assigned = change(id, stored -> stored.assign(account.id()));
    audit.record(caller, "break.assigned", id, assigned.subject() + " to " + account.name());
    return assigned;
  }

  /** Refuses if a break is no longer as the second person was shown it. */
  void accept(List<BreakAcceptances.Figures> breaks, String reason) {
    lock();
    for (BreakAcceptances.Figures shown : breaks) {
      change(shown.id(), stored -> stored.accept(shown, reason, today()));
    }
    alerts.report(uncleared());
  }

  /** There is at most one for each asset and place. */
  private List<BreakEntity> allUncleared() {
    List<BreakEntity> all = new ArrayList<>();
    String cursor = null;
    do {
      Page<BreakEntity> page =
          repository.page(
              new PageRequest(cursor, PageRequest.LIMIT_MAX), BreakRepository.uncleared());
      all.addAll(page.items());
      cursor = page.next();
    } while (cursor != null);
    return all;
  }

  private Break change(String id, Consumer<BreakEntity> change) {
    return repository.update(id, change).orElseThrow(Breaks::unknown).toBreak(today());
  }

  private LocalDate today() {
    return TradingCalendar.dateAtExchange(clock.instant());
  }

  private static Refusal unknown() {
    return Refusal.notFound("such break");
  }
}
