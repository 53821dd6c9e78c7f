package dev.mlv.console.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table's order, page and batch, which live in the address so that a view can be shared. */
record TablePosition(String id, Viewer viewer) {
  @Nullable String cursor() {
    return get("batch").isEmpty() ? null : get("batch");
  }

  int page() {
    return get("page").matches("[1-9][0-9]{0,5}") ? Integer.parseInt(get("page")) : 1;
  }

  boolean isDescending() {
    return get("sort").startsWith("-");
  }

  boolean sortsBy(String heading) {
    return get("sort").substring(isDescending() ? 1 : 0).equals(heading);
  }

  /** Numbers sort from the largest at first, and words from A. */
  TableView.Heading heading(String heading, String style) {
    boolean sorted = sortsBy(heading);
    boolean descendNext = sorted ? !isDescending() : style.contains("number");
    String direction = isDescending() ? "descending" : "ascending";
    return new TableView.Heading(
        heading,
        style,
        sorted ? direction : null,
        viewer.link(Map.of(name("sort"), (descendNext ? "-" : "") + heading, name("page"), "")));
  }

  TableView.Pager pager(int page, int pages, TableView.Range range, @Nullable String nextBatch) {
    List<Cell> links = new ArrayList<>();
    if (cursor() != null) {
      links.add(batch("Newest", ""));
    }
    links.add(page > 1 ? page("Previous", page - 1) : Cell.text("Previous"));
    links.add(page < pages ? page("Next", page + 1) : Cell.text("Next"));
    if (nextBatch != null) {
      links.add(batch("Older", nextBatch));
    }
    String of = cursor() != null ? "an older " : nextBatch != null ? "the newest " : "";
    String text =
        String.format(
            Locale.ROOT, "%,d–%,d of %s%,d", range.first(), range.last(), of, range.total());
    return new TableView.Pager(
        text, pages > 1 || cursor() != null || nextBatch != null ? links : List.of());
  }

  private Cell page(String label, int page) {
    return Cell.text(label).linkedTo(viewer.link(Map.of(name("page"), Integer.toString(page))));
  }

  private Cell batch(String label, String cursor) {
    return Cell.text(label).linkedTo(viewer.link(Map.of(name("batch"), cursor, name("page"), "")));
  }

  private String get(String parameter) {
    return viewer.parameter(name(parameter));
  }

  private String name(String parameter) {
    return id + "." + parameter;
  }
}
