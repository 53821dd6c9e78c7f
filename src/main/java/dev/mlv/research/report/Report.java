package dev.mlv.research.report;

import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.html.HtmlContent;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.webjars.WebJarVersionLocator;

/**
 * One HTML page that carries its own script and styles, so that it can be mailed or archived.
 *
 * @param summary what was run, in a sentence or two
 * @param warnings what a reader must know before believing the figures
 */
public record Report(String title, String summary, List<String> warnings, List<Section> sections) {
  public Report {
    warnings = List.copyOf(warnings);
    sections = List.copyOf(sections);
  }

  /** Refuses a path that {@link #write} cannot use. Call it before a long run, not after. */
  public static void requireWritable(Path file) {
    // Requiring .html keeps a mistyped command from overwriting a file of prices.
    if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
      throw Refusal.invalid("--report", "must name an .html file, not " + file + ".");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw Refusal.invalid("--report", "is in a folder that does not exist: " + folder + ".");
    }
    if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
      throw Refusal.invalid("--report", "cannot be written: " + file + ".");
    }
  }

  public Report with(Section last) {
    return new Report(
        title, summary, warnings, Stream.concat(sections.stream(), Stream.of(last)).toList());
  }

  public void write(Path file) {
    try {
      Files.writeString(file, toHtml());
    } catch (IOException e) {
      throw new Failure("The report could not be written to " + file + ": " + e.getMessage(), e);
    }
  }

  String toHtml() {
    StringOutput html = new StringOutput();
    TemplateEngine.createPrecompiled(ContentType.Html).render("research/report.jte", this, html);
    return html.toString();
  }

  /** The page's styles and scripts, as whole elements. */
  public static HtmlContent assets() {
    String uplot =
        "META-INF/resources/webjars/" + new WebJarVersionLocator().path("uplot", "dist") + "/";
    String elements =
        "<style>%s%s</style><script>%s</script><script type=\"module\">%s</script>"
            .formatted(
                resource(uplot + "uPlot.min.css"),
                resource("research/report.css"),
                resource(uplot + "uPlot.iife.min.js"),
                resource("research/report.js"));
    return output -> output.writeContent(elements);
  }

  private static String resource(String name) {
    try {
      return IOUtils.resourceToString(name, StandardCharsets.UTF_8, Report.class.getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
