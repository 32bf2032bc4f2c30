package io.github.opa4j.internal.picture;

import io.github.opa4j.Value;

/** A rectangle in CSS pixels, or after {@link #scaled} in those of a screenshot. */
record Box(double left, double top, double right, double bottom) {
  static Box of(Value box) {
    return new Box(side(box, "left"), side(box, "top"), side(box, "right"), side(box, "bottom"));
  }

  private static double side(Value box, String name) {
    return box.get(name).asDecimal().doubleValue();
  }

  Box movedBy(double across, double down) {
    return new Box(left + across, top + down, right + across, bottom + down);
  }

  Box scaled(double factor) {
    return new Box(left * factor, top * factor, right * factor, bottom * factor);
  }

  /** Returns its part within a picture, with its edges where a browser would draw them. */
  Box snappedInto(Pixels picture) {
    return new Box(
        snap(left, picture.width),
        snap(top, picture.height),
        snap(right, picture.width),
        snap(bottom, picture.height));
  }

  private static double snap(double edge, int limit) {
    return (double) Math.max(0, Math.min(limit, Math.round(edge)));
  }

  /** Returns the whole pixels that it touches. */
  Box widened() {
    return new Box(Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom));
  }

  int width() {
    return (int) (right - left);
  }

  int height() {
    return (int) (bottom - top);
  }
}
