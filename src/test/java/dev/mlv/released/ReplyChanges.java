package dev.mlv.released;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Compares a reply with a release's. A new field is no change. */
final class ReplyChanges {
  private ReplyChanges() {}

  /** Each value that differs, as its JSON pointer, what it was and what it is. */
  static List<String> between(JsonNode then, JsonNode now) {
    return at("", then, now).toList();
  }

  private static Stream<String> at(String pointer, JsonNode then, JsonNode now) {
    if (then.path(0).has("standard")) {
      return at(pointer, settingValues(then), settingValues(now));
    }
    if (then.isObject() && now.isObject()) {
      // These are keyed by asset, so a new key is a new holding.
      boolean amounts = pointer.equals("/balances") || pointer.equals("/held");
      return Stream.concat(
              then.propertyNames().stream(),
              amounts ? now.propertyNames().stream() : Stream.empty())
          .distinct()
          .flatMap(name -> at(pointer + "/" + name, then.path(name), now.path(name)));
    }
    if (then.isArray() && now.isArray()) {
      return IntStream.range(0, Math.max(then.size(), now.size()))
          .boxed()
          .flatMap(i -> at(pointer + "/" + i, then.path(i), now.path(i)));
    }
    return then.equals(now)
        ? Stream.empty()
        : Stream.of(pointer + ": " + show(then) + " -> " + show(now));
  }

  /** A release may add settings and reword their descriptions. */
  private static ObjectNode settingValues(JsonNode settings) {
    ObjectNode values = JsonNodeFactory.instance.objectNode();
    settings.forEach(setting -> values.set(setting.path("name").asString(), setting.path("value")));
    return values;
  }

  private static String show(JsonNode value) {
    if (value.isMissingNode()) {
      return "absent";
    }
    return value.isString() ? value.asString() : value.toString();
  }
}
