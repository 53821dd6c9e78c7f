package dev.mlv.cli;

import dev.mlv.chain.ChainSettings;
import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.cycle.Initialisation;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Checks the environment before the service starts, so that a mistake gets one plain message. */
final class EnvironmentCheck {
  private static final String DATABASE = "MLV_DATABASE_URL";
  private static final String NO_SUCH_TABLE = "42P01";

  private EnvironmentCheck() {}

  /** Names every setting that {@code serve} lacks. */
  static void requireAll(Environment environment) {
    List<String> missing = new ArrayList<>();
    if (url(environment).isEmpty()) {
      missing.add(DATABASE);
    }
    // It has no default here, so that real money is never traded with the simulated broker by
    // mistake.
    if (environment.getProperty("mlv.broker.kind", "").isBlank()) {
      missing.add("MLV_BROKER_KIND");
    }
    missing.addAll(
        Binder.get(environment).bindOrCreate("mlv.chain", ChainSettings.class).missing());
    if (!missing.isEmpty()) {
      throw Refusal.invalid(
          "These settings are missing: "
              + String.join(", ", missing)
              + ". docs/deployment.md explains them.");
    }
    requireInitialised(environment);
  }

  static void requireDatabase(Environment environment) {
    query(environment, "select");
  }

  /** Asked before any migration runs, so that a wrong URL cannot change an unrelated database. */
  static void requireInitialised(Environment environment) {
    if (!query(environment, Initialisation.PROBE)) {
      throw Initialisation.missing();
    }
  }

  private static boolean query(Environment environment, String sql) {
    String url = url(environment);
    if (!url.startsWith("jdbc:postgresql:")) {
      throw Refusal.invalid(
          DATABASE, "must be set to an address such as jdbc:postgresql://HOST:5432/mlv.");
    }
    String user = environment.getProperty("mlv.database.user");
    try (Connection connection =
            DriverManager.getConnection(
                url, user, environment.getProperty("mlv.database.password"));
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      return rows.next();
    } catch (SQLException e) {
      if (NO_SUCH_TABLE.equals(e.getSQLState())) {
        return false;
      }
      // The address may hold a password, and the driver sometimes repeats it.
      throw new Failure(
          "Cannot use the database at "
              + DATABASE
              + ": "
              + String.valueOf(e.getMessage()).replace(url, DATABASE));
    }
  }

  private static String url(Environment environment) {
    return environment.getProperty("mlv.database.url", "").strip();
  }
}
