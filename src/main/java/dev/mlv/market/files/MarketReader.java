package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.FileContents;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.FileContents.Reading;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.layout.TableLayout;
import dev.mlv.market.files.sources.RowSource;
import dev.mlv.market.files.sources.TableLocation;
import dev.mlv.market.files.sources.Unpacker;
import dev.mlv.market.files.sources.Unpacker.Unpacked;
import dev.mlv.market.files.tables.InputTable;
import dev.mlv.market.files.tables.TableHeader;
import dev.mlv.market.files.tables.TableOptions;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a set of files: unpacks them all, reads each table, and refuses the lot if any is bad. */
public final class MarketReader {
  private final ReadOptions options;
  private final Consumer<String> warnings;
  private final ReadErrors errors = new ReadErrors();
  private final ContentsBuilder contents;
  private final List<Reading> readings = new ArrayList<>();

  public MarketReader(ReadOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    this.contents = new ContentsBuilder(options);
  }

  public FileContents read(Map<Kind, List<InputFile>> inputs) {
    try (var unpacker = new Unpacker(options, errors, warnings)) {
      Map<Kind, List<Unpacked>> unpacked = new EnumMap<>(Kind.class);
      for (Kind kind : Kind.values()) {
        unpacked.put(kind, unpacker.unpack(inputs.getOrDefault(kind, List.of())));
      }
      if (errors.isEmpty()) {
        options.checkFiles(
            unpacked.values().stream()
                .flatMap(List::stream)
                .flatMap(input -> input.locations().stream())
                .map(TableLocation::name)
                .toList());
      }
      unpacked.forEach(
          (kind, all) -> all.forEach(input -> readInput(input.name(), input.locations(), kind)));
    }
    FileContents found = contents.finish(readings, errors, warnings);
    if (found.series().isEmpty() && !inputs.getOrDefault(Kind.CLOSES, List.of()).isEmpty()) {
      throw Refusal.invalid(
          options.excluded().isEmpty()
              ? "The files hold no closes."
              : "No closes are left after --exclude.");
    }
    return found;
  }

  /**
   * Reads the tables of one input. A folder or archive may hold other files too, but needs at least
   * one table.
   */
  private void readInput(String input, List<TableLocation> locations, Kind kind) {
    List<String> skipped = new ArrayList<>();
    for (TableLocation location : locations) {
      try {
        readings.add(readTable(location, kind));
      } catch (UnreadableFile e) {
        if (e.isOtherContent() && location.isMember()) {
          skipped.add(e.describe(location.name()));
        } else {
          errors.add(location.name(), e);
        }
      }
    }
    if (!skipped.isEmpty() && skipped.size() == locations.size()) {
      errors.add(
          input,
          UnreadableFile.whole(
              "nothing in it is a table of " + kind.code() + ". " + skipped.get(0)));
    } else {
      skipped.forEach(reason -> warnings.accept("Skipped " + reason));
    }
  }

  private Reading readTable(TableLocation location, Kind kind) {
    var tableOptions = new TableOptions(options, location.name());
    RowSource source = location.open(tableOptions.encoding());
    TableHeader header = TableHeader.find(InputTable.firstRows(source));
    if (header.body().isEmpty() && kind == Kind.CLOSES) {
      throw UnreadableFile.otherContent("it has a header but no rows.");
    }
    var table =
        new InputTable(location, source, tableOptions, header.row(), header.body(), warnings);
    return new PriceTableReader(table, new TableLayout(table, header, kind), contents, errors)
        .read();
  }
}
