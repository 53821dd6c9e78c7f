package dev.mlv.http;

import java.math.BigDecimal;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

@Configuration(proxyBeanMethods = false)
class HttpConfiguration implements WebMvcConfigurer {
  private final QueryParameters queries = new QueryParameters();

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(queries).excludePathPatterns("/error");
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(queries);
  }

  @Override
  public void addViewControllers(ViewControllerRegistry registry) {
    registry.addViewController("/docs").setViewName("forward:/api/index.html");
  }

  /** Amounts travel as strings, because most JSON readers would round a number to a double. */
  @Bean
  JacksonModule decimalsAsStrings() {
    return new SimpleModule()
        .addSerializer(
            BigDecimal.class,
            new ValueSerializer<BigDecimal>() {
              @Override
              public void serialize(BigDecimal value, JsonGenerator out, SerializationContext c) {
                out.writeString(value.toPlainString());
              }
            });
  }

  /**
   * Adds only the security headers. A browser never sends a bearer key by itself, so the API needs
   * neither sessions nor CSRF tokens. {@code access} checks the key.
   */
  @Bean
  SecurityFilterChain apiSecurity(HttpSecurity http) {
    return http.csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .anonymous(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .sessionManagement(s -> s.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .headers(
            h ->
                h.contentSecurityPolicy(
                    c ->
                        c.policyDirectives(
                            "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'")))
        .build();
  }
}
