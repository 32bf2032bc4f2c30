package io.github.opa4j.spi;

import java.io.Serializable;
import java.util.List;

/**
 * A failure in words, in the parts that a report lays out. {@link #toString} gives the message.
 *
 * @param summary what was wrong, in words that other failures share if they have the same cause
 */
public record Explanation(String heading, String summary, List<Fact> facts)
    implements Serializable {
  private static final int LABEL_WIDTH = 13;

  /** A text of one or more lines, under a label such as {@code Cause}. */
  public record Fact(String label, String text) implements Serializable {}

  @Override
  public String toString() {
    StringBuilder message = new StringBuilder(heading);
    for (Fact fact : facts) {
      String label = fact.label() + ": ";
      String start = label + " ".repeat(Math.max(0, LABEL_WIDTH - label.length()));
      String indent = "\n  " + " ".repeat(start.length());
      message.append("\n  ").append(start).append(fact.text().replace("\n", indent));
    }
    return message.toString();
  }
}
