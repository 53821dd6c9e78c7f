package dev.mlv.custody.cash;

import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.controls.Settings;
import dev.mlv.custody.Holds;
import dev.mlv.custody.breaks.Breaks;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Takes statements in. Their balances are compared at once. Their interest, fees and tax wait for a
 * second person, since false income would be paid out and a false fee would hide a theft.
 */
@Service
public class CashStatements implements Approvable<CashStatements.Booking> {

  /**
   * What an upload came to.
   *
   * @param balances those of the account, with the latest statement of each
   * @param items those that are new, and wait for the approval
   * @param alreadyKnown how many lines an earlier upload had
   * @param skipped how many rows of each other type were passed over
   */
  public record Receipt(
      List<CashBalance> balances,
      List<CashItem> items,
      int alreadyKnown,
      SortedMap<String, Long> skipped,
      @Nullable String approvalId) {}

  /** What awaits approval. */
  public record Booking(List<String> items) {}

  private final StatementBalances balances;
  private final CashItems items;
  private final CashReconciliation reconciliation;
  private final Breaks breaks;
  private final Holds holds;
  private final Approvals approvals;
  private final Settings settings;
  private final Audit audit;
  private final Clock clock;

  CashStatements(
      StatementBalances balances,
      CashItems items,
      CashReconciliation reconciliation,
      Breaks breaks,
      Holds holds,
      Approvals approvals,
      Settings settings,
      Audit audit,
      Clock clock) {
    this.balances = balances;
    this.items = items;
    this.reconciliation = reconciliation;
    this.breaks = breaks;
    this.holds = holds;
    this.approvals = approvals;
    this.settings = settings;
    this.audit = audit;
    this.clock = clock;
  }

  @Transactional
  public Receipt upload(
      Caller caller, @Nullable String cashAccount, InputFile file, ReadOptions options) {
    String account = settings.get(CashSettings.ACCOUNTS).named("cashAccount", cashAccount);
    StatementFile statement =
        StatementFile.read(file, options, TradingCalendar.dateAtExchange(clock.instant()));
    breaks.lock();
    statement.balances().forEach(balance -> balances.add(caller, account, balance));
    List<CashItem> added = requestBooking(caller, account, unknown(account, statement.lines()));
    audit.record(
        caller,
        "statement.uploaded",
        account,
        Stream.concat(
                statement.balances().stream()
                    .map(
                        balance ->
                            "%s %s on %s"
                                .formatted(
                                    balance.amount().toPlainString(),
                                    balance.currency(),
                                    balance.date())),
                Stream.of(Counts.of(added.size(), "new item")))
            .collect(Collectors.joining(", ")));
    return new Receipt(
        reconciliation.reconcile(caller).stream()
            .filter(balance -> balance.cashAccount().equals(account))
            .toList(),
        added,
        statement.lines().size() - added.size(),
        statement.skipped(),
        added.isEmpty() ? null : added.get(0).approvalId());
  }

  @Override
  public String kind() {
    return "statement-items";
  }

  @Override
  public Class<Booking> type() {
    return Booking.class;
  }

  @Override
  public void apply(Booking booking, Caller approver) {
    holds.lock();
    breaks.lock();
    booking.items().forEach(id -> items.book(approver, id));
    reconciliation.reconcile(Caller.SYSTEM);
  }

  @Override
  public void discard(Booking booking, Caller caller) {
    booking.items().forEach(id -> items.change(id, CashItemEntity::reject));
  }

  /** The lines that no earlier upload had. Two equal fees of one day are two lines. */
  private List<StatementFile.Line> unknown(String account, List<StatementFile.Line> lines) {
    return lines.stream()
        .collect(
            Collectors.groupingBy(
                StatementFile.Line::withoutDescription, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(alike -> alike.stream().skip(items.countLike(account, alike.get(0))))
        .toList();
  }

  private List<CashItem> requestBooking(
      Caller caller, String account, List<StatementFile.Line> lines) {
    if (lines.isEmpty()) {
      return List.of();
    }
    // Income comes first, so that it can pay for the costs beside it.
    List<CashItem> added =
        lines.stream()
            .sorted(Comparator.comparing(line -> line.amount().signum() < 0))
            .map(line -> items.add(account, line))
            .toList();
    Approval approval =
        approvals.request(
            caller,
            this,
            new Booking(added.stream().map(CashItem::id).toList()),
            summary(account, added));
    return added.stream()
        .map(item -> items.change(item.id(), stored -> stored.awaitApproval(approval.id())))
        .toList();
  }

  /** Income and costs are summed apart, so that a large line cannot hide behind another. */
  private static String summary(String account, List<CashItem> added) {
    Map<String, List<CashItem>> groups =
        added.stream()
            .collect(
                Collectors.groupingBy(
                    item ->
                        "%s %s in %s"
                            .formatted(
                                item.kind().code(),
                                item.amount().signum() > 0 ? "received" : "paid",
                                item.currency()),
                    TreeMap::new,
                    Collectors.toList()));
    List<String> totals = new ArrayList<>();
    groups.forEach(
        (what, group) -> {
          BigDecimal operators = sum(group, CashItem::operatorPart);
          totals.add(
              what
                  + " "
                  + sum(group, CashItem::amount).toPlainString()
                  + (operators.signum() == 0
                      ? ""
                      : ", of which "
                          + operators.toPlainString()
                          + " is on clients' cash and so the operator's"));
        });
    List<LocalDate> dates = added.stream().map(CashItem::date).sorted().toList();
    return "Book %s from the statement of %s, dated %s to %s, to the pool: %s. Check them against the original."
        .formatted(
            Counts.of(added.size(), "item"),
            account,
            dates.get(0),
            dates.get(dates.size() - 1),
            String.join("; ", totals));
  }

  private static BigDecimal sum(List<CashItem> group, Function<CashItem, BigDecimal> figure) {
    return group.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add).abs();
  }
}
