package io.github.opa4j;

/** Where on its target a dragged control is dropped. */
public enum DropPosition {
  /** On its centre. */
  ON,
  /** Near its top left corner, which puts it before the target in a list or a row. */
  BEFORE,
  /** Near its bottom right corner, which puts it after the target. */
  AFTER;

  private static final double MARGIN = 0.12;

  Mouse.Point within(Value box, Mouse.Point centre) {
    double share = this == BEFORE ? MARGIN : 1 - MARGIN;
    return this == ON
        ? centre
        : new Mouse.Point(along(box, "left", "width", share), along(box, "top", "height", share));
  }

  private static int along(Value box, String start, String length, double share) {
    return (int) Math.round(box.get(start).asDecimal().doubleValue()
        + box.get(length).asDecimal().doubleValue() * share);
  }
}
