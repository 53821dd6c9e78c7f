package dev.mlv.research;

import dev.mlv.research.report.Report;
import dev.mlv.research.report.Table;
import java.util.List;

/** A result that can be read on a terminal, by a program, or as a page. */
public interface Presentable {
  /** What was run, in a sentence or two. */
  String summary();

  List<Table> tables();

  /** The figures in full precision, to be written as JSON. */
  Record json();

  Report report(List<String> warnings);
}
