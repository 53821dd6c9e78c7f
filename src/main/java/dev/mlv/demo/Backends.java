package dev.mlv.demo;

import dev.mlv.Launcher;
import dev.mlv.chain.LocalChain;
import dev.mlv.common.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** The demo's database and chain: started here, or those of a demo that is running already. */
public final class Backends implements AutoCloseable {
  private static final String SETTINGS = "backends.json";

  private record Saved(String databaseUrl, Map<String, String> chainSettings) {}

  private final Deque<Runnable> stops = new ArrayDeque<>();
  private final DataFolder folder;

  Backends(Path path) {
    this.folder = new DataFolder(path);
    stops.push(folder::close);
  }

  /** For a command that looks into an existing demo, whether or not it is running. */
  public static Backends of(Path path) {
    if (!holdsDemo(path)) {
      throw Refusal.invalid("--data-dir", "must be the folder of a demo, and " + path + " is not.");
    }
    Backends backends = new Backends(path);
    try {
      if (backends.folder.holdsLock()) {
        backends.start(Instant.EPOCH);
      }
      return backends;
    } catch (RuntimeException e) {
      backends.close();
      throw e;
    }
  }

  public static boolean holdsDemo(Path path) {
    return Files.exists(path.resolve(SETTINGS));
  }

  /** A launcher for a service on them, whatever the environment says. */
  public Launcher launcher() {
    Saved saved = folder.read(SETTINGS, Saved.class).orElseThrow();
    Launcher launcher =
        new Launcher()
            .set("mlv.database.url", saved.databaseUrl())
            .set("mlv.database.user", "postgres")
            .set("mlv.database.password", "");
    saved.chainSettings().forEach(launcher::set);
    return launcher;
  }

  /** False if they belong to a demo that another process is running. */
  public boolean startedHere() {
    return folder.holdsLock();
  }

  DataFolder folder() {
    return folder;
  }

  /** The genesis is the time of a new chain's first block. */
  LocalChain start(Instant genesis) {
    LocalPostgres postgres = new LocalPostgres(folder);
    stops.push(postgres::close);
    LocalChain chain = LocalChain.start(folder.path("chain"), genesis);
    stops.push(chain::close);
    folder.writeJson(SETTINGS, new Saved(postgres.url(), chain.settings()));
    return chain;
  }

  /** Registers something that must stop before the database and the chain do. */
  void stopFirst(Runnable stop) {
    stops.push(stop);
  }

  /** Stops everything, last started first, even if one of them fails to. */
  @Override
  public synchronized void close() {
    Runnable stop = stops.poll();
    if (stop != null) {
      try {
        stop.run();
      } finally {
        close();
      }
    }
  }
}
