package dev.mlv.accounting;

import dev.mlv.common.CsvWriter;

/** A report that can also be had as CSV. */
public interface Report {
  /** Writes a header and the rows. */
  void write(CsvWriter csv);

  default String csv() {
    StringBuilder text = new StringBuilder();
    write(new CsvWriter(text));
    return text.toString();
  }
}
