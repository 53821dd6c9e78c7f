package dev.mlv.console;

import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.MarketOrigin;
import dev.mlv.console.pages.overview.TodoList;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.PageHeader;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Viewer;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Turns the {@link Screen} that a handler returns into HTML. It sends nothing until all is
 * rendered.
 */
@Component
class ScreenRenderer implements HandlerMethodReturnValueHandler {
  private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);

  private final Permissions permissions;
  private final MarketOrigin origin;
  private final ObjectProvider<TodoList> todos;
  private final ObjectProvider<DemoControls> demo;

  ScreenRenderer(
      Permissions permissions,
      MarketOrigin origin,
      ObjectProvider<TodoList> todos,
      ObjectProvider<DemoControls> demo) {
    this.permissions = permissions;
    this.origin = origin;
    this.todos = todos;
    this.demo = demo;
  }

  @Override
  public boolean supportsReturnType(MethodParameter type) {
    return type.getParameterType() == Screen.class;
  }

  @Override
  public void handleReturnValue(
      @Nullable Object screen,
      MethodParameter type,
      ModelAndViewContainer container,
      NativeWebRequest web)
      throws IOException {
    container.setRequestHandled(true);
    HttpServletRequest request = (HttpServletRequest) web.getNativeRequest();
    Screen page = (Screen) Objects.requireNonNull(screen);
    Viewer viewer = viewer(request, page.frame());
    boolean seesOverview = page.frame() == Screen.Frame.CONSOLE && viewer.mayOpen(Links.OVERVIEW);
    DemoControls controls = seesOverview ? demo.getIfAvailable() : null;
    PageHeader header =
        new PageHeader(
            origin.synthetic(),
            seesOverview ? todos.getObject().count() : 0,
            controls == null ? null : DemoBar.of(controls));
    write(
        page,
        viewer,
        header,
        Objects.requireNonNull(web.getNativeResponse(HttpServletResponse.class)));
  }

  /** Calls no service, since a service may be what failed. */
  void writeError(Screen screen, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    write(
        screen,
        viewer(request, screen.frame()),
        new PageHeader(origin.synthetic(), 0, null),
        response);
  }

  private void write(Screen screen, Viewer viewer, PageHeader header, HttpServletResponse response)
      throws IOException {
    StringOutput html = new StringOutput();
    templates.render(
        "console/screen.jte",
        Map.<String, Object>of("screen", screen, "viewer", viewer, "header", header),
        html);
    response.setContentType("text/html;charset=UTF-8");
    response.getOutputStream().write(html.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The public page gets no CSRF token, since asking for one starts a session. */
  private Viewer viewer(HttpServletRequest request, Screen.Frame frame) {
    Caller caller =
        request.getAttribute(Caller.ATTRIBUTE) instanceof Caller signedIn ? signedIn : null;
    Role role = caller == null ? null : caller.role();
    String token =
        frame != Screen.Frame.PUBLIC
                && request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken csrf
            ? csrf.getToken()
            : null;
    Map<String, String> query = new LinkedHashMap<>();
    request.getParameterMap().forEach((name, values) -> query.put(name, values[0]));
    return new Viewer(
        caller,
        token,
        request.getRequestURI(),
        query,
        (method, link) -> permissions.allows(role, method, link));
  }
}
