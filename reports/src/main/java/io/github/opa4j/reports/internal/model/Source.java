package io.github.opa4j.reports.internal.model;

import org.jspecify.annotations.Nullable;

/** A line of a feature or Java file, with its text if that was at hand. */
public record Source(String file, int line, @Nullable String code) {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
