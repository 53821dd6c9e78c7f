package dev.mlv.console.ui;

import dev.mlv.common.Coded;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One input of a form or a filter. It is checked by the service that receives it, not here.
 *
 * @param options the choices, or for text the suggestions
 * @param completion what the browser may fill in
 */
public record Field(
    Kind kind,
    String name,
    String label,
    String initial,
    String help,
    List<Option> options,
    String completion) {
  /** How it is drawn. The code of a plain input is its HTML type. */
  public enum Kind implements Coded {
    TEXT,
    NUMBER,
    DATE,
    PASSWORD,
    HIDDEN,
    FILE,
    FILES,
    CHECKBOX,
    CHOICE
  }

  /** One choice. */
  public record Option(String value, String label) {}

  public static Field text(String name, String label) {
    return of(Kind.TEXT, name, label);
  }

  public static Field number(String name, String label) {
    return of(Kind.NUMBER, name, label);
  }

  public static Field date(String name, String label) {
    return of(Kind.DATE, name, label);
  }

  public static Field secret(String name, String label) {
    return of(Kind.PASSWORD, name, label);
  }

  public static Field hidden(String name, @Nullable String value) {
    return of(Kind.HIDDEN, name, "").value(value == null ? "" : value);
  }

  public static Field of(Kind kind, String name, String label) {
    return new Field(kind, name, label, "", "", List.of(), "off");
  }

  public static Field choice(String name, String label, List<String> values) {
    return of(Kind.CHOICE, name, label).suggesting(values);
  }

  public static <E extends Enum<E> & Coded> Field choice(String name, String label, Class<E> type) {
    return choiceOf(name, label, Arrays.asList(type.getEnumConstants()));
  }

  public static <E extends Coded> Field choiceOf(String name, String label, List<E> values) {
    return of(Kind.CHOICE, name, label)
        .offering(
            values.stream()
                .map(value -> new Option(value.code(), Cell.words(value.code())))
                .toList());
  }

  /** The same choice, starting with one that leaves the field out. */
  public Field orElse(String noChoice) {
    return offering(Stream.concat(Stream.of(new Option("", noChoice)), options.stream()).toList());
  }

  public Field suggesting(List<String> values) {
    return offering(values.stream().map(value -> new Option(value, value)).toList());
  }

  public Field offering(List<Option> choices) {
    return new Field(kind, name, label, initial, help, choices, completion);
  }

  public Field value(Object value) {
    return new Field(kind, name, label, value.toString(), help, options, completion);
  }

  public Field hint(String text) {
    return new Field(kind, name, label, initial, text, options, completion);
  }

  public Field completedAs(String token) {
    return new Field(kind, name, label, initial, help, options, token);
  }
}
