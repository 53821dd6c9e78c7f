package dev.mlv.chain;

import dev.mlv.chain.OutboxItem.Kind;
import dev.mlv.chain.evm.FeedContract;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/**
 * What a replayed day costs on the local chain: both feeds sent, confirmed and recorded. The
 * baseline is the same two transactions and blocks, sent straight to a second anvil.
 */
public final class SyncBench {
  private static final int DAYS = 1700;
  private static final int STRETCH = 200;

  private SyncBench() {}

  public static void main(String[] args) throws IOException {
    try (ChainFixture fixture = new ChainFixture(launcher -> {});
        LocalChain bare = LocalChain.start(fixture.folder.resolve("bare"), ChainFixture.START)) {
      fixture.settings.putAll(fixture.chain.settings());
      fixture.service.start();
      Evm evm = Evm.at(bare.rpcUrl());
      evm.tell("anvil_impersonateAccount", bare.roles().service());
      double[] synced = new double[DAYS];
      double[] direct = new double[DAYS];
      for (int day = 0; day < DAYS; day++) {
        Instant close = ChainFixture.START.plus(Duration.ofDays(day + 1));
        synced[day] = millis(() -> sync(fixture.service, close));
        direct[day] = millis(() -> send(bare, evm, close));
      }
      for (int from : new int[] {STRETCH, DAYS / 2, DAYS - STRETCH}) {
        System.out.printf(
            "days %4d to %4d: median %.1f ms, anvil alone %.1f ms%n",
            from, from + STRETCH, median(synced, from), median(direct, from));
      }
    }
    System.exit(0);
  }

  private static void sync(TestService service, Instant close) {
    service.clock().set(close);
    service.bean(ChainOutbox.class).addFeedUpdate(Kind.PRICE, BigDecimal.ONE, close);
    service.bean(ChainOutbox.class).addFeedUpdate(Kind.RESERVES, BigDecimal.TEN, close);
    if (!service.bean(ChainService.class).catchUp()) {
      throw new IllegalStateException("The chain did not catch up: " + service.alerts());
    }
  }

  private static void send(LocalChain chain, Evm evm, Instant close) {
    evm.mineAt(close);
    for (String feed : List.of(chain.contracts().oracle(), chain.contracts().reserveFeed())) {
      evm.send(chain.roles().service(), new FeedContract(feed, 8).publish(BigDecimal.ONE, close));
    }
    evm.mine(2);
  }

  private static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] times, int from) {
    return Arrays.stream(times, from, from + STRETCH).sorted().toArray()[STRETCH / 2];
  }
}
