package io.github.opa4j.generator;

import io.github.opa4j.support.text.PathText;
import java.nio.file.Path;
import java.util.Comparator;

/** A remark on a line of a view or fragment. */
public record Finding(Path file, int line, String text) {
  static final Comparator<Finding> ORDER = Comparator.comparing(Finding::file)
      .thenComparingInt(Finding::line)
      .thenComparing(Finding::text);

  /** Returns the form that terminals and IDEs turn into a link. */
  @Override
  public String toString() {
    return PathText.shown(file) + ":" + line + ": " + text;
  }
}
