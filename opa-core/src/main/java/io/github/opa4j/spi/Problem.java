package io.github.opa4j.spi;

import io.github.opa4j.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why a step fails or is in doubt, as immutable data. A {@link ProblemWording} knows its kind and
 * words it when a message is needed.
 *
 * <pre>{@code
 * throw opa.failure(Problem.of("noSuchStar", Map.of("wanted", 7, "most", 5)));
 * }</pre>
 */
public final class Problem {
  private final String kind;
  private final Value details;
  private final @Nullable String subject;
  private final @Nullable String expected;
  private final @Nullable String actual;
  private final List<Value> candidates;
  private final Map<String, Value> evidence;

  private Problem(
      String kind,
      Value details,
      @Nullable String subject,
      @Nullable String expected,
      @Nullable String actual,
      List<Value> candidates,
      Map<String, Value> evidence) {
    this.kind = kind;
    this.details = details;
    this.subject = subject;
    this.expected = expected;
    this.actual = actual;
    this.candidates = List.copyOf(candidates);
    this.evidence = Map.copyOf(evidence);
  }

  /** Returns a problem without details. */
  public static Problem of(String kind) {
    return of(kind, Map.of());
  }

  /** Takes details of the types that {@link Value#of} takes. */
  public static Problem of(String kind, Map<String, ?> details) {
    return new Problem(kind, Value.of(details), null, null, null, List.of(), Map.of());
  }

  /** Returns a problem that is in words already, and so reads the same in every voice. */
  public static Problem said(String text) {
    return of("said", Map.of("text", text));
  }

  /** Returns a copy that says what the step was about. */
  public Problem about(String subject) {
    return new Problem(kind, details, subject, expected, actual, candidates, evidence);
  }

  /** Returns a copy with what was expected and what was found. An IDE can compare the two. */
  public Problem comparing(String expected, String actual) {
    return new Problem(kind, details, subject, expected, actual, candidates, evidence);
  }

  /** Returns a copy with the controls that may have been meant, as the page describes them. */
  public Problem withCandidates(List<Value> candidates) {
    return new Problem(kind, details, subject, expected, actual, candidates, evidence);
  }

  /** Returns a copy with one more piece of {@linkplain #evidence evidence}. */
  public Problem withEvidence(String name, Object data) {
    Map<String, Value> more = new HashMap<>(evidence);
    more.put(name, Value.of(data));
    return new Problem(kind, details, subject, expected, actual, candidates, more);
  }

  /** Returns its kind, such as {@code missing}, {@code disabled} or {@code mismatch}. */
  public String kind() {
    return kind;
  }

  /** Returns the object of facts that goes with its kind. */
  public Value details() {
    return details;
  }

  /** Returns what the step was about, as its selector describes itself. */
  public Optional<String> subject() {
    return Optional.ofNullable(subject);
  }

  /** Returns what a check has expected. */
  public Optional<String> expected() {
    return Optional.ofNullable(expected);
  }

  /** Returns what a check has found. */
  public Optional<String> actual() {
    return Optional.ofNullable(actual);
  }

  /** Returns all matches if there were too many, and else the nearest misses, the best first. */
  public List<Value> candidates() {
    return candidates;
  }

  /**
   * Returns an object of what was gathered when the step failed. Any member may be missing.
   *
   * <ul>
   *   <li>{@code funnel}: for each part of the selector, its {@code stage}, its {@code part} and the
   *       number {@code left};
   *   <li>{@code popups}: the {@code kind} and {@code text} of those that said what was looked for;
   *   <li>{@code asked}: the {@code name} and {@code kind} that found nothing or too much, and {@code
   *       mends}: what finds one thing in their place;
   *   <li>{@code reachable}: things of that kind, and {@code texts}: what the match shows;
   *   <li>{@code messageBoxes}: the {@code title} and {@code text} of those that are open;
   *   <li>{@code values}: the {@code expected} and {@code actual} value of a check, as bare texts;
   *   <li>{@code busyWith}: what kept the page from being idle;
   *   <li>{@code pageErrors} and {@code url};
   *   <li>{@code screenshot}, a file, or else {@code screenshotError};
   *   <li>{@code targets} and {@code nearMisses}: boxes in it, with {@code left}, {@code top},
   *       {@code width} and {@code height};
   *   <li>{@code strict}: true for a doubt that {@code opa.strict} has made a failure.
   * </ul>
   */
  public Value evidence() {
    return Value.of(evidence);
  }

  @Override
  public String toString() {
    return kind + " " + details;
  }
}
