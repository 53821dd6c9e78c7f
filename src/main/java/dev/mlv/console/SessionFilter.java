package dev.mlv.console;

import dev.mlv.access.Caller;
import dev.mlv.common.Refusal;
import dev.mlv.console.ui.Links;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Sends anyone who is not signed in to the sign-in page, and sets the caller for the role check.
 */
final class SessionFilter extends OncePerRequestFilter {
  private static final Set<String> OPEN_PATHS = Set.of(SignInController.SIGN_IN, Links.PASSWORD);

  private final Sessions sessions;
  private final ErrorPages errors;

  SessionFilter(Sessions sessions, ErrorPages errors) {
    this.sessions = sessions;
    this.errors = errors;
  }

  /** The public page is the same for everyone. */
  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return request.getRequestURI().equals("/");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    Optional<Caller> caller;
    try {
      caller = sessions.caller(request);
    } catch (DataAccessException | TransactionException e) {
      errors.send(request, response, e);
      return;
    }
    caller.ifPresent(signedIn -> request.setAttribute(Caller.ATTRIBUTE, signedIn));
    if (caller.isPresent() || OPEN_PATHS.contains(request.getRequestURI())) {
      chain.doFilter(request, response);
    } else if (request.getMethod().equals("GET")) {
      String query = request.getQueryString() == null ? "" : "?" + request.getQueryString();
      response.sendRedirect(
          Links.with(SignInController.SIGN_IN, "next", request.getRequestURI() + query));
    } else {
      errors.send(
          request,
          response,
          Refusal.unauthenticated(
              "Your session has ended. Sign in again in another tab, then reload this page."));
    }
  }
}
