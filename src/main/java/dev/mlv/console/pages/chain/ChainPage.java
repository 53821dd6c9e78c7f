package dev.mlv.console.pages.chain;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.chain.Contracts;
import dev.mlv.chain.sending.SentTransaction;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.chain.sync.MissedLogs;
import dev.mlv.common.Counts;
import dev.mlv.common.Failure;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Facts;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.fixings.live.LiveValue;
import dev.mlv.fixings.live.LiveValues;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** The oracle beside our own value, the gas that is left, and what has been sent. */
@Controller
public class ChainPage {
  private static final Form REREAD =
      Form.of("Read the logs again", Links.CHAIN + "/reread")
          .saying("Books any mint, transfer or burn that a node left out. None is booked twice.")
          .with(
              Field.number("fromBlock", "From block")
                  .hint("If empty, from the contracts' first block, which can take minutes."));

  private final ChainService chain;
  private final MissedLogs missedLogs;
  private final LiveValues live;

  ChainPage(ChainService chain, MissedLogs missedLogs, LiveValues live) {
    this.chain = chain;
    this.missedLogs = missedLogs;
    this.live = live;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/chain/status", "GET /v1/chain/transactions"})
  @GetMapping(Links.CHAIN)
  Screen page(@RequestParam @Nullable String status) {
    Screen screen = new Screen("Chain");
    if (!chain.isOn()) {
      return screen.add(
          Note.warning(
              "This service has no chain, so nothing is published and no coins can leave the ledger."));
    }
    SentTransaction.Status wanted =
        Fields.optionalChoice("status", status, SentTransaction.Status.class);
    try {
      screen.add(figures(chain.read()));
    } catch (Failure down) {
      screen.add(Note.warning("The chain cannot be read just now. " + down.getMessage()));
    }
    return screen
        .live()
        .offer(REREAD)
        .add(progress(chain.status()), addContracts(new Facts("Contracts"), chain.contracts()))
        .add(
            Table.batched("transactions", "Transactions", page -> chain.transactions(wanted, page))
                .filteredBy(
                    Field.choice("status", "Status", SentTransaction.Status.class).orElse("Any"))
                .column("Nonce", sent -> Cell.count(sent.nonce()))
                .column("Purpose", sent -> Cell.text(Cell.words(sent.purpose())))
                .number("Amount", sent -> Cell.quantity(sent.amount()))
                .minor()
                .column("Status", sent -> Cell.status(sent.status()))
                .column("Hash", sent -> Cell.shortCode(sent.hash()))
                .minor()
                .number("Block", sent -> Cell.count(sent.block()))
                .minor()
                .number("Attempts", sent -> Cell.count(sent.attempts()))
                .minor()
                .column("First sent", sent -> Cell.time(sent.openedAt()))
                .minor()
                .whenEmpty("Nothing has been sent."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/chain/reread")
  @PostMapping(Links.CHAIN + "/reread")
  @ResponseBody
  FormResult reread(Caller caller, @RequestParam @Nullable String fromBlock) {
    MissedLogs.Reread done = missedLogs.reread(caller, fromBlock);
    return FormResult.saying(
        "Read blocks %d to %d again, and booked %s."
            .formatted(done.fromBlock(), done.toBlock(), Counts.of(done.booked(), "missing log")));
  }

  public static Facts addContracts(Facts facts, Contracts contracts) {
    return facts
        .add("Chain id", Cell.text(contracts.chainId()))
        .add("Price oracle", Cell.code(contracts.oracle()))
        .add("Reserve feed", Cell.code(contracts.reserveFeed()))
        .add("Coin", Cell.code(contracts.coin()));
  }

  private Figures figures(ChainService.Reading reading) {
    Optional<LiveValue> own = live.current();
    Optional<Double> gap =
        Optional.ofNullable(reading.price())
            .flatMap(price -> own.map(value -> AmountCells.ratio(price, value.price()) - 1));
    return new Figures()
        .add("Oracle", Cell.price(reading.price()), Cell.time(reading.priceObservedAt()).text())
        .add(
            "Our value",
            Cell.price(own.map(LiveValue::price).orElse(null)),
            Cell.time(own.map(LiveValue::observedAt).orElse(null)).text())
        .add("Difference", Cell.percent(gap.orElse(null), 3).signed(), "The oracle over ours")
        .add("Gas balance", Cell.number(reading.gasBalance(), 3, "", ""), "Ether")
        .add("Mint allowance", Cell.count(reading.mintAllowance()), "Coins");
  }

  private static Facts progress(ChainService.Status status) {
    return new Facts("Where the work stands")
        .add("Signing key", Cell.code(status.sender()))
        .add("Last block read", Cell.count(status.blockRead()))
        .add(
            "Transactions not final",
            Cell.text(
                status.openTransactions()
                    + (status.oldestOpenSince() == null
                        ? ""
                        : ", since " + Cell.time(status.oldestOpenSince()).text())))
        .add("Transfers waiting", Cell.count(status.waitingTransfers()))
        .add("Coins on the chain", Cell.coins(status.coinsOnChain()));
  }
}
