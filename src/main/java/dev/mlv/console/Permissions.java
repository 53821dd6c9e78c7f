package dev.mlv.console;

import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.Role;
import dev.mlv.console.ui.Links;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;

/** Reads from the handlers what a role may do, so that no page offers what would be refused. */
@Component
class Permissions {
  private record Route(Set<RequestMethod> methods, PathPattern pattern, HandlerMethod handler) {
    boolean admits(@Nullable Role role) {
      Allowed allowed = handler.getMethodAnnotation(Allowed.class);
      return allowed == null
          ? handler.hasMethodAnnotation(Anyone.class)
          : Arrays.asList(allowed.value()).contains(role);
    }
  }

  private final SingletonSupplier<List<Route>> routes;

  Permissions(
      @Qualifier("requestMappingHandlerMapping")
          ObjectProvider<RequestMappingHandlerMapping> handlers) {
    this.routes =
        SingletonSupplier.of(
            () ->
                handlers.getObject().getHandlerMethods().entrySet().stream()
                    .flatMap(entry -> routes(entry.getKey(), entry.getValue()))
                    .filter(
                        route ->
                            route
                                .handler()
                                .getBeanType()
                                .getName()
                                .startsWith(getClass().getPackageName()))
                    .sorted(
                        Comparator.comparing(Route::pattern, PathPattern.SPECIFICITY_COMPARATOR))
                    .toList());
  }

  /** The role is null for someone who is not signed in. */
  boolean allows(@Nullable Role role, RequestMethod method, String link) {
    PathContainer path = PathContainer.parsePath(link.replaceFirst("[?#].*", ""));
    return routes.obtain().stream()
        .filter(route -> route.methods().contains(method) && route.pattern().matches(path))
        .findFirst()
        .filter(route -> route.admits(role))
        .isPresent();
  }

  /** The page on which the role starts. */
  String home(Role role) {
    return allows(role, RequestMethod.GET, Links.OVERVIEW) ? Links.OVERVIEW : Links.DEPOSITS;
  }

  private static Stream<Route> routes(RequestMappingInfo mapping, HandlerMethod handler) {
    return Objects.requireNonNull(mapping.getPathPatternsCondition()).getPatterns().stream()
        .map(pattern -> new Route(mapping.getMethodsCondition().getMethods(), pattern, handler));
  }
}
