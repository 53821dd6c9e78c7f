package dev.mlv.console.ui;

import dev.mlv.common.Coded;
import java.util.ArrayList;
import java.util.List;

/**
 * A page, as a handler builds it: a title, what can be done there, and blocks from top to bottom.
 */
public final class Screen {
  /** The layout around the page. Its code is the CSS class of the body. */
  public enum Frame implements Coded {
    CONSOLE,
    PUBLIC,
    SIGN_IN
  }

  private final String title;
  private final List<Form> forms = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private Frame frame = Frame.CONSOLE;
  private String about = "";
  private boolean live;

  public Screen(String title) {
    this.title = title;
  }

  public Screen in(Frame value) {
    frame = value;
    return this;
  }

  public Screen about(String text) {
    about = text;
    return this;
  }

  /** Has the browser fetch the page every few seconds, and swap in the blocks that changed. */
  public Screen live() {
    live = true;
    return this;
  }

  public Screen offer(Form... more) {
    return offer(List.of(more));
  }

  public Screen offer(List<Form> more) {
    forms.addAll(more);
    return this;
  }

  public Screen add(Block block) {
    blocks.add(block);
    return this;
  }

  /** Adds two blocks that stand side by side where there is room. */
  public Screen add(Block left, Block right) {
    return add(new Block.Pair(left, right));
  }

  public String title() {
    return title;
  }

  public Frame frame() {
    return frame;
  }

  public String introduction() {
    return about;
  }

  public boolean isLive() {
    return live;
  }

  public List<Form> forms() {
    return forms;
  }

  public List<Block> blocks() {
    return blocks;
  }
}
