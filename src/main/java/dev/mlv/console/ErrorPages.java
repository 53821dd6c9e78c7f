package dev.mlv.console;

import dev.mlv.access.Caller;
import dev.mlv.common.Failure;
import dev.mlv.common.NotReady;
import dev.mlv.common.Refusal;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.database.DatabaseErrors;
import dev.mlv.http.ProblemDetails;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import tools.jackson.databind.json.JsonMapper;

/** Answers a failed GET with an error page, and a refused form with the API's problem reply. */
@Component
class ErrorPages implements HandlerExceptionResolver, Ordered {
  private static final Logger LOG = LoggerFactory.getLogger(ErrorPages.class);

  private final ScreenRenderer renderer;
  private final Permissions permissions;
  private final JsonMapper json;

  ErrorPages(ScreenRenderer renderer, Permissions permissions, JsonMapper json) {
    this.renderer = renderer;
    this.permissions = permissions;
    this.json = json;
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception e) {
    String path = request.getRequestURI();
    if (!request.getMethod().equals("GET")
        || !(path.equals("/") || path.startsWith(Links.OVERVIEW))
        || response.isCommitted()) {
      return null;
    }
    try {
      if (path.equals(Links.OVERVIEW)
          && request.getAttribute(Caller.ATTRIBUTE) instanceof Caller caller
          && !permissions.home(caller.role()).equals(path)) {
        response.sendRedirect(permissions.home(caller.role()));
      } else {
        send(request, response, e);
      }
    } catch (IOException gone) {
      LOG.debug("The browser left before its error page was sent", gone);
    }
    return new ModelAndView();
  }

  void send(HttpServletRequest request, HttpServletResponse response, Exception e)
      throws IOException {
    ProblemDetails problem = explain(e);
    response.setStatus(problem.status());
    if (!request.getMethod().equals("GET")) {
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      response.getOutputStream().write(json.writeValueAsBytes(problem));
      return;
    }
    boolean framed = request.getAttribute(Caller.ATTRIBUTE) != null && problem.status() < 500;
    Screen screen =
        new Screen("This page cannot be shown")
            .in(framed ? Screen.Frame.CONSOLE : Screen.Frame.PUBLIC)
            .add(Note.warning(problem.detail()));
    renderer.writeError(screen, request, response);
  }

  private static ProblemDetails explain(Exception e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return ProblemDetails.of(refusal);
      }
      if (cause instanceof Failure || cause instanceof NotReady) {
        return ProblemDetails.of(503, "unavailable", String.valueOf(cause.getMessage()));
      }
      if (DatabaseErrors.isUnavailable(cause)) {
        return ProblemDetails.of(
            503, "database-unavailable", "The database is unavailable. Try again.");
      }
    }
    if (e instanceof ErrorResponse || e instanceof MethodArgumentTypeMismatchException) {
      return ProblemDetails.of(Refusal.notFound("such page"));
    }
    LOG.error("A page failed", e);
    return ProblemDetails.of(500, "internal-error", "The service failed; its log has the cause.");
  }
}
