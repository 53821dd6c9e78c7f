package dev.mlv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Starts the service. The commands and the tests differ only in what they set here. */
public final class Launcher {
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final List<Consumer<GenericApplicationContext>> beans = new ArrayList<>();

  /** Sets a property, overriding the environment. */
  public Launcher set(String name, Object value) {
    settings.put(name, value.toString());
    return this;
  }

  /** Adds a bean, which replaces any default of its type. */
  public <T> Launcher bean(Class<T> type, T bean) {
    beans.add(context -> context.registerBean(type, () -> bean, b -> b.setPrimary(true)));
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
        (GenericApplicationContext context) -> beans.forEach(bean -> bean.accept(context)));
    return application.run();
  }
}
