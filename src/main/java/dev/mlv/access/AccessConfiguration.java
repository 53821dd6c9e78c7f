package dev.mlv.access;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives handlers their {@link Caller} and {@link IdempotentCall}, and schedules expiry. */
@Configuration(proxyBeanMethods = false)
class AccessConfiguration implements WebMvcConfigurer, HandlerMethodArgumentResolver {

  private final IdempotentCalls calls;

  AccessConfiguration(IdempotentCalls calls) {

    this.calls = calls;
  }

  @Bean
  RecurringTask<Void> accessExpiry(Approvals approvals) {
    return Tasks.recurring("access-expiry", FixedDelay.ofHours(1))
        .execute(
            (task, context) -> {
              approvals.expireOverdue();
              calls.deleteExpired();
            });
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(this);
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return parameter.getParameterType() == Caller.class
        || parameter.getParameterType() == IdempotentCall.class;
  }

  @Override
  public Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest webRequest,
      @Nullable WebDataBinderFactory binders) {
    HttpServletRequest request = (HttpServletRequest) webRequest.getNativeRequest();
    Caller caller = (Caller) Objects.requireNonNull(request.getAttribute(Caller.ATTRIBUTE));
    return parameter.getParameterType() == Caller.class
        ? caller
        : new IdempotentCall(calls, caller, request);
  }
}
