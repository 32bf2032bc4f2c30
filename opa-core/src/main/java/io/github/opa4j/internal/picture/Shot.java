package io.github.opa4j.internal.picture;

import io.github.opa4j.Value;
import java.util.List;

/**
 * A picture as it was taken.
 *
 * @param area where it lies in its motif's own frame, in CSS pixels
 * @param scale its pixels for each of those
 * @param view what the page has said of its subject: its {@code theme}, and whether it is {@code cut}
 */
record Shot(Pixels pixels, Box area, double scale, Value view) {
  /** Turns the x and y of a pixel into those of its middle on the page. */
  List<Double> onPage(List<Integer> pixel) {
    return List.of(
        area.left() + (pixel.get(0) + 0.5) / scale, area.top() + (pixel.get(1) + 0.5) / scale);
  }
}
