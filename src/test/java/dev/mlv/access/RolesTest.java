package dev.mlv.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.testing.Api;
import dev.mlv.testing.ApiSpec;
import dev.mlv.testing.TestService;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Holds the routes that the service has, and who may call them, to the API spec. */
class RolesTest {
  @RegisterExtension static final TestService service = new TestService();

  /** The demo's routes are called with each role in {@code DemoIT}. */
  private static List<ApiSpec.Operation> served() {
    return ApiSpec.operations().stream()
        .filter(operation -> !operation.path().startsWith("/v1/demo/"))
        .toList();
  }

  @Test
  void theSpecListsExactlyTheRoutesThatAreServed() {
    var routes = new TreeSet<String>();
    for (var mapping :
        service
            .context()
            .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
            .getHandlerMethods()
            .keySet()) {
      for (String path : mapping.getPatternValues()) {
        if (path.startsWith("/v1/")) {
          mapping
              .getMethodsCondition()
              .getMethods()
              .forEach(method -> routes.add(method + " " + path));
        }
      }
    }

    assertThat(served().stream().map(operation -> operation.method() + " " + operation.path()))
        .containsExactlyInAnyOrderElementsOf(routes);
  }

  @Test
  void everyRouteAnswersEveryRoleAsTheSpecSays() throws Exception {
    var wrong = new ArrayList<String>();
    for (var operation : served()) {
      boolean open = operation.roles().contains("anyone");
      int anonymous = status(service.anyone(), operation);
      if (open ? !admitted(anonymous) : anonymous != 401) {
        wrong.add(operation + " gave " + anonymous + " with no key");
      }
      for (Role role : Role.values()) {
        int status = status(service.user(role.code(), role), operation);
        if ((open || operation.roles().contains(role.code())) ? !admitted(status) : status != 403) {
          wrong.add(operation + " gave " + status + " to " + role.code());
        }
      }
    }

    assertThat(served()).hasSizeGreaterThan(50);
    assertThat(wrong).isEmpty();
  }

  @Test
  void thereAreNoDemoRoutes() {
    service.admin().post("/v1/demo/advance", Map.of("days", 1)).refused(404, "not-found");
  }

  @Test
  void theSpecIsServedWithAPageThatShowsIt() throws IOException {
    assertThat(service.anyone().get("/api/openapi.yaml").ok().body())
        .isEqualTo(Files.readString(Path.of("api-spec/openapi.yaml")));
    assertThat(service.anyone().get("/docs").ok().body()).contains("swagger-ui-bundle.js");
    service.anyone().get("/webjars/swagger-ui/swagger-ui-bundle.js").ok();
  }

  private static boolean admitted(int status) {
    return status != 401 && status != 403 && status != 500;
  }

  /** Reads no further than the status, since an event stream never ends. */
  private static int status(Api user, ApiSpec.Operation operation) throws Exception {
    String path = operation.path().replaceAll("\\{\\w+}", "1");
    if (!path.endsWith("/stream")) {
      Object body = operation.method().equals("GET") ? null : "{}";
      return user.send(
              operation.method(), path, body, "Idempotency-Key", UUID.randomUUID().toString())
          .status();
    }
    var request = HttpRequest.newBuilder(URI.create(service.url() + path));
    if (user.key() != null) {
      request.header("Authorization", "Bearer " + user.key());
    }
    var reply =
        HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    reply.body().close();
    return reply.statusCode();
  }
}
