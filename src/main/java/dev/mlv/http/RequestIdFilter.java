package dev.mlv.http;

import dev.mlv.common.Fields;
import dev.mlv.common.Tokens;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Gives each request an id, in its reply and in what it logs. A well-formed one from the caller is
 * kept.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class RequestIdFilter extends OncePerRequestFilter {
  // Not named after the class, whose parent writes debug lines of its own.
  private static final Logger LOG = LoggerFactory.getLogger("dev.mlv.http.requests");
  private static final String HEADER = "X-Request-Id";
  private static final String LOG_FIELD = "requestId";
  private static final Pattern WELL_FORMED = Pattern.compile("[A-Za-z0-9_.-]{1,64}");
  private static final int PATH_LENGTH_MAX = 200;

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String given = request.getHeader(HEADER);
    String id = given != null && WELL_FORMED.matcher(given).matches() ? given : Tokens.id("req");
    response.setHeader(HEADER, id);
    MDC.put(LOG_FIELD, id);
    try {
      chain.doFilter(request, response);
      // Successful reads are not logged. Nor are queries, headers or bodies: they may hold secrets.
      if (LOG.isDebugEnabled()
          && (response.getStatus() >= 400 || !request.getMethod().equals("GET"))) {
        LOG.debug(
            "{} {} {}",
            request.getMethod(),
            Fields.oneLine(request.getRequestURI(), PATH_LENGTH_MAX),
            response.getStatus());
      }
    } finally {
      MDC.remove(LOG_FIELD);
    }
  }
}
