package dev.mlv;

import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Starts the service. The commands and the tests differ only in what they set here. */
public final class Launcher {
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final List<Consumer<GenericApplicationContext>> initializers = new ArrayList<>();

  /** Sets a property, overriding the environment. */
  public Launcher set(String name, Object value) {
    settings.put(name, value.toString());
    return this;
  }

  /** Adds a bean, which replaces any default of its type. */
  public <T> Launcher bean(Class<T> type, T bean) {
    initializers.add(context -> context.registerBean(type, () -> bean, b -> b.setPrimary(true)));
    return this;
  }

  /** Has the settings checked, by something that throws a {@link Refusal}, before anything runs. */
  public Launcher requiring(Consumer<Environment> check) {
    initializers.add(context -> check.accept(context.getEnvironment()));
    return this;
  }

  /** For a command that does one thing to the database and ends: no port and no jobs. */
  public Launcher offline() {
    return set("server.port", -1).set("management.server.port", -1).withoutJobs();
  }

  public Launcher withoutJobs() {
    return set("db-scheduler.enabled", false);
  }

  /** The caller closes the context, so that it can stop the database afterwards. */
  public ConfigurableApplicationContext start() {
    StandardEnvironment environment = new StandardEnvironment();
    environment.getPropertySources().addFirst(new MapPropertySource("launcher", settings));
    SpringApplication application = new SpringApplication(MlvApplication.class);
    application.setEnvironment(environment);
    application.setRegisterShutdownHook(false);
    application.setLogStartupInfo(false);
    application.addInitializers(
        (GenericApplicationContext context) -> initializers.forEach(step -> step.accept(context)));
    try {
      return application.run();
    } catch (RuntimeException e) {
      throw explained(e);
    }
  }

  /** A taken port or a malformed setting is the user's to mend, and needs no stack trace. */
  private static RuntimeException explained(RuntimeException e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof PortInUseException taken) {
        return new Failure("Port " + taken.getPort() + " is in use: choose another.");
      }
      if (cause instanceof BindException wrong
          && !(NestedExceptionUtils.getMostSpecificCause(e) instanceof Refusal)) {
        return Refusal.invalid(
            variable(wrong.getName().toString()), "is not of the form that this setting takes.");
      }
    }
    return e;
  }

  /** The environment variable that sets a property. */
  public static String variable(String property) {
    return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
  }
}
