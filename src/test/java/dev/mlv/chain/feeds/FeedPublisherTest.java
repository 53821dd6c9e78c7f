package dev.mlv.chain.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.Evm;
import dev.mlv.chain.FaultProxy;
import dev.mlv.chain.LocalChain;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.FeedContract;
import dev.mlv.chain.evm.FeedContract.Round;
import dev.mlv.chain.sync.ChainReconciliation;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.common.Assets;
import dev.mlv.controls.Alerts;
import dev.mlv.database.WallClock;
import dev.mlv.fixings.Fixings;
import dev.mlv.fixings.live.LiveValues;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.providers.PricesObserved;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestClock;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.generated.Uint256;

/** One coin runs through all of these tests, each of which starts from a finished day. */
class FeedPublisherTest {
  private static final TestClock WALL_CLOCK = new TestClock(Instant.parse("2026-01-01T00:00:00Z"));

  private static LocalChain chain;
  private static FaultProxy proxy;
  private static TestCoin coin;
  private static Evm evm;

  private final FeedContract oracle = new FeedContract(chain.contracts().oracle(), 8);
  private final FeedContract reserves = new FeedContract(chain.contracts().reserveFeed(), 18);
  private final TestService service = coin.service();
  private final Api client = service.client("holder");

  @BeforeAll
  static void start(@TempDir Path folder) {
    chain = LocalChain.start(folder, Instant.parse("2020-01-01T00:00:00Z"));
    proxy = new FaultProxy(chain.rpcUrl());
    evm = Evm.at(chain.rpcUrl());
    coin =
        new TestCoin(
            launcher -> {
              chain.settings().forEach(launcher::set);
              launcher.set("mlv.chain.rpc-urls", proxy.url());
              launcher.bean(WallClock.class, new WallClock(WALL_CLOCK));
            });
    coin.mint(coin.service().client("holder"), "USD", 10_000);
    coin.addCapital(1_000);
  }

  @AfterAll
  static void stop() {
    coin.close();
    proxy.close();
    chain.close();
  }

  @BeforeEach
  void finishADay() {
    coin.runDay();
    sync();
  }

  @AfterEach
  void allAgrees() {
    assertThat(coin.bean(ChainReconciliation.class).verify().faults()).isEmpty();
    assertThat(ChainAlert.open(coin.bean(Alerts.class))).isEmpty();
  }

  @Test
  void afterAFixingBothFeedsSayWhatTheApiSays() {
    long rounds = latest().id();
    LocalDate date = coin.runDay();
    coin.bean(FeedPublisher.class).publish(date);
    sync();

    Instant close = coin.bean(TradingCalendar.class).closeOf(date);
    assertThat(latest()).isEqualTo(new Round(rounds + 1, fixing(), close));
    assertThat(evm.now()).isBetween(close, close.plusSeconds(600));
    Reply report = service.anyone().get("/v1/reserves");
    Round inCoins = reserves.latest(evm.node()).orElseThrow();
    assertThat(coin.bean(ChainService.class).read().price()).isEqualTo(fixing());
    assertThat(inCoins.observedAt()).isEqualTo(close);
    assertThat(inCoins.value().multiply(report.decimal("/price")))
        .isCloseTo(report.decimal("/collateralValue"), within(new BigDecimal("0.01")));
  }

  @Test
  void publishesTheLiveValueOnceItHasMovedHalfAPercent() {
    Round fixing = latest();
    observe(1.004, 20);
    assertThat(latest()).isEqualTo(fixing);

    Instant at = observe(1.008, 20);
    assertThat(latest()).isEqualTo(new Round(fixing.id() + 1, live(), at));
  }

  @Test
  void aHeartbeatCarriesANewerObservationOrElseTheOldOneWithItsOldTime() {
    Round fixing = latest();
    service.clock().advance(Duration.ofHours(1));
    WALL_CLOCK.advance(Duration.ofHours(1));
    sync();
    sync();
    assertThat(latest()).isEqualTo(new Round(fixing.id() + 1, fixing.value(), fixing.observedAt()));

    WALL_CLOCK.advance(Duration.ofHours(1));
    observe(1.001, 1);
    assertThat(latest().observedAt())
        .as("one fresh price of twenty")
        .isEqualTo(fixing.observedAt());

    WALL_CLOCK.advance(Duration.ofHours(1));
    Instant at = observe(1.001, 20);
    assertThat(latest()).isEqualTo(new Round(fixing.id() + 3, live(), at));
  }

  @Test
  void withTheChainDownBusinessGoesOnAndThenOnlyTheNewestValueIsSent() {
    Round before = latest();
    proxy.goDown();
    client.post("/v1/addresses", Map.of("address", evm.wallet(0))).ok();
    String transfer =
        client.post("/v1/transfers", Map.of("coins", "5", "address", evm.wallet(0))).id();
    String mint = coin.mint(client, "USD", 500);
    String redemption = coin.redeem(client, 100, "in-kind");
    for (int day = 0; day < 6; day++) {
      coin.runDay();
      WALL_CLOCK.advance(Duration.ofDays(1));
      assertThat(coin.bean(ChainService.class).catchUp()).isFalse();
    }

    assertThat(client.get(mint).text("/status")).isEqualTo("settled");
    assertThat(client.get(redemption).text("/status")).isEqualTo("settled");
    Reply health = service.anyone().get("/actuator/health").ok();
    assertThat(health.text("/components/chain/status")).isEqualTo("DEGRADED");
    assertThat(health.text("/components/chain/details/chain-unreachable")).contains("No node");
    service.anyone().get("/actuator/health/readiness").ok();

    proxy.heal();
    assertThat(coin.bean(ChainService.class).catchUp()).isTrue();
    assertThat(latest().id()).isEqualTo(before.id() + 1);
    assertThat(latest().value()).isEqualTo(fixing());
    assertThat(client.get("/v1/transfers/" + transfer).text("/status")).isEqualTo("settled");
    assertThat(service.anyone().get("/actuator/health").text("/components/chain/status"))
        .isEqualTo("UP");
  }

  @Test
  void aCrashLeavesTheOracleVisiblyStaleUntilTheApproverAgreesWhileOrdersUseTheTruePrice()
      throws IOException {
    Round before = latest();
    stocks().forEach(symbol -> coin.replay().scale(coin.nextDate(), symbol, 0.6));
    String redemption = coin.redeem(client, 100, "in-kind");
    LocalDate date = coin.runDay();
    sync();

    assertThat(fixing()).isLessThan(before.value().multiply(new BigDecimal("0.75")));
    assertThat(latest()).isEqualTo(before);
    assertThat(client.get(redemption).decimal("/price"))
        .isEqualByComparingTo(service.anyone().get("/v1/mlv").decimal("/price"));
    Call read =
        Call.of(evm.deployFeedReader(), "read", new Address(oracle.address()), new Uint256(3600));
    assertThat(evm.refusal(evm.wallet(0), read)).hasToString("Error(Stale value)");

    String alert = ChainAlert.open(coin.bean(Alerts.class)).get(ChainAlert.ORACLE_STEP_HELD);
    String data = alert.substring(alert.lastIndexOf(' ') + 1);
    evm.send(chain.roles().approver(), new Call(oracle.address(), data));
    sync();
    assertThat(latest())
        .isEqualTo(
            new Round(before.id() + 1, fixing(), coin.bean(TradingCalendar.class).closeOf(date)));
  }

  /** Reports some stocks at a multiple of their last close, and lets the service react. */
  private Instant observe(double factor, int count) {
    service.clock().advance(Duration.ofMinutes(30));
    Instant now = service.clock().instant();
    Map<String, BigDecimal> prices = new HashMap<>();
    coin.bean(Fixings.class).requireLatest().members().stream()
        .skip(1)
        .limit(count)
        .forEach(
            member -> prices.put(member.symbol(), BigDecimal.valueOf(member.close() * factor)));
    service.context().publishEvent(new PricesObserved("test", now, prices));
    sync();
    return now;
  }

  private Stream<String> stocks() {
    return coin.bean(Fixings.class).requireLatest().weights().keySet().stream()
        .filter(Assets::isStock);
  }

  private void sync() {
    coin.bean(FeedPublisher.class).publishLive();
    assertThat(coin.bean(ChainService.class).catchUp()).isTrue();
  }

  private Round latest() {
    return oracle.latest(evm.node()).orElseThrow();
  }

  private BigDecimal fixing() {
    return service.anyone().get("/v1/mlv").decimal("/price").setScale(8, RoundingMode.HALF_EVEN);
  }

  private BigDecimal live() {
    return coin.bean(LiveValues.class)
        .current()
        .orElseThrow()
        .price()
        .setScale(8, RoundingMode.HALF_EVEN);
  }
}
