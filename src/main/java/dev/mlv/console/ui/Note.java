package dev.mlv.console.ui;

import org.jspecify.annotations.Nullable;

/** A sentence or two, perhaps ending in a link. */
public record Note(Tone tone, String text, @Nullable Cell link) implements Block {
  public static Note plain(String text) {
    return new Note(Tone.PLAIN, text, null);
  }

  public static Note warning(String text) {
    return new Note(Tone.WARNING, text, null);
  }

  public Note leadingTo(String label, String path) {
    return new Note(tone, text, Cell.text(label).linkedTo(path));
  }
}
