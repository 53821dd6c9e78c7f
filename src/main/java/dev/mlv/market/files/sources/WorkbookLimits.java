package dev.mlv.market.files.sources;

import dev.mlv.market.files.errors.ReadLimits;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Checks a workbook's size before it is opened, because the xlsx library sets no limits. */
final class WorkbookLimits {
  /** A row of 1 MB, with the markup around its cells. */
  private static final int ROW_BYTES_MAX = 3 * ReadLimits.LINE_CHARS_MAX;

  /** Shared texts and styles stay in memory. This many of their bytes count as one close. */
  private static final int HELD_BYTES_PER_VALUE = 4;

  private WorkbookLimits() {}

  static void check(String name, ZipFile zip, TemporaryFiles temporaryFiles) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String entryName = entry.getName();
      boolean isSheet = entryName.startsWith("xl/worksheets/");
      long size =
          temporaryFiles.extract(
              name, zip, entry, isSheet ? new BoundedRows(name) : OutputStream.nullOutputStream());
      temporaryFiles.count(name, size);
      if (!isSheet && entryName.endsWith(".xml")) {
        ReadLimits.checkHeap(size / HELD_BYTES_PER_VALUE);
      }
    }
  }

  /** Refuses a sheet's XML if too many bytes pass between two row tags. */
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
      // Opening tags count too, because an empty row is written as one self-closing tag.
      boolean isRowMark = lastFourBytes == ROW_END || lastFourBytes == ('<' << 24 | ROW_END >>> 8);
      rowBytes = isRowMark ? 0 : rowBytes + 1;
      if (rowBytes > ROW_BYTES_MAX) {
        throw ReadLimits.lineTooLong(name);
      }
    }
  }
}
