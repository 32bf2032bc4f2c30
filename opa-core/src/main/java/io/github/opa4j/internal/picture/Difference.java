package io.github.opa4j.internal.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Where two pictures differ for a person, with their top left corners on each other. */
final class Difference {
  private static final int CELL = 8;
  private static final int MOST_SAMPLES = 600;
  private static final int RED = 0xffe0_0030;

  final Pixels expected;
  final Pixels actual;
  private final Grid grid;
  private final BitSet masked;
  private final BitSet changed = new BitSet();

  Difference(Pixels expected, Pixels actual) {
    this.expected = expected;
    this.actual = actual;
    grid =
        new Grid(Math.max(expected.width, actual.width), Math.max(expected.height, actual.height));
    masked = masks();
    BitSet open = grid.where(index -> !masked.get(index) && differs(grid.x(index), grid.y(index)));
    for (int start = open.nextSetBit(0); start >= 0; start = open.nextSetBit(start)) {
      Patch patch = new Patch(expected, actual);
      IntStream.Builder members = IntStream.builder();
      grid.flood(open, start, 2, index -> {
        patch.add(grid.x(index), grid.y(index));
        members.add(index);
      });
      if (patch.isChange()) {
        members.build().forEach(changed::set);
      }
    }
  }

  /** A masked control may have shrunk. But a hole that no mask touches any more would hide changes. */
  private BitSet masks() {
    BitSet now = grid.where(index -> actual.isHole(grid.x(index), grid.y(index)));
    BitSet earlier = grid.where(index -> expected.isHole(grid.x(index), grid.y(index)));
    BitSet all = (BitSet) now.clone();
    now.stream().filter(earlier::get).forEach(index -> grid.flood(earlier, index, 1, all::set));
    return all;
  }

  private boolean differs(int x, int y) {
    return (expected.has(x, y) && actual.has(x, y))
        ? expected.isHole(x, y) || Patch.distance(expected.at(x, y), actual.at(x, y)) > Patch.NOISE
        : expected.has(x, y) || actual.has(x, y);
  }

  int count() {
    return changed.cardinality();
  }

  boolean hasSameSize() {
    return expected.width == actual.width && expected.height == actual.height;
  }

  boolean isWithin(int tolerance) {
    return hasSameSize() && count() <= tolerance;
  }

  /** Returns the x and y of changed pixels of the actual picture, evenly spread. */
  List<List<Integer>> samples() {
    for (int cell = CELL; ; cell *= 2) {
      Set<Integer> taken = new HashSet<>();
      List<List<Integer>> samples = new ArrayList<>();
      for (int index = changed.nextSetBit(0);
          index >= 0 && samples.size() <= MOST_SAMPLES;
          index = changed.nextSetBit(index + 1)) {
        int x = grid.x(index);
        int y = grid.y(index);
        if (actual.has(x, y) && taken.add(y / cell * grid.width() + x / cell)) {
          samples.add(List.of(x, y));
        }
      }
      if (samples.size() <= MOST_SAMPLES) {
        return samples;
      }
    }
  }

  /** Draws the changes in red, on a pale copy of the actual picture. */
  Pixels drawn() {
    Pixels drawn = new Pixels(grid.width(), grid.height());
    for (int index = 0; index < drawn.argb.length; index++) {
      int x = grid.x(index);
      int y = grid.y(index);
      if (changed.get(index)) {
        drawn.argb[index] = RED;
      } else if (actual.has(x, y) && !masked.get(index)) {
        int grey = 255 - (255 - (actual.at(x, y) >> 8 & 0xff)) / 4;
        drawn.argb[index] = 0xff00_0000 | grey * 0x01_0101;
      }
    }
    return drawn;
  }
}
