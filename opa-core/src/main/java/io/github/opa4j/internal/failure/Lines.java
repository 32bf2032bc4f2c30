package io.github.opa4j.internal.failure;

import java.util.List;

/** Labelled lines beneath a heading, with their texts in one column. */
final class Lines {
  private static final int LABEL_WIDTH = 13;
  private static final int LONGEST_LINE = 400;

  private final StringBuilder text;

  Lines(String heading) {
    text = new StringBuilder(heading);
  }

  Lines add(String label, String lines) {
    return add(label, lines.lines().toList());
  }

  /** A label without lines is left out. */
  Lines add(String label, List<String> lines) {
    int width = Math.max(LABEL_WIDTH, label.length() + 2);
    String start = label + ":";
    for (String line : lines) {
      text.append("\n  ").append(start).append(" ".repeat(width - start.length()));
      text.append(line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line);
      start = "";
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
