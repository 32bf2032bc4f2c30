package io.github.opa4j.features.internal.glue;

/** A step as its writer has typed it. The keyword ends in a space where its language has one. */
public record Line(String keyword, String text) {
  /** Returns another step with the same keyword. */
  public Line saying(String other) {
    return new Line(keyword, other);
  }

  @Override
  public String toString() {
    return keyword + text;
  }
}
