package dev.mlv.accounting;

import dev.mlv.common.Coded;
import dev.mlv.common.CsvWriter;
import dev.mlv.common.Fields;
import dev.mlv.http.Downloads;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/** A report that can also be had as CSV. */
public interface Report {
  /** What a request's {@code format} may be. */
  enum Format implements Coded {
    JSON,
    CSV
  }

  /** Writes a header and the rows. */
  void write(CsvWriter csv);

  default String csv() {
    StringBuilder text = new StringBuilder();
    write(new CsvWriter(text));
    return text.toString();
  }

  /** The report in the format that was typed, which is JSON by default. */
  default ResponseEntity<?> reply(String fileName, @Nullable String format) {
    return Fields.optionalChoice("format", format, Format.class) == Format.CSV
        ? Downloads.csv(fileName + ".csv", csv())
        : ResponseEntity.ok(this);
  }
}
