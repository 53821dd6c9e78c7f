package dev.mlv.fixings;

import dev.mlv.common.Coded;
import dev.mlv.common.CsvWriter;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** A list that can be had as one page of JSON, or whole as CSV. */
final class JsonOrCsvList<T> {
  private static final MediaType CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);

  /** A century of trading days. */
  private static final int PAGES_MAX = 40;

  private enum Format implements Coded {
    JSON,
    CSV
  }

  private final List<String> header;
  private final Function<T, List<?>> cells;

  JsonOrCsvList(List<String> header, Function<T, List<?>> cells) {
    this.header = header;
    this.cells = cells;
  }

  ResponseEntity<?> reply(
      @Nullable String format, PageRequest request, Function<PageRequest, Page<T>> pages) {
    if (Fields.optionalChoice("format", format, Format.class) != Format.CSV) {
      return ResponseEntity.ok(pages.apply(request));
    }
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row(header.toArray());
    String cursor = null;
    for (int read = 0; read < PAGES_MAX && (read == 0 || cursor != null); read++) {
      Page<T> page = pages.apply(new PageRequest(cursor, PageRequest.LIMIT_MAX));
      page.items().forEach(item -> csv.row(cells.apply(item).toArray()));
      cursor = page.next();
    }
    return ResponseEntity.ok().contentType(CSV).body(text.toString());
  }
}
