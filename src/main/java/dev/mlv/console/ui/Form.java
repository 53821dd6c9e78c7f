package dev.mlv.console.ui;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that an operator can do. Its button opens a dialog if it has anything to say or ask,
 * and is not drawn for a role that the handler of its path would refuse.
 */
public final class Form implements Block {
  private final String label;
  private final String path;
  private final List<Field> fields = new ArrayList<>();
  private final List<Field> rareFields = new ArrayList<>();
  private String title;
  private String consequence = "";
  private @Nullable String question;
  private boolean dangerous;
  private boolean previewed;

  private Form(String label, String path) {
    this.label = label;
    this.title = label;
    this.path = path;
  }

  public static Form of(String label, String path) {
    return new Form(label, path);
  }

  /** Names the subject, where the label alone does not. */
  public Form titled(String text) {
    title = text;
    return this;
  }

  /** What will happen. */
  public Form saying(String text) {
    consequence = text;
    return this;
  }

  /** Asks for confirmation before sending. {@code {name}} stands for a field's value. */
  public Form asking(String text) {
    question = text;
    return this;
  }

  public Form dangerous() {
    dangerous = true;
    return this;
  }

  /**
   * Sends the form with {@code dryRun} first, and for real only after the operator has seen the
   * result.
   */
  public Form previewed() {
    previewed = true;
    return this;
  }

  public Form with(Field... more) {
    fields.addAll(List.of(more));
    return this;
  }

  /** Adds fields that stay folded away until they are wanted. */
  public Form withRare(List<Field> more) {
    rareFields.addAll(more);
    return this;
  }

  public String label() {
    return label;
  }

  public String title() {
    return title;
  }

  public String path() {
    return path;
  }

  public String consequence() {
    return consequence;
  }

  public @Nullable String question() {
    return question;
  }

  public List<Field> fields() {
    return fields;
  }

  public List<Field> rareFields() {
    return rareFields;
  }

  public boolean isDangerous() {
    return dangerous;
  }

  public boolean isPreviewed() {
    return previewed;
  }

  public boolean isImmediate() {
    return consequence.isEmpty() && fields.isEmpty();
  }
}
