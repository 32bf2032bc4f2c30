package io.github.opa4j.features.internal.advice;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What to tell of a step that is not defined.
 *
 * @param cause whole sentences, or nothing
 * @param mends whole lines that could stand in its place, the best first
 */
public record Advice(String cause, List<String> mends) {
  /** Returns it with each mended line behind a label. */
  public String told(String label) {
    return ("There is no such step. " + cause).strip()
        + mends.stream().map(line -> "\n" + label + ": " + line).collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return told("Try");
  }
}
