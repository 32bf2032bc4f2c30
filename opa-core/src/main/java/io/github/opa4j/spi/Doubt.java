package io.github.opa4j.spi;

/**
 * A reason to think that a step, although it has passed, tests nothing.
 *
 * @param text the problem in words
 * @param step the outermost step that was running, or "" for a doubt about the whole test
 */
public record Doubt(Problem problem, String text, String step) {

  @Override
  public String toString() {
    return step.isEmpty() ? text : step + ": " + text;
  }
}
