package dev.mlv.market.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.io.TempDir;

/** Writes files as a user would have them, and runs {@code convert} on them. */
abstract class FilesOnDisk {
  @TempDir Path folder;

  Path file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  Path file(String name, byte[] bytes) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Cli convert(Object... arguments) {
    Cli run = run(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  /** The message of a run that must be refused. */
  static String refusal(Object... arguments) {
    Cli run = run(arguments);
    assertThat(run.status()).as(run.out()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    return run.err();
  }

  /** A table on one line, with a slash and spaces between its rows. */
  static String rows(String text) {
    return text.replace(" / ", "\n") + "\n";
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(packed)) {
      for (var member : members.entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue());
      }
    }
    return packed.toByteArray();
  }

  /** Dates and numbers become typed cells. */
  static byte[] workbook(Map<String, List<List<Object>>> sheets) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var workbook = new Workbook(bytes, "test", "1.0")) {
      sheets.forEach((name, rows) -> fill(workbook.newWorksheet(name), rows));
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<List<Object>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object value = rows.get(row).get(column);
        if (value instanceof LocalDate date) {
          sheet.value(row, column, date);
          sheet.style(row, column).format("dd/mm/yyyy").set();
        } else if (value instanceof Number number) {
          sheet.value(row, column, number);
        } else if (!value.equals("")) {
          sheet.value(row, column, value.toString());
        }
      }
    }
  }

  private static Cli run(Object... arguments) {
    return Cli.run(
        Stream.concat(Stream.of("convert", "--prices"), Arrays.stream(arguments)).toArray());
  }
}
