package io.github.opa4j.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.Picture;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferenceTest {
  private static final Box ALL = new Box(0, 0, 40, 30);

  private static int grey(double level) {
    return 0xff00_0000 | (int) Math.round(level) * 0x01_0101;
  }

  private static Pixels white() {
    Pixels pixels = new Pixels(40, 30);
    pixels.fill(ALL, grey(255));
    return pixels;
  }

  /** An upright stroke, whose edges are smoothed as a browser does. */
  private static Pixels stroke(double left, double width, int ink) {
    Pixels pixels = white();
    for (int x = 0; x < pixels.width; x++) {
      double covered = Math.max(0, Math.min(x + 1, left + width) - Math.max(x, left));
      pixels.fill(new Box(x, 5, x + 1, 15), grey(255 - covered * (255 - ink)));
    }
    return pixels;
  }

  private static int changed(Pixels expected, Pixels actual) {
    return new Difference(expected, actual).count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2, 12})
  void aStrokeMayBeSmoothedOtherwiseButNotMoveOrChangeItsColour(double width) {
    assertThat(changed(stroke(10, width, 30), stroke(10.3, width, 30))).isZero();
    assertThat(changed(stroke(10.4, width, 30), stroke(10.2, width, 30))).isZero();
    assertThat(changed(stroke(10, width, 30), stroke(11, width, 30))).isPositive();
    assertThat(changed(stroke(10, width, 30), stroke(10, width, 45))).isPositive();
    assertThat(changed(stroke(10.5, width, 45), stroke(10.5, width, 30))).isPositive();
  }

  @Test
  void seesAPaleGroundAndASingleDotButNoRounding() {
    Pixels other = white();
    other.fill(ALL, grey(253));
    assertThat(changed(white(), other)).isZero();
    other.fill(ALL, 0xfff5_f6f7);
    assertThat(changed(white(), other)).isEqualTo(1200);

    Pixels dotted = white();
    dotted.fill(new Box(3, 4, 4, 5), grey(120));
    Difference dot = new Difference(white(), dotted);
    assertThat(dot.samples()).containsExactly(List.of(3, 4));
    assertThat(List.of(dot.isWithin(0), dot.isWithin(1))).containsExactly(false, true);
  }

  @Test
  void aMaskMayShrinkButAHoleWithoutOneIsAChange() throws IOException {
    Pixels wide = white();
    wide.fill(new Box(5, 5, 30, 10), Pixels.HOLE);
    Pixels stored = Pixels.fromPng(wide.toPng());
    Pixels narrow = white();
    narrow.fill(new Box(5, 5, 10, 10), Pixels.HOLE);

    assertThat(changed(stored, narrow)).isZero();
    assertThat(changed(white(), narrow)).isZero();
    assertThat(changed(stored, white())).isEqualTo(125);
  }

  @Test
  void noToleranceCoversAnotherSize() {
    Difference lower = new Difference(white(), white().cropped(new Box(0, 0, 40, 29)));

    assertThat(lower.isWithin(1000)).isFalse();
    assertThat(lower.drawn().size()).isEqualTo("40 x 30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "../start", "/start", "a/../b", "c:start", "a\\b"})
  void aNameStaysInItsFolder(String name) {
    assertThatThrownBy(() -> Picture.named(name))
        .hasMessageContaining("cannot name a picture's file");
  }
}
