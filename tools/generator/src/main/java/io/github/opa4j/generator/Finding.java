package io.github.opa4j.generator;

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
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file) + ":" + line + ": " + text;
  }
}
