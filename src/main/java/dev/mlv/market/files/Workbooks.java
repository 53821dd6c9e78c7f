package dev.mlv.market.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Holds a workbook to the limits before the library, which has none, opens it. */
final class Workbooks {
  /** A row of 1 MB, with the markup around its cells. */
  private static final int ROW_BYTES_MAX = 3 * Limits.LINE_CHARS_MAX;

  /** Texts and styles are held whole: this many of their bytes take the memory of one close. */
  private static final int HELD_BYTES_PER_VALUE = 4;

  private Workbooks() {}

  static void check(String name, ZipFile zip, Spool spool) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String part = entry.getName();
      boolean isSheet = part.startsWith("xl/worksheets/");
      long size =
          spool.extract(
              name, zip, entry, isSheet ? new BoundedRows(name) : OutputStream.nullOutputStream());
      spool.count(name, size);
      if (!isSheet && part.endsWith(".xml")) {
        Limits.checkHeap(size / HELD_BYTES_PER_VALUE);
      }
    }
  }

  /** Measures the distance from the end of one row to the next. */
  private static final class BoundedRows extends OutputStream {
    private static final int ROW_END = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';

    private final String name;
    private int lastFourBytes;
    private int rowBytes;

    BoundedRows(String name) {
      this.name = name;
    }

    @Override
    public void write(int b) {
      lastFourBytes = lastFourBytes << 8 | (b & 0xFF);
      // An empty row that has a style closes itself.
      boolean isRowMark = lastFourBytes == ROW_END || lastFourBytes == ('<' << 24 | ROW_END >>> 8);
      rowBytes = isRowMark ? 0 : rowBytes + 1;
      if (rowBytes > ROW_BYTES_MAX) {
        throw Limits.lineTooLong(name);
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      for (int i = offset; i < offset + length; i++) {
        write(bytes[i]);
      }
    }
  }
}
