package dev.mlv.prices;

import static dev.mlv.prices.TestMarket.MON;
import static dev.mlv.prices.TestMarket.closes;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderFeedTest {
  @TempDir private Path folder;

  @Test
  void droppedFilesFeedTheDayAndCorrectIt() throws IOException {
    try (var service = new TestService(l -> l.set("mlv.market.folder", folder)).start()) {
      TestMarket market = new TestMarket(service);
      market.reset();
      service.clock().set(Instant.parse("2024-03-04T19:00:00Z"));
      drop(service, "during-trading.csv", "date,DDD\n2024-03-04,99\n");
      market.afterClose(MON);
      String rows =
          closes("101", "AAA", "25", "DDD", null).entrySet().stream()
              .map(close -> MON + "," + close.getKey() + "," + close.getValue() + "\n")
              .collect(joining());

      drop(service, "monday.csv", "date,symbol,close\n" + rows);
      service.clock().advance(Duration.ofHours(2));
      market.collect(MON);
      assertThat(market.mark("DDD", MON)).isEqualTo("100 carried");
      assertThat(market.mark("AAA", MON)).isEqualTo("100 held");

      drop(service, "splits.csv", "date,symbol,ratio\n2024-03-04,AAA,4\n");
      drop(service, "correction.csv", "date,BBB\n2024-03-04,oops\n");
      assertThat(market.mark("AAA", MON)).isEqualTo("25 own");
      assertThat(market.alert("provider-down")).contains("correction.csv");

      drop(service, "correction.csv", "date,BBB\n2024-03-04,103\n");
      assertThat(market.mark("BBB", MON)).isEqualTo("103 own");
      assertThat(service.alerts()).isEmpty();
    }
  }

  private void drop(TestService service, String name, String text) throws IOException {
    service.clock().advance(Duration.ofMinutes(1));
    Path file = Files.writeString(folder.resolve(name), text);
    Files.setLastModifiedTime(file, FileTime.from(service.clock().instant()));
    service.bean(ProviderPolls.class).pollCloses();
  }
}
