package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Counts;
import dev.mlv.common.Currency;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.Uploads;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.console.ui.Tone;
import dev.mlv.controls.Settings;
import dev.mlv.custody.breaks.Breaks;
import dev.mlv.custody.cash.CashAccounts;
import dev.mlv.custody.cash.CashBalance;
import dev.mlv.custody.cash.CashItem;
import dev.mlv.custody.cash.CashItemReversals;
import dev.mlv.custody.cash.CashItems;
import dev.mlv.custody.cash.CashReconciliation;
import dev.mlv.custody.cash.CashSettings;
import dev.mlv.custody.cash.CashStatements;
import dev.mlv.custody.cash.CashTransfer;
import dev.mlv.custody.cash.CashTransfers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** The cash at each bank and broker, against their statements. */
@Controller
class CashPage {
  private static final Form RECONCILE = Form.of("Compare again", Links.CASH + "/reconcile");

  private final CashReconciliation reconciliation;
  private final CashStatements statements;
  private final CashItems items;
  private final CashItemReversals reversals;
  private final CashTransfers transfers;
  private final Breaks breaks;
  private final Settings settings;
  private final AccountNames names;

  CashPage(
      CashReconciliation reconciliation,
      CashStatements statements,
      CashItems items,
      CashItemReversals reversals,
      CashTransfers transfers,
      Breaks breaks,
      Settings settings,
      AccountNames names) {
    this.reconciliation = reconciliation;
    this.statements = statements;
    this.items = items;
    this.reversals = reversals;
    this.transfers = transfers;
    this.breaks = breaks;
    this.settings = settings;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes({"GET /v1/cash/balances", "GET /v1/cash/items", "GET /v1/cash/transfers"})
  @GetMapping(Links.CASH)
  Screen page() {
    List<String> accounts = List.copyOf(settings.get(CashSettings.ACCOUNTS).names());
    Screen screen =
        new Screen("Cash")
            .about(
                "What each bank and broker should hold, for the pool and the clients together, and what its statement says.")
            .offer(upload(accounts), transfer(accounts), RECONCILE);
    if (breaks.anyUnaccepted()) {
      screen.add(
          Note.warning("A large break has stopped mints.")
              .leadingTo("See the breaks", Links.BREAKS));
    }
    return screen.add(balanceTable()).add(itemTable()).add(transferTable());
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/cash/statements")
  @PostMapping(Links.CASH + "/statements")
  @ResponseBody
  FormResult uploadStatement(
      Caller caller, MultipartHttpServletRequest form, @RequestParam @Nullable String cashAccount) {
    CashStatements.Receipt receipt =
        statements.upload(
            caller, cashAccount, Uploads.file(form, "statement"), Uploads.options(form));
    return FormResult.saying(
        "%s Waiting for approval: %s. Uploaded before: %d. Rows of other types: %d."
            .formatted(
                outcome(receipt.balances()),
                Counts.of(receipt.items().size(), "item"),
                receipt.alreadyKnown(),
                receipt.skipped().values().stream().mapToLong(Long::longValue).sum()));
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/cash/reconcile")
  @PostMapping(Links.CASH + "/reconcile")
  @ResponseBody
  FormResult reconcile(Caller caller) {
    return FormResult.saying(outcome(reconciliation.reconcile(caller)));
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/cash/transfers")
  @PostMapping(Links.CASH + "/transfers")
  ResponseEntity<String> recordTransfer(
      Caller caller, IdempotentCall call, CashTransfers.Request request) {
    return call.once(
        HttpStatus.OK,
        request,
        () -> {
          CashTransfer transfer = transfers.record(caller, request);
          return FormResult.saying(
              "Recorded %s from %s to %s."
                  .formatted(
                      AmountCells.exact(transfer.currency(), transfer.amount()),
                      transfer.fromAccount(),
                      transfer.toAccount()));
        });
  }

  @Allowed({ADMIN, CUSTODIAN})
  @SameAsRoutes("POST /v1/cash/items/{id}/reverse")
  @PostMapping(Links.CASH + "/{id}/reverse")
  @ResponseBody
  FormResult reverse(
      Caller caller, @PathVariable String id, @RequestParam @Nullable String reason) {
    return FormResult.awaiting(reversals.request(caller, id, reason));
  }

  private Table<CashBalance> balanceTable() {
    return Table.of("balances", "Balances", reconciliation.balances())
        .column("Held at", row -> Cell.text(row.cashAccount()))
        .column("Currency", row -> Cell.text(row.currency()))
        .number("Should hold today", row -> cash(row.currency(), row.expected()))
        .number("Settles later", row -> cash(row.currency(), row.unsettled()).signed())
        .minor()
        .column("Statement of", CashPage::statementDate)
        .number(
            "Its balance",
            row ->
                row.statement() == null
                    ? Cell.NONE
                    : cash(row.currency(), row.statement().balance()))
        .minor()
        .number("Difference", row -> cash(row.currency(), row.difference()).signed())
        .column(
            "Uploaded by",
            row -> row.statement() == null ? Cell.NONE : names.cell(row.statement().uploadedBy()))
        .minor()
        .link("Breaks", Links.BREAKS)
        .whenEmpty("The books hold no cash.");
  }

  private Table<CashItem> itemTable() {
    return Table.batched("items", "Interest, fees and tax", page -> items.list(null, page))
        .column("Date", item -> Cell.text(item.date()))
        .column("Held at", item -> Cell.text(item.cashAccount()))
        .minor()
        .column("Kind", item -> Cell.word(item.kind()))
        .column("Currency", item -> Cell.text(item.currency()))
        .number("Amount", item -> cash(item.currency(), item.amount()).signed())
        .number("Operator's part", item -> cash(item.currency(), item.operatorPart()).signed())
        .minor()
        .column("Status", item -> Cell.status(item.status()))
        .column("Description", item -> Cell.prose(item.description()))
        .minor()
        .forms(
            item -> item.status() == CashItem.Status.BOOKED ? List.of(reversal(item)) : List.of())
        .whenEmpty("No statement has had any.");
  }

  private Table<CashTransfer> transferTable() {
    return Table.batched("transfers", "Transfers between banks and the broker", transfers::list)
        .column("Value date", transfer -> Cell.text(transfer.valueDate()))
        .column("From", transfer -> Cell.text(transfer.fromAccount()))
        .column("To", transfer -> Cell.text(transfer.toAccount()))
        .column("Currency", transfer -> Cell.text(transfer.currency()))
        .number("Amount", transfer -> cash(new Currency(transfer.currency()), transfer.amount()))
        .column("Reference", transfer -> Cell.code(transfer.reference()))
        .minor()
        .whenEmpty("None.");
  }

  private static Cell statementDate(CashBalance balance) {
    Cell date = Cell.text(balance.statement() == null ? "None yet" : balance.statement().date());
    return balance.overdue() ? Cell.text(date.text() + ", overdue").toned(Tone.WARNING) : date;
  }

  private static Cell cash(Currency currency, @Nullable BigDecimal amount) {
    return Cell.number(amount, currency.places(), "", "");
  }

  private static String outcome(List<CashBalance> balances) {
    List<BigDecimal> differences =
        balances.stream().map(CashBalance::difference).filter(Objects::nonNull).toList();
    return "Compared %s, and found %s."
        .formatted(
            Counts.of(differences.size(), "balance"),
            Counts.of(
                differences.stream().filter(difference -> difference.signum() != 0).count(),
                "break"));
  }

  private static Form upload(List<String> accounts) {
    return Form.of("Upload a statement", Links.CASH + "/statements")
        .saying(
            "Compares its closing balances with the books. Its interest, fees and tax are booked once an administrator approves.")
        .with(
            Field.choice("cashAccount", "Bank or broker", accounts),
            Field.of(Field.Kind.FILE, "statement", "Statement")
                .hint("Columns: date, currency, and balance or type and amount."))
        .withRare(Uploads.DIALECT);
  }

  private static Form transfer(List<String> accounts) {
    return Form.of("Record a transfer", Links.CASH + "/transfers")
        .saying("Tells the books that cash has gone from one account to another. It sends nothing.")
        .asking("Record {amount} {currency} from {fromAccount} to {toAccount}?")
        .with(
            Field.choice("fromAccount", "From", accounts),
            Field.choice("toAccount", "To", accounts).value(CashAccounts.BROKER),
            Field.text("currency", "Currency").value(Currency.USD),
            Field.number("amount", "Amount"),
            Field.date("valueDate", "Value date").hint("When it moved, if not today."),
            Field.text("reference", "Reference"));
  }

  private static Form reversal(CashItem item) {
    return Form.of("Reverse", Links.below(Links.CASH, item.id(), "reverse"))
        .titled("Reverse this item?")
        .saying("Undoes the " + item.describe() + ". A second person must approve.")
        .with(Field.text("reason", "Reason"))
        .dangerous();
  }
}
