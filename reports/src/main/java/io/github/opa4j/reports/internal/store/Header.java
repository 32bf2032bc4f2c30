package io.github.opa4j.reports.internal.store;

import org.jspecify.annotations.Nullable;

/** The first line of a results file. */
public record Header(
    String format, int version, long start, @Nullable Owner owner) {
  static final String FORMAT = "opa4j-results";
  static final int VERSION = 1;
}
