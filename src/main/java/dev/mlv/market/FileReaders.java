package dev.mlv.market;

import dev.mlv.market.FileContents.Kind;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What {@link PriceFiles}, {@link SmallTable} and {@link ReadOptions} need from the file readers.
 * Programs call those classes, not this interface.
 *
 * <p>The readers in {@code market.files} build this package's types, so this package finds them
 * with a {@link ServiceLoader} and does not depend on them in turn.
 */
public interface FileReaders {
  FileReaders INSTANCE =
      ServiceLoader.load(FileReaders.class, FileReaders.class.getClassLoader())
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "META-INF/services/"
                          + FileReaders.class.getName()
                          + " is not on the class path."));

  FileContents contents(
      Map<Kind, List<InputFile>> inputs, ReadOptions options, Consumer<String> warnings);

  PriceHistory history(FileContents contents, ReadOptions options, Consumer<String> warnings);

  PriceHistory history(
      FileContents contents,
      InstrumentTable instruments,
      String calendar,
      ReadOptions options,
      Consumer<String> warnings);

  List<String> largeMoves(PriceHistory history);

  <T> List<T> list(
      InputFile file,
      ReadOptions options,
      List<SmallTable.Column> columns,
      Function<SmallTable.Row, T> mapper);

  /** The option's value in its standard spelling. A bad value is refused. */
  String standardise(ReadOption option, String value);
}
