package dev.mlv.prices.imports;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.FileContents;
import dev.mlv.market.InputFile;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceSeries;
import dev.mlv.market.ReadOptions;
import dev.mlv.marketdata.CloseBatch;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.guards.BasketWeights;
import dev.mlv.prices.guards.CloseIntake;
import dev.mlv.prices.guards.CloseReports;
import dev.mlv.prices.guards.CloseReview;
import dev.mlv.prices.guards.MoveGuard;
import dev.mlv.prices.imports.HistoryMerge.Fate;
import dev.mlv.prices.providers.PriceDelivery;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores price history from files or a provider. A close that differs becomes a new version. */
@Service
public class MarketImport {
  private static final int WARNINGS_MAX = 100;

  /** Closes that wait for the guards take a row each, so an upload reaches only so far ahead. */
  private static final int GUARDED_DAYS_MAX = 45;

  /** An action announced further ahead may yet move, and would then count twice. */
  private static final Period ACTIONS_AHEAD_MAX = Period.ofMonths(1);

  static final String UPLOAD = RecordedAction.UPLOAD;

  /**
   * Files to import; any of the lists may be empty.
   *
   * @param instruments the terms of new or known symbols
   * @param asMembers whether new symbols become members. Those of a first import always do
   */
  public record Upload(
      List<InputFile> prices,
      List<InputFile> dividends,
      List<InputFile> splits,
      @Nullable InputFile instruments,
      ReadOptions options,
      boolean asMembers,
      boolean dryRun) {}

  /** What one step of a backfill stored. */
  record Backfilled(long closes, List<String> warnings) {}

  private final MarketData market;
  private final TradingCalendar calendar;
  private final MoveGuard guard;
  private final CloseIntake intake;
  private final CloseReview review;
  private final CloseReports reports;
  private final CorrectionApprovals corrections;
  private final Audit audit;
  private final TransactionTemplate transaction;
  private final Clock clock;
  private final BasketWeights basket;
  private final TermsImport termsImport;

  MarketImport(
      MarketData market,
      TradingCalendar calendar,
      MoveGuard guard,
      CloseIntake intake,
      CloseReview review,
      CloseReports reports,
      CorrectionApprovals corrections,
      Audit audit,
      TransactionTemplate transaction,
      Clock clock,
      BasketWeights basket,
      TermsImport termsImport) {
    this.market = market;
    this.calendar = calendar;
    this.guard = guard;
    this.intake = intake;
    this.review = review;
    this.reports = reports;
    this.corrections = corrections;
    this.audit = audit;
    this.transaction = transaction;
    this.clock = clock;
    this.basket = basket;
    this.termsImport = termsImport;
  }

  /** Stores the days up to {@code through}, which become trading days. New symbols are members. */
  @Transactional
  public void load(PriceHistory history, LocalDate through) {
    MarketDraft draft = market.draft();
    new HistoryMerge(draft, date -> Fate.STORED, true)
        .merge(CloseReports.HISTORY, PriceDelivery.of(history, through), through);
    for (int asset = 1; asset < history.symbols().size(); asset++) {
      String symbol = history.symbols().get(asset);
      if (!history.terms(asset).equals(InstrumentTerms.DEFAULT)) {
        draft.setTerms(draft.findOrAddMember(symbol, through), symbol, history.terms(asset));
      }
    }
    save(draft, "history through " + through);
  }

  /**
   * Reads and checks the files and, unless it is a dry run, stores them. What could move money
   * waits for a second administrator.
   */
  public ImportReport upload(Caller caller, Upload upload) {
    List<String> warnings = new ArrayList<>();
    InputFile instruments = upload.instruments();
    InstrumentTable table =
        instruments == null ? null : InstrumentTable.read(instruments, upload.options());
    ReadOptions options =
        instruments == null ? upload.options() : upload.options().without(instruments.name());
    FileContents contents =
        PriceFiles.contents(
            upload.prices(), upload.dividends(), upload.splits(), options, warnings::add);
    PriceDelivery delivery = PriceDelivery.of(contents);
    warnings.addAll(delivery.notes());
    List<String> readings = contents.readings().stream().map(r -> r.summary()).toList();

    return transaction.execute(
        status -> store(caller, upload, delivery, table, readings, warnings));
  }

  private ImportReport store(
      Caller caller,
      Upload upload,
      PriceDelivery delivery,
      @Nullable InstrumentTable table,
      List<String> readings,
      List<String> notes) {
    MarketDraft draft = upload.dryRun() ? new MarketDraft(market.snapshot()) : market.draft();
    boolean asMembers = upload.asMembers() || draft.base().dates().isEmpty();
    HistoryMerge merge = new HistoryMerge(draft, fates(draft.base()), asMembers);
    merge.merge(UPLOAD, delivery, calendar.dateOf(clock.instant()).plus(ACTIONS_AHEAD_MAX));
    List<NewTerms> terms = List.of();
    if (table == null) {
      TermsImport.warnOfCurrencyCodes(draft, notes::add);
    } else {
      terms = termsImport.match(table, draft, notes::add);
    }
    termsImport.apply(terms, draft);
    // The report is of the whole upload, so these come before the correction is taken out.
    List<String> warnings = warnings(draft, merge, notes);
    NavigableSet<LocalDate> dates = draft.change().dates();
    int actions = draft.change().actions().size();
    UploadCorrection correction = holdBack(draft, delivery, terms);
    boolean asks = !correction.isEmpty() && !upload.dryRun();
    var report =
        new ImportReport(
            upload.dryRun(),
            delivery.series().size(),
            List.copyOf(draft.change().symbols()),
            dates.isEmpty() ? null : dates.first(),
            dates.isEmpty() ? null : dates.last(),
            merge.counts(),
            actions,
            terms.stream().map(NewTerms::symbol).toList(),
            correction.size(),
            correction.histories().stream().map(NewHistory::symbol).toList(),
            asks ? corrections.request(caller, correction).id() : null,
            readings,
            warnings);
    if (!upload.dryRun()) {
      save(draft, "upload by " + caller.name());
      var days = merge.guarded();
      days.forEach(
          (date, closes) ->
              intake.receive(
                  CloseIntake.source(caller), date, closes, date.isBefore(days.lastKey())));
      audit.record(caller, "market.uploaded", UPLOAD, Fields.oneLine(report.summary(), 2000));
    }
    return report;
  }

  /**
   * Stores a provider's history of a period that has been collected or lies before the start. The
   * closes that operators have released or corrected stand.
   */
  @Transactional
  Backfilled backfill(String provider, PriceDelivery delivery, LocalDate from, LocalDate through) {
    MarketDraft draft = market.draft();
    Function<LocalDate, Fate> fates = fates(draft.base());
    HistoryMerge merge =
        new HistoryMerge(
            draft,
            date ->
                date.isBefore(from) || date.isAfter(through) ? Fate.UNWANTED : fates.apply(date),
            false);
    merge.merge(provider, delivery, through);
    Map<LocalDate, Set<Integer>> settled = reports.settled();
    draft.removeCloses(
        (date, instrument, close) -> settled.getOrDefault(date, Set.of()).contains(instrument));
    long closes = draft.change().closes().stream().mapToLong(CloseBatch::size).sum();
    List<String> warnings = warnings(draft, merge, delivery.notes());
    save(draft, "backfill from " + provider);
    return new Backfilled(closes, warnings);
  }

  /** Before the first fixing nothing can move money, and one administrator is enough. */
  private UploadCorrection holdBack(
      MarketDraft draft, PriceDelivery delivery, List<NewTerms> terms) {
    List<String> delivered = delivery.series().stream().map(PriceSeries::symbol).toList();
    return basket
        .baseDate()
        .map(
            base ->
                UploadCorrection.takeFrom(
                    draft, base, delivered, terms, basket.latest(draft.base()).keySet()))
        .orElse(UploadCorrection.NONE);
  }

  private void save(MarketDraft draft, String reason) {
    market.save(draft, reason);
    review.reviewAfter(draft.change());
  }

  /** A first import sets the calendar. Later ones must keep to it. */
  private Function<LocalDate, Fate> fates(MarketSnapshot known) {
    LocalDate firstOpen = calendar.firstCloseAfter(clock.instant());
    LocalDate today = calendar.dateOf(clock.instant());
    LocalDate last = known.lastDate().orElse(LocalDate.MAX);
    boolean live = basket.baseDate().isPresent();
    return date -> {
      if (known.closes().day(date) >= 0) {
        return Fate.STORED;
      }
      if (!date.isBefore(firstOpen) || date.isAfter(today)) {
        return Fate.NOT_CLOSED;
      }
      if (!known.dates().isEmpty() && !calendar.isScheduled(known, date)) {
        return Fate.NO_TRADING;
      }
      if (!live || date.isBefore(last)) {
        return Fate.STORED;
      }
      return date.isAfter(last.plusDays(GUARDED_DAYS_MAX)) ? Fate.TOO_FAR_AHEAD : Fate.GUARDED;
    };
  }

  private List<String> warnings(
      MarketDraft draft, HistoryMerge merge, List<String> earlierWarnings) {
    NavigableSet<LocalDate> dates = draft.change().dates();
    List<String> warnings = new ArrayList<>(earlierWarnings);
    warnings.addAll(merge.warnings());
    if (!dates.isEmpty()) {
      // A week more, to see a seam between these closes and the stored ones that follow.
      LocalDate through = dates.last().plusWeeks(1);
      warnings.addAll(
          guard.storedJumps(draft.preview(), dates.first(), through, merge::hasChanged));
    }
    if (warnings.size() > WARNINGS_MAX) {
      int more = warnings.size() - WARNINGS_MAX;
      warnings.subList(WARNINGS_MAX, warnings.size()).clear();
      warnings.add("There are " + more + " more warnings.");
    }
    return List.copyOf(warnings);
  }
}
