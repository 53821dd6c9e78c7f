package dev.mlv.cli;

import dev.mlv.Launcher;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;

@Command(
    name = "serve",
    description =
        "Runs the service on the database, chain, provider and broker in its settings. docs/settings.md lists them.")
final class ServeCommand implements Callable<Integer> {
  private static final Logger LOG = LoggerFactory.getLogger(ServeCommand.class);

  @Override
  public Integer call() throws InterruptedException {
    ConfigurableApplicationContext service =
        new Launcher()
            .set("logging.config", "classpath:logback-json.xml")
            .requiring(EnvironmentCheck::requireAll)
            .start();
    ShutdownHook shutdown = new ShutdownHook(service::close);
    LOG.info(
        "MLV Operator is serving on port {}.",
        service.getEnvironment().getProperty("local.server.port"));
    shutdown.await();
    return 0;
  }
}
