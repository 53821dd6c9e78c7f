package dev.mlv.chain.evm;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.web3j.crypto.Hash;
import tools.jackson.databind.json.JsonMapper;

/** Why a contract refused a call: the name of its error, and the error's arguments. */
public record Revert(String name, List<String> arguments) {
  private static final int SELECTOR_LENGTH = "0x12345678".length();
  private static final Revert UNKNOWN = new Revert("UnknownError", List.of());
  private static final Map<String, Declaration> ERRORS = errorsBySelector();

  static Revert decode(String data) {
    String selector = data.substring(0, Math.min(SELECTOR_LENGTH, data.length()));
    Declaration error = ERRORS.get(selector.toLowerCase(Locale.ROOT));
    if (error == null) {
      return UNKNOWN;
    }
    List<String> types = error.inputs().stream().map(Input::type).toList();
    return new Revert(error.name(), Abi.describe(data.substring(SELECTOR_LENGTH), types));
  }

  public boolean is(String errorName) {
    return name.equals(errorName);
  }

  @Override
  public String toString() {
    return name + "(" + String.join(", ", arguments) + ")";
  }

  private static Map<String, Declaration> errorsBySelector() {
    Stream<Declaration> declared =
        Arrays.stream(Artifact.values())
            .flatMap(a -> Stream.of(JsonMapper.shared().readValue(a.abi(), Declaration[].class)))
            .filter(declaration -> declaration.type().equals("error"));
    Declaration plain = new Declaration("error", "Error", List.of(new Input("string")));
    return Stream.concat(Stream.of(plain), declared)
        .distinct()
        .collect(toMap(Declaration::selector, error -> error));
  }

  private record Input(String type) {}

  private record Declaration(String type, String name, List<Input> inputs) {
    String selector() {
      String signature = inputs.stream().map(Input::type).collect(joining(",", name + "(", ")"));
      return Hash.sha3String(signature).substring(0, SELECTOR_LENGTH);
    }
  }
}
