package dev.mlv.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.NotReady;
import dev.mlv.fixings.Fixings;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.imports.MarketImport;
import dev.mlv.testing.TestService;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReplayTest {
  private static final int BASE = 790;
  private static final PriceHistory HISTORY =
      SyntheticMarket.generate(7, 20, LocalDate.parse("2020-01-06"), BASE + 10);

  private final ScriptedReplay replay = new ScriptedReplay(HISTORY);

  @RegisterExtension
  final TestService service = new TestService(launcher -> launcher.bean(Replay.class, replay));

  private final TestMarket market = new TestMarket(service);

  private static LocalDate day(int afterBase) {
    return HISTORY.dates().get(BASE + afterBase);
  }

  @BeforeEach
  void load() {
    service.bean(MarketImport.class).load(HISTORY, day(0));
  }

  @Test
  void servesTheHistoryADayAtATimeAndNeverAhead() {
    assertThat(market.now().history(day(5)).dates()).endsWith(day(0));
    assertThat(market.mark("SYN001", day(1))).endsWith("carried");
    for (int n = 1; n <= 9; n++) {
      market.collect(day(n));
      market.collect(day(n));
    }

    PriceHistory stored =
        service.bean(MarketData.class).archive().at(market.now().version()).history(day(9));
    assertThat(stored.symbols()).isEqualTo(HISTORY.symbols());
    assertThat(stored.dates()).hasSizeBetween(700, 720).endsWith(day(9));
    for (int day = 0; day < stored.dates().size(); day++) {
      int same = HISTORY.dayOnOrBefore(stored.dates().get(day));
      for (int asset = 0; asset < stored.symbols().size(); asset++) {
        assertThat(stored.close(day, asset)).isEqualTo(HISTORY.close(same, asset));
        assertThat(stored.dividend(day, asset)).isEqualTo(HISTORY.dividend(same, asset));
      }
    }
    TradingCalendar calendar = service.bean(TradingCalendar.class);
    LocalDate beyond = calendar.firstCloseAfter(calendar.closeOf(day(9)));
    assertThat(beyond).isAfter(day(9));
    assertThatThrownBy(() -> market.collect(beyond)).isInstanceOf(NotReady.class);
  }

  @Test
  void scriptedEventsShowInTheMarksAndNothingIsHeld() {
    replay.close(day(1), "SYN001", 400).split(day(2), "SYN001", 4, 1).omit(day(2), "SYN001");
    replay.close(day(1), "SYN002", 9999).scale(day(2), "SYN002", Double.NaN);
    for (int n = 1; n <= 7; n++) {
      market.collect(day(n));
    }

    assertThat(market.mark("SYN001", day(1))).isEqualTo("400 own");
    assertThat(market.mark("SYN001", day(2))).isEqualTo("100 carried");
    assertThat(market.mark("SYN002", day(6))).isEqualTo("9999 carried");
    assertThat(market.mark("SYN002", day(7))).isEqualTo("9999 stale");
    assertThat(market.mark("USD", day(7))).isEqualTo("1 own");
    assertThat(market.held().each("symbol")).isEmpty();
  }

  @Test
  void aDividendThatWasUploadedAheadIsNotReplayedOnTopOfIt() {
    replay.dividend(day(1), "SYN005", "0.5");
    market.afterClose(day(0));
    String file = "date,symbol,amount\n%s,SYN005,0.5\n%s,SYN005,0.5\n";

    var reply =
        market.upload(
            "/v1/market/uploads", "dividends", file.formatted(day(1), day(1).plusYears(1)));
    market.collect(day(1));

    assertThat(reply.ok().text("/warnings/0")).startsWith("Left out 1 corporate action");
    assertThat(service.admin().get("/v1/market/corporate-actions?symbol=SYN005").each("source"))
        .containsExactly("upload");
  }

  @Test
  void aSplitANewSymbolOrANewUniverseMakesNoJumpInThePrice() {
    Fixings fixings = service.bean(Fixings.class);
    replay.split(day(1), "SYN001", 4, 1);
    replay.action(new CorporateAction.SymbolChange("SYN002", day(1), "NEW"));
    for (int asset = 1; asset <= 20; asset++) {
      double close = HISTORY.close(BASE, asset) / (asset == 1 ? 4 : 1);
      replay.close(day(1), HISTORY.symbols().get(asset), close);
    }
    fixings.fix(day(0));
    // This clock stands after the whole replay, so every cut-off has passed.
    service.approve(
        service
            .admin()
            .post("/v1/market/members/retire", Map.of("symbols", List.of("SYN003")))
            .text("/approvalId"));

    market.collect(day(1));
    fixings.fix(day(1));

    var fixing = fixings.requireLatest();
    assertThat(fixing.price().doubleValue()).isCloseTo(1, within(1e-12));
    assertThat(fixing.weights()).containsKeys("SYN001", "NEW").doesNotContainKey("SYN003");
  }

  @Test
  void aDayThatRolledBackLeavesNoTraceInMemory() {
    replay.close(day(1), "SYN001", 1);
    assertThatThrownBy(
            () ->
                service.inTransaction(
                    () -> {
                      market.collect(day(1));
                      assertThat(market.mark("SYN001", day(1))).isEqualTo("1 own");
                      throw new NotReady("A later part of the step failed.");
                    }))
        .isInstanceOf(NotReady.class);
    assertThat(market.now().lastDate()).contains(day(0));

    // Another replica's version comes next, and must not be laid over the lost one.
    try (var other = new TestService(l -> l.set("mlv.database.url", service.databaseUrl()))) {
      var retire = Map.of("symbols", List.of("SYN003"));
      other.start().admin().post("/v1/market/members/retire", retire).ok();
    }

    assertThat(market.now().lastDate()).contains(day(0));
    assertThat(market.isMember("SYN003", day(2))).isFalse();
  }
}
