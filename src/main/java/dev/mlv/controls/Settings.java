package dev.mlv.controls;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads run-time settings. Changes are never cached, so every replica sees them at once. */
@Service
public class Settings {
  private final JdbcClient jdbc;
  private final Environment environment;
  private final Map<String, String> initial = new ConcurrentHashMap<>();

  Settings(JdbcClient jdbc, Environment environment) {
    this.jdbc = jdbc;
    this.environment = environment;
  }

  public <T> T get(Setting<T> setting) {
    return snapshot().get(setting);
  }

  /** All settings as they stand, in one read. */
  public Snapshot snapshot() {
    Map<String, String> changed = new HashMap<>();
    jdbc.sql("select name, value from setting")
        .query(
            row -> {
              changed.put(row.getString(1), row.getString(2));
            });
    return new Snapshot(changed);
  }

  void store(String name, String value) {
    jdbc.sql(
            "insert into setting values (?, ?) on conflict (name) do update set value = excluded.value")
        .params(name, value)
        .update();
  }

  /** The settings at one moment. */
  public final class Snapshot {
    private final Map<String, String> changed;

    private Snapshot(Map<String, String> changed) {
      this.changed = changed;
    }

    public <T> T get(Setting<T> setting) {
      return setting.parser().apply(text(setting));
    }

    String text(Setting<?> setting) {
      String stored = changed.get(setting.name());
      return stored != null
          ? stored
          : initial.computeIfAbsent(
              setting.name(),
              name -> environment.getProperty("mlv." + name, setting.standard()).strip());
    }
  }
}
