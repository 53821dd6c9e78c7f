package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.FileContents;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.FileContents.Reading;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.files.Unpacker.Unpacked;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a set of files: unpacks them all, reads each table, and refuses the lot if any is bad. */
public final class MarketReader {
  private final ReadOptions options;
  private final Consumer<String> warnings;
  private final Problems problems = new Problems();
  private final Harvest harvest;
  private final List<Reading> readings = new ArrayList<>();

  public MarketReader(ReadOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    this.harvest = new Harvest(options);
  }

  public FileContents read(Map<Kind, List<InputFile>> inputs) {
    try (var unpacker = new Unpacker(options, problems, warnings)) {
      Map<Kind, List<Unpacked>> unpacked = new EnumMap<>(Kind.class);
      for (Kind kind : Kind.values()) {
        unpacked.put(kind, unpacker.unpack(inputs.getOrDefault(kind, List.of())));
      }
      if (problems.isEmpty()) {
        options.checkFiles(
            unpacked.values().stream()
                .flatMap(List::stream)
                .flatMap(input -> input.parts().stream())
                .map(Part::name)
                .toList());
      }
      unpacked.forEach(
          (kind, all) -> all.forEach(input -> readInput(input.name(), input.parts(), kind)));
    }
    FileContents contents = harvest.finish(readings, problems, warnings);
    if (contents.series().isEmpty() && !inputs.getOrDefault(Kind.CLOSES, List.of()).isEmpty()) {
      throw Refusal.invalid(
          options.excluded().isEmpty()
              ? "The files hold no closes."
              : "No closes are left after --exclude.");
    }
    return contents;
  }

  /** Other things may lie beside the tables in a folder, but there must be one table at least. */
  private void readInput(String input, List<Part> parts, Kind kind) {
    List<String> skipped = new ArrayList<>();
    for (Part part : parts) {
      try {
        readings.add(readTable(part, kind));
      } catch (Unreadable e) {
        if (e.isOtherContent() && part.isMember()) {
          skipped.add(e.describe(part.name()));
        } else {
          problems.add(part.name(), e);
        }
      }
    }
    if (!skipped.isEmpty() && skipped.size() == parts.size()) {
      problems.add(
          input,
          Unreadable.whole("nothing in it is a table of " + kind.code() + ". " + skipped.get(0)));
    } else {
      skipped.forEach(reason -> warnings.accept("Skipped " + reason));
    }
  }

  private Reading readTable(Part part, Kind kind) {
    var settings = new Settings(options, part.name());
    Source source = part.open(settings);
    Header header = Header.find(Table.opening(source));
    if (header.body().isEmpty() && kind == Kind.CLOSES) {
      throw Unreadable.otherContent("it has a header but no rows.");
    }
    var table = new Table(part, source, settings, header.row(), header.body(), warnings);
    return new TableReader(table, new Layout(table, header, kind), harvest, problems).read();
  }
}
