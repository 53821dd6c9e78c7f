package dev.mlv.market.files.sources;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where one table lies once it is unpacked.
 *
 * @param name its path for messages, such as {@code prices.zip/KO.csv} or {@code
 *     prices.xlsx/Sheet1}
 * @param title the name of its file or sheet, which may be a symbol
 * @param isMember whether it was found in a folder, archive or workbook, not named by the user
 */
public record TableLocation(
    String name, String title, Path file, @Nullable String sheet, boolean isMember) {
  public RowSource open(@Nullable Charset encoding) {
    return sheet == null ? new TextSource(name, file, encoding) : new SheetSource(file, sheet);
  }
}
