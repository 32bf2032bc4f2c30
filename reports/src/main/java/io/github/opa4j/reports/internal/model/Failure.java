package io.github.opa4j.reports.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a scenario failed or was skipped.
 *
 * @param cause one line, by which failures are grouped
 * @param heading the message's first part, if it has the labelled {@code facts} as the others
 * @param type the exception's class
 * @param step the position of the step that failed, from 0
 */
public record Failure(
    String cause,
    String message,
    @Nullable String heading,
    List<Fact> facts,
    @Nullable String type,
    @Nullable String stack,
    @Nullable Source source,
    @Nullable Integer step,
    @Nullable Snapshot snapshot) {

  /** A labelled part of the message. */
  public record Fact(String label, String text) {}

  public static Failure of(String cause) {
    return new Failure(cause, cause, null, List.of(), null, null, null, null, null);
  }
}
