package dev.mlv.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The contract in {@code api-spec}. A reply with a field that it does not list fails the test. */
public final class ApiSpec {
  private static final JsonNode DOCUMENT = load();
  private static final OpenApiInteractionValidator VALIDATOR =
      OpenApiInteractionValidator.createForInlineApiSpecification(DOCUMENT.toString())
          .withResolveCombinators(true)
          .build();

  /** One method on one path, and the roles that the spec says may call it. */
  public record Operation(String method, String path, List<String> roles) {}

  private ApiSpec() {}

  public static List<Operation> operations() {
    var operations = new ArrayList<Operation>();
    for (var path : DOCUMENT.path("paths").properties()) {
      for (var method : path.getValue().properties()) {
        if (!method.getKey().equals("parameters")) {
          var roles = new ArrayList<String>();
          method.getValue().path("x-roles").forEach(role -> roles.add(role.asText()));
          operations.add(
              new Operation(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), roles));
        }
      }
    }
    return operations;
  }

  static void check(String method, HttpResponse<String> response) {
    String path = response.uri().getRawPath();
    if (!path.startsWith("/v1/")) {
      return;
    }
    var seen = SimpleResponse.Builder.status(response.statusCode()).withBody(response.body());
    response.headers().map().forEach(seen::withHeader);
    var report = VALIDATOR.validateResponse(path, Request.Method.valueOf(method), seen.build());
    boolean noSuchRoute = response.statusCode() == 404 || response.statusCode() == 405;
    assertThat(report.getMessages())
        .filteredOn(message -> !(noSuchRoute && message.getKey().startsWith("validation.request")))
        .as(
            () ->
                "%s %s against the spec: %d %.1500s"
                    .formatted(method, path, response.statusCode(), response.body()))
        .isEmpty();
  }

  private static JsonNode load() {
    try {
      return new YAMLMapper().readTree(Path.of("api-spec/openapi.yaml").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
