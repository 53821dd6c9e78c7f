package dev.mlv.console;

import dev.mlv.common.Refusal;
import dev.mlv.console.ui.Links;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.session.FlushMode;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.web.http.CookieSerializer;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The session's cookie, CSRF tokens and the content security policy of every page. */
@Configuration(proxyBeanMethods = false)
class ConsoleConfiguration implements WebMvcConfigurer {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
          + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private final ScreenRenderer renderer;

  ConsoleConfiguration(ScreenRenderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
    handlers.add(renderer);
  }

  @Override
  public void addViewControllers(ViewControllerRegistry registry) {
    registry.addRedirectViewController("/console/", Links.OVERVIEW);
  }

  /** The demo serves plain HTTP on loopback, where not every browser keeps a secure cookie. */
  @Bean
  CookieSerializer sessionCookie(ConsoleProperties properties, Optional<DemoControls> demo) {
    DefaultCookieSerializer cookie = new DefaultCookieSerializer();
    cookie.setCookieName("mlv-session");
    cookie.setCookiePath(Links.OVERVIEW);
    cookie.setUseHttpOnlyCookie(true);
    cookie.setSameSite("Lax");
    cookie.setUseSecureCookie(properties.secureCookie() && demo.isEmpty());
    return cookie;
  }

  /** Sessions are stored before the reply starts, so that a database outage gets an error page. */
  @Bean
  SessionRepositoryCustomizer<JdbcIndexedSessionRepository> sessionStore() {
    return store -> store.setFlushMode(FlushMode.IMMEDIATE);
  }

  @Bean
  @Order(0)
  SecurityFilterChain consoleSecurity(HttpSecurity http, Sessions sessions, ErrorPages errors) {
    Refusal stale =
        Refusal.forbidden(
            "stale-page",
            "This page is out of date: reload it. If that does not help, the browser "
                + "is not keeping the session's cookie, which needs HTTPS.");
    return http.securityMatcher("/", "/console/**")
        .addFilterBefore(new SessionFilter(sessions, errors), CsrfFilter.class)
        .csrf(csrf -> csrf.csrfTokenRequestHandler(new HeaderToken()))
        .exceptionHandling(
            handling ->
                handling.accessDeniedHandler(
                    (request, response, e) -> errors.send(request, response, stale)))
        .logout(AbstractHttpConfigurer::disable)
        .anonymous(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                    .referrerPolicy(policy -> policy.policy(ReferrerPolicy.SAME_ORIGIN)))
        .build();
  }

  /**
   * Reads the token only from its header. Reading the body would store an unauthenticated upload.
   */
  private static final class HeaderToken implements CsrfTokenRequestHandler {
    private final CsrfTokenRequestHandler masked = new XorCsrfTokenRequestAttributeHandler();

    @Override
    public void handle(
        HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
      masked.handle(request, response, token);
    }

    @Override
    public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
      return request.getHeader(token.getHeaderName()) == null
          ? null
          : masked.resolveCsrfTokenValue(request, token);
    }
  }
}
