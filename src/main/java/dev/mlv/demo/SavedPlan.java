package dev.mlv.demo;

import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.ReadOptions;
import dev.mlv.portfolio.Strategy;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;

/** Keeps a demo's plan in its folder, market and all, so that a second start needs no options. */
final class SavedPlan {
  private static final String OPTIONS = "replay.json";
  private static final String CLOSES = "replay/closes.csv";
  private static final String DIVIDENDS = "replay/dividends.csv";

  private record StoredOptions(
      LocalDate from, Strategy strategy, boolean synthetic, String marketHash) {}

  private record Tables(String closes, String dividends) {
    static Tables of(PriceHistory history) {
      return new Tables(PriceTables.closes(history), PriceTables.dividends(history));
    }

    String hash() {
      return Tokens.sha256(closes + dividends);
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
      Tables tables = Tables.of(plan.history());
      folder.write(CLOSES, tables.closes());
      folder.write(DIVIDENDS, tables.dividends());
      folder.writeJson(
          OPTIONS,
          new StoredOptions(plan.from(), plan.strategy(), plan.synthetic(), tables.hash()));
      return plan;
    }
    PriceHistory history = options.history();
    if (history == null) {
      history =
          PriceFiles.read(
              List.of(folder.path(CLOSES)),
              List.of(folder.path(DIVIDENDS)),
              ReadOptions.DEFAULT,
              shownAlready -> {});
    } else if (!Tables.of(history).hash().equals(stored.marketHash())) {
      throw differs(folder, "other prices or dividends");
    }
    LocalDate from = options.from();
    if (from != null && history.dayOnOrAfter(from) != history.dayOnOrAfter(stored.from())) {
      throw differs(folder, "--from " + stored.from());
    }
    if (options.strategy() != null && options.strategy() != stored.strategy()) {
      throw differs(folder, "--strategy " + stored.strategy().code());
    }
    return new DemoPlan(history, stored.from(), stored.strategy(), stored.synthetic());
  }

  private static Refusal differs(DataFolder folder, String how) {
    return Refusal.invalid(
        "The demo in %s was started with %s. Leave that option out to carry it on, or name another --data-dir to start afresh."
            .formatted(folder, how));
  }
}
