package dev.mlv.console.ui;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Rows that sort and page by links. A list with no bound is read a batch at a time, newest first,
 * and sorted within that batch.
 */
public final class Table<T> implements Block {
  private static final int BATCH = 250;

  /**
   * One column.
   *
   * @param style CSS classes: {@code number} aligns right, and {@code minor} is left out on phones
   */
  record Column<T>(String heading, String style, Function<T, Cell> cell) {}

  private final String id;
  private final String title;
  private final Function<PageRequest, Page<T>> source;
  private final List<Column<T>> columns = new ArrayList<>();

  private final List<Cell> links = new ArrayList<>();
  private Function<T, List<Form>> forms = row -> List.of();
  private Filter filter = new Filter(List.of());
  private String emptyText = "None yet.";
  private int rowsPerPage = 25;

  private Table(String id, String title, Function<PageRequest, Page<T>> source) {
    this.id = id;
    this.title = title;
    this.source = source;
  }

  /** The id names the table's own query parameters. A page's only table needs no title. */
  public static <T> Table<T> of(String id, String title, List<T> rows) {
    return new Table<>(id, title, request -> new Page<>(rows, null));
  }

  public static <T> Table<T> batched(
      String id, String title, Function<PageRequest, Page<T>> source) {
    return new Table<>(id, title, source);
  }

  public Table<T> column(String heading, Function<T, Cell> cell) {
    columns.add(new Column<>(heading, "", cell));
    return this;
  }

  public Table<T> number(String heading, Function<T, Cell> cell) {
    columns.add(new Column<>(heading, "number", cell));
    return this;
  }

  /** Leaves the column just added out of narrow screens. */
  public Table<T> minor() {
    Column<T> last = columns.remove(columns.size() - 1);
    columns.add(new Column<>(last.heading(), last.style() + " minor", last.cell()));
    return this;
  }

  public Table<T> forms(Function<T, List<Form>> value) {
    forms = value;
    return this;
  }

  public Table<T> filteredBy(Field... fields) {
    filter = new Filter(List.of(fields));
    return this;
  }

  public Table<T> link(String label, String path) {
    links.add(Cell.text(label).linkedTo(path));
    return this;
  }

  public Table<T> whenEmpty(String text) {
    emptyText = text;
    return this;
  }

  public Table<T> rowsPerPage(int count) {
    rowsPerPage = count;
    return this;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public Filter filter() {
    return filter;
  }

  public List<Cell> links() {
    return links;
  }

  public String emptyText(Viewer viewer) {
    return filter.isSet(viewer) ? "Nothing matches." : emptyText;
  }

  /** Reads the rows, and cuts out the page that the viewer's address names. */
  public TableView view(Viewer viewer) {
    TablePosition position = new TablePosition(id, viewer);
    Page<T> batch = source.apply(new PageRequest(position.cursor(), BATCH));
    List<T> rows = sorted(batch.items(), position);
    int pages = Math.max(1, (rows.size() + rowsPerPage - 1) / rowsPerPage);
    int page = Math.min(position.page(), pages);
    int first = (page - 1) * rowsPerPage;
    List<T> shown = rows.subList(first, Math.min(first + rowsPerPage, rows.size()));
    return new TableView(
        columns.stream().map(column -> position.heading(column.heading(), column.style())).toList(),
        shown.stream().map(row -> row(row, viewer)).toList(),
        position.pager(
            page,
            pages,
            new TableView.Range(first + 1, first + shown.size(), rows.size()),
            batch.next()));
  }

  private TableView.Row row(T row, Viewer viewer) {
    return new TableView.Row(
        columns.stream().map(column -> column.cell().apply(row)).toList(),
        viewer.allowed(forms.apply(row)));
  }

  /** Rows that lack the value come last, whichever way the rest run. */
  private List<T> sorted(List<T> rows, TablePosition position) {
    Optional<Column<T>> by =
        columns.stream().filter(column -> position.sortsBy(column.heading())).findFirst();
    if (by.isEmpty()) {
      return rows;
    }
    Comparator<Cell> order =
        Comparator.comparing((Cell cell) -> cell.equals(Cell.NONE))
            .thenComparing(position.isDescending() ? Cell.ORDER.reversed() : Cell.ORDER);
    return rows.stream()
        .map(row -> Map.entry(by.get().cell().apply(row), row))
        .sorted(Map.Entry.comparingByKey(order))
        .map(Map.Entry::getValue)
        .toList();
  }
}
