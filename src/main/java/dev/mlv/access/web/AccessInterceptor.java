package dev.mlv.access.web;

import dev.mlv.access.Account;
import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.ApiKeys;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Refusal;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Authenticates the caller and checks its rate limit and role, before the body is read. */
@Component
class AccessInterceptor implements HandlerInterceptor, WebMvcConfigurer {
  private static final String BEARER = "Bearer ";

  private final ApiKeys keys;
  private final RateLimits rateLimits;

  AccessInterceptor(ApiKeys keys, RateLimits rateLimits) {
    this.keys = keys;
    this.rateLimits = rateLimits;
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this).excludePathPatterns("/error");
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (!(handler instanceof HandlerMethod method)
        || request.getDispatcherType() != DispatcherType.REQUEST) {
      return true;
    }
    if (method.hasMethodAnnotation(Anyone.class)) {
      rateLimits.take(request.getRemoteAddr());
      return true;
    }
    Caller caller =
        request.getAttribute(Caller.ATTRIBUTE) instanceof Caller signedIn
            ? signedIn
            : keyHolder(request);
    rateLimits.take(caller.accountId());
    Allowed allowed = method.getMethodAnnotation(Allowed.class);
    if (allowed == null || !Arrays.asList(allowed.value()).contains(caller.role())) {
      throw Refusal.forbidden(
          "forbidden", "The " + caller.role().code() + " role may not do this.");
    }
    request.setAttribute(Caller.ATTRIBUTE, caller);
    return true;
  }

  private Caller keyHolder(HttpServletRequest request) {
    String header = request.getHeader(HttpHeaders.AUTHORIZATION);
    if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      throw Refusal.unauthenticated("Send your key as 'Authorization: Bearer KEY'.");
    }
    Account account = keys.authenticate(header.substring(BEARER.length()).strip()).orElse(null);
    if (account == null) {
      rateLimits.take(request.getRemoteAddr());
      throw Refusal.unauthenticated("The key is unknown, or has been revoked.");
    }
    boolean frozenClientReading =
        account.status() == Account.Status.FROZEN
            && account.role() == Role.CLIENT
            && request.getMethod().equals("GET");
    if (account.status() != Account.Status.ACTIVE && !frozenClientReading) {
      String status = account.status().code();
      throw Refusal.forbidden("account-" + status, "The account is " + status + ".");
    }
    return account.asCaller();
  }
}
