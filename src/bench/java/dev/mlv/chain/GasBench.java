package dev.mlv.chain;

import dev.mlv.chain.evm.CoinContract;
import dev.mlv.chain.evm.FeedContract;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LongSummaryStatistics;
import org.springframework.util.FileSystemUtils;

/** What our transactions cost in gas. Fails if an oracle update costs more than its budget. */
public final class GasBench {
  private static final long UPDATE_GAS_MAX = 80_000;
  private static final int ROUNDS = 500;
  private static final Instant NOW = Instant.parse("2025-01-02T21:00:00Z");

  private GasBench() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("gas");
    long dearest;
    try (LocalChain chain = LocalChain.start(folder, NOW)) {
      Evm evm = Evm.at(chain.rpcUrl());
      evm.tell("anvil_impersonateAccount", chain.roles().service());
      dearest = oracle(chain, evm);
      coin(chain, evm);
    } finally {
      FileSystemUtils.deleteRecursively(folder);
    }
    System.exit(dearest <= UPDATE_GAS_MAX ? 0 : 1);
  }

  private static long oracle(LocalChain chain, Evm evm) {
    String service = chain.roles().service();
    FeedContract oracle = new FeedContract(chain.contracts().oracle(), 8);
    long first = evm.send(service, oracle.publish(BigDecimal.ONE, at(0))).gasUsed();
    LongSummaryStatistics later = new LongSummaryStatistics();
    for (int round = 1; round < ROUNDS; round++) {
      BigDecimal price = BigDecimal.valueOf(100_000_000 + 12_347L * round, 8);
      later.accept(evm.send(service, oracle.publish(price, at(round))).gasUsed());
    }
    evm.send(chain.roles().approver(), oracle.approveStep(ROUNDS, BigDecimal.TEN));
    long approved = evm.send(service, oracle.publish(BigDecimal.TEN, NOW)).gasUsed();

    print("oracle update, the first", first);
    print("oracle update, dearest of the next " + later.getCount(), later.getMax());
    print("oracle update, an approved step", approved);
    print("oracle update, the budget", UPDATE_GAS_MAX);
    return Math.max(first, Math.max(later.getMax(), approved));
  }

  private static void coin(LocalChain chain, Evm evm) {
    String service = chain.roles().service();
    FeedContract reserves = new FeedContract(chain.contracts().reserveFeed(), 18);
    CoinContract coin = new CoinContract(chain.contracts().coin());
    evm.send(service, reserves.publish(new BigDecimal("1000000"), at(0)));
    evm.send(service, coin.mint(CoinContract.mintId("a"), evm.wallet(0), BigDecimal.TEN));

    var update = reserves.publish(new BigDecimal("1000001"), NOW);
    var mint = coin.mint(CoinContract.mintId("b"), evm.wallet(1), BigDecimal.TEN);
    var burn = Evm.burn(coin.address(), "1", "acct_0123456789abcdef01234567");
    print("reserve feed update", evm.send(service, update).gasUsed());
    print("mint to a new holder", evm.send(service, mint).gasUsed());
    print("burn", evm.send(evm.wallet(1), burn).gasUsed());
  }

  private static Instant at(int round) {
    return NOW.minusSeconds(ROUNDS - round);
  }

  private static void print(String what, long gas) {
    System.out.printf("%-42s %,8d%n", what, gas);
  }
}
