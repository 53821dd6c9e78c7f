package dev.mlv.operations;

import dev.mlv.chain.LocalChain;
import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.Ports;
import dev.mlv.testing.TestDatabases;
import dev.mlv.trading.LocalAlpaca;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Two replicas, each a process of its own, on one durable Postgres, one chain and one broker. */
final class Cluster implements AutoCloseable {
  private final Path folder;
  private final int databasePort = Ports.free();
  private final int[] ports = {Ports.free(), Ports.free()};
  private final Process[] replicas = new Process[2];
  private final LocalAlpaca broker = new LocalAlpaca();
  private final SharedClock clock;
  private final LocalChain chain;
  private EmbeddedPostgres postgres;

  Cluster(Path folder) throws IOException {
    this.folder = folder;
    this.clock = new SharedClock(folder.resolve("clock"));
    clock.set(Replica.MORNING);
    this.chain = LocalChain.start(folder.resolve("chain"), Replica.MORNING);
    startPostgres();
  }

  String databaseUrl() {
    return "jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres?user=postgres";
  }

  Map<String, String> chainSettings() {
    return chain.settings();
  }

  LocalAlpaca broker() {
    return broker;
  }

  SharedClock clock() {
    return clock;
  }

  String url(int replica) {
    return "http://127.0.0.1:" + ports[replica];
  }

  void start(int replica) throws IOException {
    var command =
        new ArrayList<>(
            List.of(
                MlvProcess.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dclock=" + folder.resolve("clock"),
                "-cp",
                System.getProperty("java.class.path"),
                Replica.class.getName()));
    command.addAll(
        List.of(
            "mlv.database.url=" + databaseUrl() + "&ApplicationName=replica" + replica,
            "server.address=127.0.0.1",
            "server.port=" + ports[replica],
            "mlv.portfolio.auto-approve=true",
            "mlv.portfolio.rebalance-days=7",
            "db-scheduler.heartbeat-interval=1s"));
    chain.settings().forEach((name, value) -> command.add(name + "=" + value));
    broker.settings().forEach((name, value) -> command.add(name + "=" + value));
    var log =
        ProcessBuilder.Redirect.appendTo(Path.of("target", "replica" + replica + ".log").toFile());
    replicas[replica] =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log).start();
  }

  void kill(int replica) {
    if (replicas[replica] != null) {
      replicas[replica].destroyForcibly().onExit().join();
    }
  }

  void startPostgres() throws IOException {
    postgres =
        TestDatabases.builder()
            .setPort(databasePort)
            .setDataDirectory(folder.resolve("postgres"))
            .setCleanDataDirectory(false)
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .start();
  }

  void stopPostgres() throws IOException {
    postgres.close();
  }

  @Override
  public void close() throws IOException {
    try (chain;
        broker) {
      kill(0);
      kill(1);
      stopPostgres();
    }
  }
}
