package dev.mlv.console.ui;

import dev.mlv.access.Caller;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.RequestMethod;

/** Who is looking at a page, and under which address. */
public record Viewer(
    @Nullable Caller caller,
    @Nullable String csrfToken,
    String path,
    Map<String, String> query,
    BiPredicate<RequestMethod, String> permission) {

  public boolean mayOpen(String link) {
    return permission.test(RequestMethod.GET, link);
  }

  public boolean maySend(Form form) {
    return permission.test(RequestMethod.POST, form.path());
  }

  public List<Form> allowed(List<Form> forms) {
    return forms.stream().filter(this::maySend).toList();
  }

  /** Empty if the query does not have it. */
  public String parameter(String name) {
    return query.getOrDefault(name, "");
  }

  /** This address with some parameters changed. An empty value takes one away. */
  String link(Map<String, String> changes) {
    Map<String, String> merged = new TreeMap<>(query);
    merged.putAll(changes);
    String link = path;
    for (Map.Entry<String, String> parameter : merged.entrySet()) {
      link = Links.with(link, parameter.getKey(), parameter.getValue());
    }
    return link;
  }
}
