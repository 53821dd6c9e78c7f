package dev.mlv.console.pages;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.console.ui.Field;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import java.util.List;
import java.util.Objects;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** The files of a form, and what their sender said about reading them. */
public final class Uploads {
  private static final int NAME_LENGTH_MAX = 200;

  /** Those that a list of members, fills or positions can need. */
  public static final List<Field> DIALECT =
      List.of(
          Field.choice(ReadOption.DATE_ORDER.code(), "Order of dates", List.of("dmy", "mdy", "ymd"))
              .orElse("Detect"),
          Field.choice(ReadOption.DECIMAL.code(), "Decimal mark", List.of("point", "comma"))
              .orElse("Detect"),
          Field.text(ReadOption.ENCODING.code(), "Character set"),
          Field.text(ReadOption.SHEET.code(), "Sheet of a workbook"));

  private Uploads() {}

  public static List<InputFile> files(MultipartHttpServletRequest form, String part) {
    return form.getFiles(part).stream()
        .map(
            file ->
                InputFile.of(
                    Fields.oneLine(
                        Objects.requireNonNullElse(file.getOriginalFilename(), part),
                        NAME_LENGTH_MAX),
                    file::getInputStream))
        .toList();
  }

  public static InputFile file(MultipartHttpServletRequest form, String part) {
    return files(form, part).stream()
        .findFirst()
        .orElseThrow(() -> Refusal.invalid(part, "is required."));
  }

  public static ReadOptions options(MultipartHttpServletRequest form) {
    return ReadOptions.of(option -> form.getParameterValues(option.code()));
  }
}
