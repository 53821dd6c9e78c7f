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
    Map<String, String> upgradeDefaults = new HashMap<>();
    jdbc.sql(
            "select name, value, true from setting union all select name, value, false from upgrade_default")
        .query(
            row -> {
              (row.getBoolean(3) ? changed : upgradeDefaults)
                  .put(row.getString(1), row.getString(2));
            });
    return new Snapshot(changed, upgradeDefaults);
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

    private final Map<String, String> upgradeDefaults;

    private Snapshot(Map<String, String> changed, Map<String, String> upgradeDefaults) {
      this.changed = changed;
      this.upgradeDefaults = upgradeDefaults;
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
              name ->
                  environment
                      .getProperty(
                          "mlv." + name, upgradeDefaults.getOrDefault(name, setting.standard()))
                      .strip());
    }
  }
}
