package dev.mlv.issuance;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.ApiKeys;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.custody.Deposit;
import dev.mlv.custody.Deposits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mint orders accepted over HTTP, against pgbench on the same Postgres. The two take turns, so that
 * both meet the same machine. Fails if the median ratio is below a quarter.
 *
 * <p>Arguments: the seconds of warm-up (60), and of each turn (8).
 */
public final class OrderRateBench {
  private static final int CLIENTS = 16;

  /** With more, on a small machine, the JIT compiler would wait minutes for its turn. */
  private static final int WARM_UP_CLIENTS = 1;

  private static final int ROUNDS = 3;
  private static final double RATIO_MIN = 0.25;
  private static final Pattern TPS = Pattern.compile("tps = ([0-9.]+)");

  private final BenchCoin coin;
  private final List<String> keys = new ArrayList<>();
  private long accepted;

  private OrderRateBench(BenchCoin coin) {
    this.coin = coin;
    for (int i = 0; i < CLIENTS; i++) {
      Account client = coin.bean(Accounts.class).openActive("client " + i, Role.CLIENT);
      keys.add(coin.bean(ApiKeys.class).issueFirst(Caller.SYSTEM, client).secret());
      Deposit deposit =
          coin.bean(Deposits.class)
              .confirm(
                  client.asCaller(),
                  new Deposits.Request(client.id(), "USD", "1000000000", "w" + i, null));
      coin.bean(Approvals.class)
          .approve(Caller.SYSTEM, Objects.requireNonNull(deposit.approvalId()));
    }
  }

  public static void main(String[] args) throws Exception {
    int warmUp = args.length > 0 ? Integer.parseInt(args[0]) : 60;
    int turn = args.length > 1 ? Integer.parseInt(args[1]) : 8;
    double ratio;
    try (BenchCoin coin = new BenchCoin()) {
      ratio = new OrderRateBench(coin).run(warmUp, turn);
    }
    System.out.printf("median ratio %.3f, target %.2f%n", ratio, RATIO_MIN);
    System.exit(ratio >= RATIO_MIN ? 0 : 1);
  }

  private double run(int warmUp, int turn) throws Exception {
    coin.jdbc().sql("create database pgbench").update();
    pgbench("--initialize", "--scale=" + CLIENTS, "--quiet");
    System.out.printf("warm-up: %.0f mints/s%n", mintRate(WARM_UP_CLIENTS, warmUp));
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double mints = mintRate(CLIENTS, turn);
      double baseline = pgbenchRate(turn);
      ratios[round] = mints / baseline;
      System.out.printf("%.0f mints/s, pgbench %.0f tps: %.3f%n", mints, baseline, ratios[round]);
    }
    long stored = coin.bean(Orders.class).countPending();
    if (stored != accepted) {
      throw new IllegalStateException(
          accepted + " orders were accepted, and " + stored + " stored");
    }
    Arrays.sort(ratios);
    return ratios[ROUNDS / 2];
  }

  private double mintRate(int clientCount, int seconds) throws Exception {
    long start = System.nanoTime();
    long end = start + Duration.ofSeconds(seconds).toNanos();
    List<Callable<Long>> clients = new ArrayList<>();
    keys.subList(0, clientCount)
        .forEach(key -> clients.add(() -> new MintClient(coin.httpPort(), key).mintUntil(end)));
    ExecutorService threads = Executors.newFixedThreadPool(clientCount);
    long count = 0;
    try {
      for (Future<Long> client : threads.invokeAll(clients)) {
        count += client.get();
      }
    } finally {
      threads.shutdown();
    }
    accepted += count;
    return count * 1e9 / (System.nanoTime() - start);
  }

  private double pgbenchRate(int seconds) throws Exception {
    String output = pgbench("--client=" + CLIENTS, "--jobs=2", "--time=" + seconds);
    Matcher rate = TPS.matcher(output);
    if (!rate.find()) {
      throw new IOException("pgbench gave no rate: " + output);
    }
    return Double.parseDouble(rate.group(1));
  }

  private String pgbench(String... options) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("pgbench", "--host=127.0.0.1", "--port=" + coin.postgresPort(), "-Upostgres"));
    command.addAll(List.of(options));
    command.add("pgbench");
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("pgbench failed: " + output);
    }
    return output;
  }
}
