package dev.mlv.prices.imports;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Coded;
import dev.mlv.common.Counts;
import dev.mlv.common.Failure;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.Query;
import dev.mlv.database.Sql;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketFields;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.providers.PriceDelivery;
import dev.mlv.prices.providers.PriceKinds;
import dev.mlv.prices.providers.Provider;
import dev.mlv.prices.providers.Providers;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Fetches history from a provider in the background, since a quota can stretch it over hours. */
@Service
public class Backfills {

  /** Tried once a minute, this outlasts an hourly quota. */
  private static final int FAILURES_IN_A_ROW_MAX = 90;

  /** As typed. Without symbols it is for all the members that the provider serves. */
  public record Request(
      @Nullable String provider, @Nullable List<String> symbols, @Nullable String from) {}

  /** Where a backfill stands. */
  public enum Status implements Coded {
    RUNNING,
    DONE,
    FAILED
  }

  /**
   * One request and its progress.
   *
   * @param closes how many it has added or corrected
   * @param fault why its last attempt failed, if it did
   */
  public record Backfill(
      long id,
      String provider,
      List<String> symbols,
      LocalDate from,
      LocalDate through,
      Status status,
      int symbolsDone,
      long closes,
      List<String> warnings,
      @Nullable String fault) {}

  private final JdbcClient jdbc;
  private final MarketData market;
  private final MarketImport imports;
  private final TradingCalendar calendar;
  private final Providers providers;
  private final Audit audit;
  private final TransactionTemplate transaction;
  private final Clock clock;
  private final PriceKinds kinds;

  Backfills(
      JdbcClient jdbc,
      MarketData market,
      MarketImport imports,
      TradingCalendar calendar,
      Providers providers,
      Audit audit,
      TransactionTemplate transaction,
      Clock clock,
      PriceKinds kinds) {
    this.jdbc = jdbc;
    this.market = market;
    this.imports = imports;
    this.calendar = calendar;
    this.providers = providers;
    this.audit = audit;
    this.transaction = transaction;
    this.clock = clock;
    this.kinds = kinds;
  }

  /** Queues the days from {@code from} through the last collected one. */
  @Transactional
  public Backfill request(Caller caller, Request request) {
    Provider provider = providers.named(Fields.required("provider", request.provider()));
    LocalDate from = Fields.date("from", request.from());
    MarketSnapshot known = market.snapshot();
    LocalDate through = known.lastDate().orElseGet(() -> calendar.lastClosedAt(clock.instant()));
    if (from.isAfter(through)) {
      throw Refusal.invalid("from", "must not be after " + through + ".");
    }
    List<String> asked =
        request.symbols() == null
            ? known.members(calendar.next(through))
            : MarketFields.symbols("symbols", request.symbols());
    String[] symbols =
        asked.stream()
            .filter(symbol -> provider.serves(kinds.of(known, symbol, through)))
            .toArray(String[]::new);
    if (symbols.length == 0) {
      throw Refusal.invalid("symbols", "must include one that " + provider.name() + " serves.");
    }
    String detail = Counts.of(symbols.length, "symbol") + " from " + from;
    audit.record(caller, "backfill.requested", provider.name(), detail);
    return jdbc.sql(
            """
            insert into backfills (provider, symbols, from_date, through_date, status)
            values (?, ?, ?, ?, 'running') returning *
            """)
        .params(provider.name(), symbols, from, through)
        .query(Backfills::read)
        .single();
  }

  /** Newest first. */
  public Page<Backfill> list(PageRequest page) {
    return page.page(
        new Query("select * from backfills")
            .where("id < ?", page.before())
            .list(jdbc, "id desc", page.rows(), Backfills::read),
        Backfill::id);
  }

  /** The names of the providers that are switched on. */
  public List<String> providers() {
    return providers.all().stream().map(Provider::name).toList();
  }

  /** Carries each running backfill as far as its provider allows. Each step commits by itself. */
  public void work() {
    String running = "select * from backfills where status = 'running' order by id";
    for (Backfill job : jdbc.sql(running).query(Backfills::read).list()) {
      try {
        Provider provider = providers.named(job.provider());
        int size = provider.symbolsPerBackfillStep();
        for (int done = job.symbolsDone(); done < job.symbols().size(); done += size) {
          step(job, provider, done, Math.min(done + size, job.symbols().size()));
        }
      } catch (Failure e) {
        failed(job, e.getMessage(), FAILURES_IN_A_ROW_MAX);
      } catch (Refusal e) {
        failed(job, e.getMessage(), 1);
      }
    }
  }

  private void step(Backfill job, Provider provider, int first, int end) {
    List<String> symbols = job.symbols().subList(first, end);
    PriceDelivery fetched = provider.fetch(symbols, job.from(), job.through());
    if (!fetched.faults().isEmpty()) {
      throw new Failure(fetched.faults().get(0));
    }
    PriceDelivery history = fetched.historyOf(symbols, job.from(), job.through());
    transaction.executeWithoutResult(
        status -> {
          MarketImport.Backfilled stored =
              imports.backfill(job.provider(), history, job.from(), job.through());
          jdbc.sql(
                  """
                  update backfills set symbols_done = ?, status = ?, closes = closes + ?,
                    warnings = (warnings || ?::text[])[1:100], failures = 0, fault = null
                  where id = ?
                  """)
              .params(end, (end < job.symbols().size() ? Status.RUNNING : Status.DONE).code())
              .param(stored.closes())
              .param(stored.warnings().toArray(String[]::new))
              .param(job.id())
              .update();
        });
  }

  private void failed(Backfill job, String fault, int failuresMax) {
    jdbc.sql(
            """
            update backfills set fault = ?, failures = failures + 1,
              status = case when failures + 1 >= ? then 'failed' else status end
            where id = ?
            """)
        .params(Fields.oneLine(fault, 1000), failuresMax, job.id())
        .update();
  }

  private static Backfill read(ResultSet row, int unused) throws SQLException {
    return new Backfill(
        row.getLong("id"),
        row.getString("provider"),
        List.of((String[]) row.getArray("symbols").getArray()),
        Sql.date(row, "from_date"),
        Sql.date(row, "through_date"),
        Coded.parse(Status.class, row.getString("status")),
        row.getInt("symbols_done"),
        row.getLong("closes"),
        List.of((String[]) row.getArray("warnings").getArray()),
        row.getString("fault"));
  }
}
