package dev.mlv.http;

import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;

/** Keeps NUL bytes, which Postgres cannot take, out of queries, and reads a {@link PageRequest}. */
final class QueryParameters implements HandlerInterceptor, HandlerMethodArgumentResolver {
  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    String query = request.getQueryString();
    if (query != null && query.contains("%00")) {
      String before = query.substring(0, query.indexOf("%00"));
      String name = before.substring(before.lastIndexOf('&') + 1).replaceFirst("=.*", "");
      throw Refusal.invalid(name, "must not contain control characters.");
    }
    return true;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return parameter.getParameterType() == PageRequest.class;
  }

  @Override
  public PageRequest resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders) {
    String cursor = request.getParameter("cursor");
    String limit = request.getParameter("limit");
    if (limit != null && !limit.matches("[0-9]{1,9}")) {
      throw Refusal.invalid("limit", "must be a whole number.");
    }
    return new PageRequest(
        cursor == null || cursor.isEmpty() ? null : cursor,
        limit == null ? PageRequest.LIMIT_DEFAULT : Integer.parseInt(limit));
  }
}
