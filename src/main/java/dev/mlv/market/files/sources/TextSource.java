package dev.mlv.market.files.sources;

import dev.mlv.common.Refusal;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadLimits;
import dev.mlv.market.files.errors.UnreadableFile;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A file of delimited text. */
final class TextSource implements RowSource {
  /** The comma comes last because it also stands in numbers and dates. */
  private static final String DELIMITERS = "\t;|,";

  private static final int SURVEYED_ROWS = 30;

  /** More than a spreadsheet has rows. */
  private static final int BLANK_LINES_MAX = 1 << 21;

  private final String name;
  private final Path file;
  private final Charset charset;
  private final boolean isEncodingGuessed;
  private final char delimiter;

  TextSource(String name, Path file, @Nullable Charset stated) {
    this.name = name;
    this.file = file;
    try {
      this.charset = stated == null ? Encodings.detect(file) : stated;
    } catch (IOException e) {
      throw Unpacker.unreadable(e);
    }
    this.isEncodingGuessed = stated == null && charset.equals(Encodings.WINDOWS);
    this.delimiter = detectDelimiter();
  }

  @Override
  public void scan(Predicate<TableRow> visitor) {
    scan(delimiter, visitor);
  }

  private void scan(char separator, Predicate<TableRow> visitor) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int line = 1;
    int filledLine = 0;
    try (var text = new BoundedLines(open());
        CSVParser parser = format.parse(text)) {
      for (CSVRecord record : parser) {
        TableRow row = TableRow.of(line, record.values());
        if (row.cells().size() > ReadLimits.COLUMNS_MAX) {
          throw ReadLimits.tooManyInstruments(MessageText.place(name, line));
        }
        filledLine = row.isBlank() ? filledLine : line;
        if (line - filledLine > BLANK_LINES_MAX) {
          throw Refusal.tooLarge(name + " has millions of empty lines in a row.");
        }
        if (!row.isBlank() && !visitor.test(row)) {
          return;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
        text.startRecord(line);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException ? unpairedQuote(line) : Unpacker.unreadable(e);
    } catch (IOException e) {
      throw Unpacker.unreadable(e);
    }
  }

  @Override
  public Separator separator() {
    return switch (delimiter) {
      case ',' -> Separator.COMMA;
      case ';' -> Separator.SEMICOLON;
      default -> Separator.OTHER;
    };
  }

  @Override
  public boolean isEncodingGuessed() {
    return isEncodingGuessed;
  }

  /** The first delimiter that splits at least half as many rows as the best one does. */
  private char detectDelimiter() {
    int[] split = DELIMITERS.chars().map(candidate -> rowsSplitBy((char) candidate)).toArray();
    int most = Arrays.stream(split).max().orElseThrow();
    for (int i = 0; i < split.length; i++) {
      if (split[i] >= 2 && 2 * split[i] >= most) {
        return DELIMITERS.charAt(i);
      }
    }
    // No delimiter splits two rows, so the file is at most a header or a single close.
    return DELIMITERS.charAt(
        IntStream.range(0, split.length).filter(i -> split[i] == most).max().orElseThrow());
  }

  private int rowsSplitBy(char candidate) {
    List<Boolean> split = new ArrayList<>();
    try {
      scan(
          candidate,
          row -> {
            split.add(row.cells().size() > 1 && !row.cell(0).endsWith(","));
            return split.size() < SURVEYED_ROWS;
          });
    } catch (UnreadableFile e) {
      // A wrong delimiter can leave quotes unpaired. A real fault is reported when the file is
      // read.
    }
    return (int) split.stream().filter(Boolean::booleanValue).count();
  }

  /** Skips a byte-order mark, which would hide an opening quote. */
  private Reader open() throws IOException {
    var text = new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
    int first = text.read();
    if (first >= 0 && first != '\uFEFF') {
      text.unread(first);
    }
    return text;
  }

  private static UnreadableFile unpairedQuote(int line) {
    return UnreadableFile.at(
        line, "a quotation mark is not closed, or text follows the closing one.");
  }

  /** Stops an endless line, or an open quote, before the parser has gathered it all. */
  private final class BoundedLines extends FilterReader {
    private int recordLine = 1;
    private int recordChars;
    private int lineChars;

    BoundedLines(Reader text) {
      super(text);
    }

    void startRecord(int line) {
      recordLine = line;
      recordChars = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        lineChars = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : lineChars + 1;
        if (lineChars > ReadLimits.LINE_CHARS_MAX) {
          throw ReadLimits.lineTooLong(MessageText.place(name, recordLine));
        }
      }
      recordChars += Math.max(count, 0);
      if (recordChars > 2 * ReadLimits.LINE_CHARS_MAX) {
        throw unpairedQuote(recordLine);
      }
      return count;
    }
  }
}
