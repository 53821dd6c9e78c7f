package dev.mlv.released;

import dev.mlv.testing.Api;
import dev.mlv.testing.TestDatabases;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A database that 0.1.0 made, opened by today's service, with the replies that 0.1.0 gave on it.
 */
final class ReleasedDatabase implements AutoCloseable {
  static final Path FOLDER = Path.of("src/test/resources/releases/0.1.0");

  final TestService service;
  private final JsonNode recorded;

  ReleasedDatabase(String name) throws IOException {
    recorded = JsonMapper.shared().readTree(FOLDER.resolve(name + ".json"));
    service = open(FOLDER.resolve(name + ".sql.gz"));
    service.clock().set(Instant.parse(recorded.path("now").asString()));
  }

  /** Starts the service, with its migrations, on a copy of the dump. */
  static TestService open(Path dump) throws IOException {
    String url = restore(dump);
    return new TestService(
            launcher -> launcher.set("mlv.database.url", url).set("spring.flyway.enabled", true))
        .start();
  }

  /** Returns the address of a new database that holds the dump. */
  static String restore(Path dump) throws IOException {
    String url = TestDatabases.empty();
    try (var script = new GZIPInputStream(Files.newInputStream(dump))) {
      new JdbcTemplate(new DriverManagerDataSource(url))
          .execute(new String(script.readAllBytes(), StandardCharsets.UTF_8));
    }
    return url;
  }

  /** Reads each recorded page again, and describes what is not as it was. */
  List<String> changedReads() {
    List<String> changes = new ArrayList<>();
    for (JsonNode read : recorded.path("reads")) {
      String path = read.path("path").asString();
      JsonNode now = user(read).get(path).ok().json();
      String place = read.path("user").asString() + " " + path + " ";
      ReplyChanges.between(read.path("reply"), now).forEach(change -> changes.add(place + change));
    }
    return changes;
  }

  /** Sends each recorded request again under its idempotency key, and describes what differs. */
  List<String> changedRepeats() {
    List<String> changes = new ArrayList<>();
    for (JsonNode post : recorded.path("posts")) {
      String key = post.path("key").asString();
      var now =
          user(post)
              .send(
                  "POST",
                  post.path("path").asString(),
                  post.path("request"),
                  "Idempotency-Key",
                  key);
      if (now.status() != post.path("status").asInt() || !now.json().equals(post.path("reply"))) {
        changes.add(key + ": " + now.status() + " " + now.body());
      }
    }
    return changes;
  }

  private Api user(JsonNode call) {
    String name = call.path("user").asString();
    return name.equals("admin") ? service.admin() : service.client(name);
  }

  @Override
  public void close() {
    service.close();
  }
}
