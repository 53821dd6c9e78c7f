package dev.mlv.market.files.sources;

import java.util.function.Predicate;

/** Rows that can be read more than once: a text file, or one sheet of a workbook. */
public interface RowSource {
  /** What separates the cells, which hints at how numbers are written. */
  enum Separator {
    COMMA,
    SEMICOLON,
    OTHER,
    /** The cells of a workbook, which cannot slip into the wrong column. */
    GRID
  }

  /** Shows each row that is not blank to the visitor, until it returns false. */
  void scan(Predicate<TableRow> visitor);

  Separator separator();

  /** Whether the text is in some Windows code page that nothing names. */
  boolean isEncodingGuessed();
}
