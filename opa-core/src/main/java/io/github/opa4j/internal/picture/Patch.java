package io.github.opa4j.internal.picture;

/**
 * Differing pixels that hang together, and whether they are more than anti-aliasing. That changes
 * pixels on an edge by a part of the edge's contrast. It blends colours that were there, or moves some
 * ink to the pixels beside it.
 */
final class Patch {
  /** Shadows and gradients are rounded differently by this much, of 255. */
  static final int NOISE = 3;

  private static final double MOST_SHARE_OF_CONTRAST = 0.6;
  private static final double FAINT_SHARE_OF_CONTRAST = 0.25;
  private static final double MOST_IMBALANCE = 0.6;
  private static final int MOST_FAINT_STRAYS = 3;

  private final Pixels before;
  private final Pixels after;
  private final long[] gained = new long[3];
  private final long[] moved = new long[3];
  private boolean stark;
  private int faintStrays;
  private boolean clearStray;

  Patch(Pixels before, Pixels after) {
    this.before = before;
    this.after = after;
  }

  static int distance(int one, int other) {
    int most = 0;
    for (int c = 0; one != other && c < 3; c++) {
      most = Math.max(most, Math.abs(channel(one, c) - channel(other, c)));
    }
    return most;
  }

  private static int channel(int pixel, int which) {
    return pixel >> (8 * which) & 0xff;
  }

  void add(int x, int y) {
    stark = stark || !before.has(x, y) || !after.has(x, y) || before.isHole(x, y);
    if (stark) {
      return;
    }
    int contrast = 0;
    int stray = 0;
    for (int c = 0; c < 3; c++) {
      int old = channel(before.at(x, y), c);
      int now = channel(after.at(x, y), c);
      gained[c] += now - old;
      moved[c] += Math.abs(now - old);
      contrast = Math.max(
          contrast,
          Math.max(range(before, x, y, c, 2).span(), range(after, x, y, c, 2).span()));
      stray = Math.max(
          stray,
          Math.max(
              range(before, x, y, c, 1).excess(now), range(after, x, y, c, 1).excess(old)));
    }
    stark = distance(before.at(x, y), after.at(x, y)) > contrast * MOST_SHARE_OF_CONTRAST;
    if (stray > NOISE) {
      faintStrays++;
      clearStray |= stray > contrast * FAINT_SHARE_OF_CONTRAST;
    }
  }

  boolean isChange() {
    return stark || ((clearStray || faintStrays > MOST_FAINT_STRAYS) && isOneSided());
  }

  /** Judged by the channel that has changed most. */
  private boolean isOneSided() {
    int most = 0;
    for (int c = 1; c < 3; c++) {
      most = moved[c] > moved[most] ? c : most;
    }
    return Math.abs(gained[most]) > moved[most] * MOST_IMBALANCE;
  }

  private record Range(int low, int high) {
    int span() {
      return high - low;
    }

    int excess(int value) {
      return Math.max(0, Math.max(low - value, value - high));
    }
  }

  private static Range range(Pixels picture, int x, int y, int which, int reach) {
    int low = 255;
    int high = 0;
    for (int row = y - reach; row <= y + reach; row++) {
      for (int column = x - reach; column <= x + reach; column++) {
        if (picture.has(column, row) && !picture.isHole(column, row)) {
          int value = channel(picture.at(column, row), which);
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
      }
    }
    return new Range(low, high);
  }
}
