package dev.mlv.demo;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.index.Budgets;
import dev.mlv.market.InputFile;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.ReadOptions;
import dev.mlv.portfolio.Strategy;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps a demo's plan in its folder, market and all, so that a second start needs no options. */
final class SavedPlan {
  private static final String OPTIONS = "replay.json";
  private static final String CLOSES = "replay/closes.csv";
  private static final String DIVIDENDS = "replay/dividends.csv";
  private static final String INSTRUMENTS = "replay/instruments.csv";

  /** Release 0.1.0 wrote no market and no budgets: its one synthetic market was of stocks. */
  private record StoredOptions(
      LocalDate from,
      Strategy strategy,
      boolean synthetic,
      String marketHash,
      @Nullable DemoMarket market,
      @Nullable String budgets) {
    DemoPlan toPlan(PriceHistory history) {
      return new DemoPlan(
          history,
          synthetic ? Objects.requireNonNullElse(market, DemoMarket.STOCKS) : null,
          Budgets.parse("budgets", Objects.requireNonNullElse(budgets, "")),
          from,
          strategy);
    }
  }

  /** The instruments are empty if all have the default terms, which keeps a hash of 0.1.0 right. */
  private record Tables(String closes, String dividends, String instruments) {
    static Tables of(PriceHistory history) {
      boolean hasTerms =
          IntStream.range(1, history.symbols().size())
              .anyMatch(asset -> !history.terms(asset).equals(InstrumentTerms.DEFAULT));
      return new Tables(
          PriceTables.closes(history),
          PriceTables.dividends(history),
          hasTerms ? PriceTables.instruments(history) : "");
    }

    String hash() {
      return Tokens.sha256(closes + dividends + instruments);
    }
  }

  private SavedPlan() {}

  static boolean exists(DataFolder folder) {
    return Files.exists(folder.path(OPTIONS));
  }

  /** The folder's plan, which options must not contradict; or a new one, which is then saved. */
  static DemoPlan loadOrCreate(DataFolder folder, Demo.Options options) {
    StoredOptions stored = folder.read(OPTIONS, StoredOptions.class).orElse(null);
    if (stored == null) {
      DemoPlan plan = DemoPlan.of(options);
      save(folder, plan);
      return plan;
    }
    PriceHistory given = options.history();
    if (given != null && !Tables.of(given).hash().equals(stored.marketHash())) {
      throw differs(folder, "other prices, dividends or instruments");
    }
    DemoPlan plan = stored.toPlan(given == null ? readHistory(folder) : given);
    requireAgreement(folder, plan, options);
    return plan;
  }

  private static void save(DataFolder folder, DemoPlan plan) {
    Tables tables = Tables.of(plan.history());
    folder.write(CLOSES, tables.closes());
    folder.write(DIVIDENDS, tables.dividends());
    if (tables.instruments().isEmpty()) {
      folder.delete(INSTRUMENTS);
    } else {
      folder.write(INSTRUMENTS, tables.instruments());
    }
    folder.writeJson(
        OPTIONS,
        new StoredOptions(
            plan.from(),
            plan.strategy(),
            plan.synthetic(),
            tables.hash(),
            plan.market(),
            plan.budgets().toString()));
  }

  /**
   * The saved closes are in dollars and on the coin's days already, so the terms only label them.
   */
  private static PriceHistory readHistory(DataFolder folder) {
    PriceHistory prices =
        PriceFiles.read(
            List.of(folder.path(CLOSES)),
            List.of(folder.path(DIVIDENDS)),
            ReadOptions.DEFAULT,
            shownAlready -> {});
    if (!Files.exists(folder.path(INSTRUMENTS))) {
      return prices;
    }
    InstrumentTable table =
        InstrumentTable.read(InputFile.of(folder.path(INSTRUMENTS)), ReadOptions.DEFAULT);
    return prices.withTerms(
        prices.symbols().stream()
            .map(symbol -> table.find(symbol).orElse(InstrumentTerms.defaultsFor(symbol)))
            .toList());
  }

  private static void requireAgreement(DataFolder folder, DemoPlan plan, Demo.Options options) {
    DemoMarket market = plan.market();
    if (options.market() != null && options.market() != market) {
      throw differs(folder, market == null ? "--prices" : "--market " + market.code());
    }
    if (options.budgets() != null && !options.budgets().equals(plan.budgets())) {
      throw differs(
          folder, plan.budgets().isEmpty() ? "no budgets" : "--budgets " + plan.budgets());
    }
    LocalDate from = options.from();
    PriceHistory history = plan.history();
    if (from != null && history.dayOnOrAfter(from) != history.dayOnOrAfter(plan.from())) {
      throw differs(folder, "--from " + plan.from());
    }
    if (options.strategy() != null && options.strategy() != plan.strategy()) {
      throw differs(folder, "--strategy " + plan.strategy().code());
    }
  }

  private static Refusal differs(DataFolder folder, String how) {
    return Refusal.invalid(
        "The demo in %s was started with %s. Leave that option out to carry it on, or name another --data-dir to start afresh."
            .formatted(folder, how));
  }
}
