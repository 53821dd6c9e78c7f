package dev.mlv.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A real browser, which notes every script error and breach of the content security policy. */
public final class Chromium implements AutoCloseable {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");

  private final List<String> errors = new ArrayList<>();
  private final Playwright playwright;
  private final Browser browser;

  /** Skips the test if there is none at {@code CHROMIUM_PATH} or on the PATH, except in CI. */
  public Chromium() {
    Path executable =
        Installed.required(find(), "No Chromium: put one on the PATH, or set CHROMIUM_PATH");
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable));
  }

  /** A window with cookies of its own. */
  public Page open() {
    Page page = browser.newPage();
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          // The browser logs each refused form, which is an answer and no fault of the script's.
          boolean refusal = message.text().matches(".*status of (400|409|422).*");
          if (message.type().equals("error") && !refusal) {
            errors.add(message.text() + " at " + message.location());
          }
        });
    return page;
  }

  /** The errors since the last call. */
  public List<String> takeErrors() {
    var taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  @Override
  public void close() {
    playwright.close();
  }

  private static Optional<Path> find() {
    String chosen = System.getenv("CHROMIUM_PATH");
    if (chosen != null) {
      return Optional.of(Path.of(chosen));
    }
    return Installed.onPath(NAMES);
  }
}
