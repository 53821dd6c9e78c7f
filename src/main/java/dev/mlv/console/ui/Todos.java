package dev.mlv.console.ui;

import java.util.List;

/** What needs an operator, the most severe first. An empty list says that all is well. */
public record Todos(List<Todo> items) implements Block {
  /** One task: the page that tells more, and what can be done on the spot. */
  public record Todo(Tone tone, String title, String detail, String link, List<Form> forms) {}
}
