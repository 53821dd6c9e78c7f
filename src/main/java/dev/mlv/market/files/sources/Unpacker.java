package dev.mlv.market.files.sources;

import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.errors.ReadLimits;
import dev.mlv.market.files.errors.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.IORunnable;

/** Finds the tables in files, folders, archives and workbooks, going by content and not by name. */
public final class Unpacker implements AutoCloseable {
  private static final int NESTING_MAX = 4;
  private static final int FOLDER_DEPTH_MAX = 8;
  private static final Pattern TABLE_NAME =
      Pattern.compile("(?i)\\.(csv|tsv|tab|txt|xls[xm]?|zip|gz)$");
  private static final Pattern HIDDEN_FILE = Pattern.compile("(^|/)(\\.[^./]|~\\$|__MACOSX/)");
  private static final Pattern UNNAMED_SHEET =
      Pattern.compile("(?i)(sheet|tabelle|feuil|hoja|foglio|blad|arkusz) ?\\d*");

  public record Unpacked(String name, List<TableLocation> locations) {}

  private final ReadOptions options;
  private final ReadErrors errors;
  private final Consumer<String> warnings;
  private final TemporaryFiles temporaryFiles = new TemporaryFiles();
  private final List<TableLocation> locations = new ArrayList<>();
  private int files;

  public Unpacker(ReadOptions options, ReadErrors errors, Consumer<String> warnings) {
    this.options = options;
    this.errors = errors;
    this.warnings = warnings;
  }

  /** Each input's tables, readable until this is closed. What cannot be opened is a problem. */
  public List<Unpacked> unpack(List<InputFile> inputs) {
    return inputs.stream().map(this::unpack).toList();
  }

  private Unpacked unpack(InputFile input) {
    locations.clear();
    String name = MessageText.printable(input.name());
    Path path = input.path();
    attempt(
        name,
        () -> {
          if (path != null && Files.isDirectory(path)) {
            addFolder(name, path.toRealPath());
          } else if (path != null && Files.isRegularFile(path)) {
            addFile(name, path, false, 0);
          } else {
            addFile(name, temporaryFiles.copy(name, input.opener()), false, 0);
          }
        });
    return new Unpacked(name, List.copyOf(locations));
  }

  @Override
  public void close() {
    temporaryFiles.close();
  }

  static UnreadableFile unreadable(Exception e) {
    if (e instanceof NoSuchFileException) {
      return UnreadableFile.whole("there is no such file or folder.");
    }
    if (e instanceof AccessDeniedException) {
      return UnreadableFile.whole("permission to read it is denied.");
    }
    String cause =
        e.getMessage() == null ? "it ends too soon" : MessageText.printable(e.getMessage());
    return UnreadableFile.whole("it is damaged or cannot be read (" + cause + ").");
  }

  private void attempt(String name, IORunnable step) {
    try {
      step.run();
    } catch (UnreadableFile e) {
      errors.add(name, e);
    } catch (IOException | UncheckedIOException e) {
      errors.add(name, unreadable(e));
    }
  }

  private void addFolder(String name, Path folder) throws IOException {
    List<String> members;
    try (Stream<Path> walk = Files.walk(folder, FOLDER_DEPTH_MAX)) {
      members =
          walk.filter(Files::isRegularFile)
              .map(file -> folder.relativize(file).toString())
              .filter(Unpacker::isVisible)
              .limit(ReadLimits.FILES_MAX + 1)
              .toList();
    }
    for (String member : tablesAmong(name, members)) {
      String memberName = name + "/" + MessageText.printable(member);
      attempt(memberName, () -> addFile(memberName, folder.resolve(member), true, 0));
    }
  }

  private void addFile(String name, Path file, boolean isMember, int nesting) throws IOException {
    if (nesting > NESTING_MAX) {
      throw UnreadableFile.whole("archives are nested too deeply.");
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(4);
    }
    if (Encodings.startsWith(head, 0x1F, 0x8B)) {
      InputFile.Opener opener =
          () -> new GZIPInputStream(Files.newInputStream(file), TemporaryFiles.BUFFER_BYTES);
      temporaryFiles.checkSize(name, opener);
      addFile(name, temporaryFiles.copy(name, opener), isMember, nesting + 1);
    } else if (Encodings.startsWith(head, 'P', 'K', 3, 4)
        || Encodings.startsWith(head, 'P', 'K', 5, 6)) {
      addZip(name, file, isMember, nesting);
    } else if (Encodings.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw UnreadableFile.whole(
          "it is an old or password-protected workbook. Save it as xlsx or CSV.");
    } else {
      temporaryFiles.count(name, Files.size(file));
      locations.add(new TableLocation(name, FilenameUtils.getName(name), file, null, isMember));
    }
  }

  private void addZip(String name, Path file, boolean isMember, int nesting) throws IOException {
    // Names not marked as UTF-8 may be in any code page, and this one decodes them all.
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      countFiles(name, zip.size());
      List<? extends ZipEntry> entries =
          zip.stream().filter(entry -> !entry.isDirectory()).toList();
      temporaryFiles.checkSize(
          name,
          entries.stream().mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE)).sum());
      if (zip.getEntry("xl/workbook.xml") != null) {
        WorkbookLimits.check(name, zip, temporaryFiles);
        addSheets(name, file, isMember);
        return;
      }
      List<String> members =
          entries.stream().map(ZipEntry::getName).filter(Unpacker::isVisible).toList();
      List<String> tables = tablesAmong(name, members);
      for (String member : tables) {
        String memberName = name + "/" + MessageText.printable(member);
        boolean isOneOfSeveral = isMember || tables.size() > 1;
        attempt(
            memberName,
            () ->
                addFile(
                    memberName,
                    temporaryFiles.copy(memberName, zip, zip.getEntry(member)),
                    isOneOfSeveral,
                    nesting + 1));
      }
    } catch (IllegalArgumentException e) {
      throw unreadable(e);
    }
  }

  private void addSheets(String name, Path file, boolean isMember) {
    List<String> all = SheetSource.visibleSheets(file);
    Optional<String> wanted = options.find(ReadOption.SHEET, name);
    List<String> sheets =
        all.stream().filter(sheet -> wanted.map(sheet::equalsIgnoreCase).orElse(true)).toList();
    if (sheets.isEmpty()) {
      throw UnreadableFile.whole(
          "it has no such sheet. Its sheets are: " + MessageText.quoteAll(all) + ".");
    }
    for (String sheet : sheets) {
      String shown = MessageText.printable(sheet);
      boolean isTitle = all.size() > 1 && !UNNAMED_SHEET.matcher(sheet).matches();
      locations.add(
          new TableLocation(
              name + "/" + shown,
              isTitle ? shown : FilenameUtils.getName(name),
              file,
              sheet,
              isMember || sheets.size() > 1));
    }
  }

  private List<String> tablesAmong(String name, List<String> members) {
    countFiles(name, members.size());
    List<String> tables =
        members.stream()
            .filter(TABLE_NAME.asPredicate())
            .sorted(Comparator.comparing(FileNames::stem))
            .toList();
    if (tables.isEmpty()) {
      throw UnreadableFile.whole("it holds no CSV, TSV or xlsx file.");
    }
    List<String> others =
        members.stream().filter(TABLE_NAME.asPredicate().negate()).sorted().toList();
    if (!others.isEmpty()) {
      warnings.accept(
          name + ": skipped what is not CSV, TSV or xlsx: " + MessageText.quoteAll(others) + ".");
    }
    return tables;
  }

  private void countFiles(String name, int count) {
    files += count;
    if (files > ReadLimits.FILES_MAX) {
      throw Refusal.tooLarge(
          name + " goes past the limit of " + Counts.of(ReadLimits.FILES_MAX, "file") + ".");
    }
  }

  private static boolean isVisible(String member) {
    return !HIDDEN_FILE.matcher(member.replace('\\', '/')).find();
  }
}
