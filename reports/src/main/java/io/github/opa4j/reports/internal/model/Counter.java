package io.github.opa4j.reports.internal.model;

import java.util.Comparator;

/**
 * How often one place in a source file has run.
 *
 * @param line from 1
 * @param name a function's name, or the number of a branch's arm
 */
public record Counter(Kind kind, int line, int column, String name, long hits) {
  /** What is counted, with the word under which it is summed up. */
  public enum Kind {
    STATEMENT("lines"),
    FUNCTION("functions"),
    BRANCH("branches");

    public final String plural;

    Kind(String plural) {
      this.plural = plural;
    }
  }

  public static final Comparator<Counter> BY_PLACE = Comparator.comparingInt(Counter::line)
      .thenComparingInt(Counter::column)
      .thenComparing(Counter::kind)
      // A minifier renames functions, and arms go past nine.
      .thenComparingInt(each -> each.kind == Kind.BRANCH ? Integer.parseInt(each.name) : 0);

  public Counter withHits(long others) {
    return new Counter(kind, line, column, name, others);
  }
}
