package dev.mlv.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Helm chart, rendered. */
record HelmChart(List<JsonNode> resources) {
  static final Helm HELM = new Helm(Path.of("helm"));

  static HelmChart render(Path folder, String values) throws IOException {
    var file = Files.writeString(folder.resolve("values.yaml"), values);
    String manifests = HELM.template().withName("mlv").withValuesFile(file).call();
    return new HelmChart(
        new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(manifests).readAll());
  }

  List<String> kinds() {
    return resources.stream().map(resource -> resource.path("kind").asText()).toList();
  }

  JsonNode resource(String kind) {
    return resources.get(kinds().indexOf(kind));
  }

  JsonNode container() {
    return resource("Deployment").at("/spec/template/spec/containers/0");
  }

  Map<String, String> environment() {
    var environment = new HashMap<String, String>();
    container()
        .path("env")
        .forEach(
            variable ->
                environment.put(variable.path("name").asText(), variable.path("value").asText()));
    return environment;
  }
}
