package io.github.opa4j.reports.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Why a scenario failed or was skipped.
 *
 * @param cause one line, by which failures are grouped
 * @param type the exception's class
 * @param step the position of the step that failed, from 0
 */
public record Failure(
    String cause,
    String message,
    @Nullable String type,
    @Nullable String stack,
    @Nullable Source source,
    @Nullable Integer step,
    @Nullable Snapshot snapshot) {

  public static Failure of(String cause) {
    return new Failure(cause, cause, null, null, null, null, null);
  }
}
