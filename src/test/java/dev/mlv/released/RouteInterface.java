package dev.mlv.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a client can rely on in the API spec, to which other tests hold every route and reply. */
final class RouteInterface {
  private final JsonNode spec;
  private final List<String> lines = new ArrayList<>();

  private RouteInterface(JsonNode spec) {
    this.spec = spec;
  }

  static Stream<String> lines() throws IOException {
    var routes = new RouteInterface(new YAMLMapper().readTree(new File("api-spec/openapi.yaml")));
    for (var path : routes.spec.path("paths").properties()) {
      for (var method : path.getValue().properties()) {
        if (!method.getKey().equals("parameters")) {
          routes.addOperation(
              method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue());
        }
      }
    }
    return routes.lines.stream();
  }

  private void addOperation(String route, JsonNode operation) {
    operation.path("x-roles").forEach(role -> lines.add(route + " allows " + role.asText()));
    List<String> needed = new ArrayList<>();
    for (JsonNode listed : operation.path("parameters")) {
      JsonNode parameter = resolve(listed);
      String name = parameter.path("name").asText();
      addSchema(route + " takes " + name, parameter.path("schema"));
      if (parameter.path("required").asBoolean()) {
        needed.add(name);
      }
    }
    for (var body : resolve(operation.path("requestBody")).path("content").properties()) {
      JsonNode schema = resolve(body.getValue().path("schema"));
      addSchema(route + " takes " + format(body.getKey()), schema);
      schema.path("required").forEach(field -> needed.add(field.asText()));
    }
    // One line for all that is required, since one more breaks a client.
    lines.add(route + " needs " + needed.stream().sorted().toList());

    for (var reply : operation.path("responses").properties()) {
      if (reply.getKey().startsWith("2")) {
        String start = route + " " + reply.getKey();
        lines.add(start);
        for (var body : resolve(reply.getValue()).path("content").properties()) {
          addSchema(start + " " + format(body.getKey()), body.getValue().path("schema"));
        }
      }
    }
  }

  private void addSchema(String place, JsonNode listed) {
    JsonNode schema = resolve(listed);
    schema.path("allOf").forEach(part -> addSchema(place, part));
    schema.path("enum").forEach(value -> lines.add(place + " = " + value.asText()));
    schema
        .path("properties")
        .properties()
        .forEach(field -> addSchema(place + "." + field.getKey(), field.getValue()));
    if (schema.has("items")) {
      addSchema(place + "[]", schema.path("items"));
    } else if (schema.path("additionalProperties").isObject()) {
      addSchema(place + ".*", schema.path("additionalProperties"));
    } else if (schema.has("type") && !schema.has("properties") && !schema.has("enum")) {
      lines.add(place + ": " + schema.path("type").toString().replace("\"", ""));
    }
  }

  private static String format(String mediaType) {
    return mediaType.replaceFirst(".*/", "");
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? resolve(spec.at(node.path("$ref").asText().substring(1))) : node;
  }
}
