package dev.mlv.market.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.cli.Mlv;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest extends FilesOnDisk {
  @Test
  void takesFiveThousandInstrumentsAndNoMore() {
    assertThat(convert(file("a.csv", wide(5000))).out()).contains("S4999");
    assertThat(refusal(file("b.csv", wide(5001)))).contains("5,000 instruments");
    assertThat(
            refusal(
                file(
                    "c.csv",
                    "date,symbol,close\n" + repeat(5001, i -> "2024-01-15,S" + i + ",1\n"))))
        .contains("5,000 instruments");
  }

  @Test
  void refusesAFileOfOverAGigabyteUnread() throws IOException {
    Path file = folder.resolve("a.csv");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1_000_000_001);
    }

    assertThat(refusal(file)).contains("1 GB");
  }

  @Test
  void doesNotWadeThroughLinesThatHoldNothing() {
    assertThat(refusal(file("a.csv", "date,A" + "\n".repeat(3_000_000)))).contains("empty lines");
    assertThat(refusal(file("b.csv", "date,A\n2024-01-15,1\n" + "note\n".repeat(30_000))))
        .contains("not data");
  }

  @Test
  void refusesAnEndlessRowInAWorkbook() throws IOException {
    byte[] sheet = ("<row><c><v>" + "1".repeat(4_000_000)).getBytes(UTF_8);

    assertThat(
            refusal(
                file(
                    "a.xlsx",
                    zip(
                        Map.of(
                            "xl/workbook.xml", new byte[0], "xl/worksheets/sheet1.xml", sheet)))))
        .contains("1 MB in a line");
  }

  @Test
  void refusesAGzipThatUnpacksPastAGigabyteInASmallHeap() throws Exception {
    Path file = file("a.csv.gz", packed("date,A\n", "2024-01-15,1\n".repeat(80_000), 1000));

    assertThat(refusalInSmallHeap(file)).contains("1 GB");
  }

  @Test
  void refusesAnEndlessLineInASmallHeap() throws Exception {
    Path file = file("a.csv.gz", packed("date,A\n2024-01-15,", "1".repeat(1_000_000), 200));

    assertThat(refusalInSmallHeap(file)).contains("line 2", "1 MB in a line");
  }

  @Test
  void refusesASparseTableThatWouldNotFitInASmallHeap() throws Exception {
    Path file =
        file(
            "a.csv",
            "date,symbol,close\n" + repeat(5000, i -> LocalDate.ofEpochDay(i) + ",S" + i + ",1\n"));

    assertThat(refusalInSmallHeap(file)).contains("-Xmx");
  }

  private String refusalInSmallHeap(Path file) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(
                java.toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Mlv.class.getName(),
                "convert",
                "--prices",
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isEqualTo(2);
    return Files.readString(output);
  }

  /** Gzip members that are joined end to end unpack as one. */
  private static byte[] packed(String start, String piece, int pieces) throws IOException {
    var bytes = new ByteArrayOutputStream();
    bytes.write(gzip(start.getBytes(UTF_8)));
    byte[] member = gzip(piece.getBytes(UTF_8));
    for (int i = 0; i < pieces; i++) {
      bytes.write(member);
    }
    return bytes.toByteArray();
  }

  private static String wide(int instruments) {
    return "date" + repeat(instruments, i -> ",S" + i) + "\n2024-01-15" + ",1".repeat(instruments);
  }

  private static String repeat(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }
}
