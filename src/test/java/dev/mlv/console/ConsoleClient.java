package dev.mlv.console;

import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestService;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;

/** Uses the console over plain HTTP, as its script does: with the cookie and the page's token. */
public final class ConsoleClient {
  static final String PASSWORD = "correct horse battery";

  private static final Pattern TOKEN = Pattern.compile("name=\"csrf-token\" content=\"([^\"]+)\"");
  private static final Pattern FORM = Pattern.compile("method=\"post\" action=\"([^\"]+)\"");
  private static final Pattern LINK = Pattern.compile("<a [^>]*href=\"(/console[^\"]*)\"");

  private Api api;
  private String cookie = "";
  private String token = "";

  ConsoleClient(String url) {
    this.api = new Api(() -> url, null, null);
  }

  /** Chooses the usual password with the user's key, which also signs in. */
  public static ConsoleClient signedIn(TestService service, Api user) {
    var visitor = new ConsoleClient(service.url());
    visitor.get("/console/password").ok();
    visitor.post("/console/password", "key", user.key(), "password", PASSWORD).ok();
    visitor.get("/console/account").ok();
    return visitor;
  }

  Reply signIn(String name, String password, String... more) {
    get("/console/sign-in").ok();
    return post(
        "/console/sign-in",
        Stream.concat(Stream.of("name", name, "password", password), Stream.of(more))
            .toArray(String[]::new));
  }

  /** Takes the same cookie to another replica. */
  ConsoleClient moveTo(String otherUrl) {
    api = new Api(() -> otherUrl, null, null);
    return this;
  }

  String cookie() {
    return cookie;
  }

  void useToken(String other) {
    token = other;
  }

  Reply get(String path) {
    var reply = keepCookie(api.sendUnchecked("GET", path, null, "Cookie", cookie));
    TOKEN.matcher(reply.body()).results().forEach(found -> token = found.group(1));
    return reply;
  }

  /** The fields are names and values in turn. */
  public Reply post(String path, String... fields) {
    return postOnce(UUID.randomUUID().toString(), path, fields);
  }

  Reply postOnce(String idempotencyKey, String path, String... fields) {
    String form =
        IntStream.range(0, fields.length / 2)
            .mapToObj(
                i ->
                    fields[2 * i]
                        + "="
                        + URLEncoder.encode(fields[2 * i + 1], StandardCharsets.UTF_8))
            .collect(Collectors.joining("&"));
    return submit(idempotencyKey, path, "application/x-www-form-urlencoded", form);
  }

  Reply upload(String path, String part, String file) {
    return submit(
        UUID.randomUUID().toString(), path, Api.MULTIPART, Api.multipart(Map.of(part, file)));
  }

  /** Where the forms on a page post to, of those whose address ends so. */
  public List<String> forms(String page, String ending) {
    return FORM.matcher(get(page).expect(200).body())
        .results()
        .map(found -> found.group(1))
        .filter(path -> path.endsWith(ending))
        .toList();
  }

  /** Approves the newest request, and returns what it was said to do. */
  String approve() {
    return post(forms("/console/approvals", "/approve").get(0)).ok().text("/message");
  }

  /** What a page says, without its markup. */
  public String read(String page) {
    return text(get(page));
  }

  static String text(Reply page) {
    return HtmlUtils.htmlUnescape(page.expect(200).body().replaceAll("(\\s|<[^>]*>)++", " "));
  }

  /**
   * Follows links from a page, to one page of each kind with one parameter at most, and returns
   * them by address.
   */
  Map<String, Reply> crawl(String start) {
    var pages = new LinkedHashMap<String, Reply>();
    var kinds = new HashSet<>(Set.of(kind(start)));
    var waiting = new ArrayList<>(List.of(start));
    while (!waiting.isEmpty()) {
      String path = waiting.remove(0);
      var page = get(path);
      pages.put(path, page);
      LINK.matcher(page.body())
          .results()
          .map(found -> HtmlUtils.htmlUnescape(found.group(1)))
          .filter(link -> !link.contains("&") && kinds.add(kind(link)))
          .forEach(waiting::add);
    }
    return pages;
  }

  private static String kind(String link) {
    return link.replaceAll("=[^&]*", "").replaceAll("_[0-9a-f]{8,}|[0-9-]{10}", "");
  }

  private Reply submit(String idempotencyKey, String path, String type, Object body) {
    return keepCookie(
        api.sendUnchecked(
            "POST",
            path,
            body,
            "Cookie",
            cookie,
            "Content-Type",
            type,
            "X-CSRF-TOKEN",
            token,
            "Idempotency-Key",
            idempotencyKey));
  }

  private Reply keepCookie(Reply reply) {
    reply
        .response()
        .headers()
        .allValues("Set-Cookie")
        .forEach(set -> cookie = set.replaceFirst(";.*", ""));
    return reply;
  }
}
