package io.github.opa4j;

import io.github.opa4j.internal.picture.Motif;
import io.github.opa4j.internal.session.Session;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.tests.UserCode;
import io.github.opa4j.support.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A baseline, and how to compare with it. It is immutable: each method returns a copy.
 *
 * <pre>{@code
 * assertThat(opa).looksLike(Picture.named("start").masking(id("lastLogin")).tolerating(20));
 * }</pre>
 */
public final class Picture {
  private static final String PART = "[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_ .,()+&'-]{0,99}";

  private final String name;
  private final List<Selector> masks;
  private final @Nullable Integer tolerance;
  private final @Nullable Path folder;

  private Picture(
      String name, List<Selector> masks, @Nullable Integer tolerance, @Nullable Path folder) {
    this.name = name;
    this.masks = masks;
    this.tolerance = tolerance;
    this.folder = folder;
  }

  /** Takes the name of the baseline's file, without {@code .png}. A {@code /} makes a folder. */
  public static Picture named(String name) {
    if (!name.matches(PART + "(/" + PART + ")*")) {
      throw new IllegalArgumentException(Words.literal(name)
          + " cannot name a picture's file. Begin with a letter or digit, and go on with those,"
          + " spaces, hyphens and dots. A / makes a folder.");
    }
    return new Picture(name, List.of(), null, null);
  }

  /** Leaves out all that these selectors match. Each must match something. */
  public Picture masking(Selector... controls) {
    List<Selector> all = Stream.concat(masks.stream(), Stream.of(controls)).toList();
    return new Picture(name, all, tolerance, folder);
  }

  /** Lets so many pixels differ, in place of {@code opa.pictureTolerance}. Anti-aliasing never counts. */
  public Picture tolerating(int pixels) {
    if (pixels < 0) {
      throw new IllegalArgumentException("A tolerance cannot be negative: " + pixels);
    }
    return new Picture(name, masks, pixels, folder);
  }

  /**
   * Keeps the baselines in this folder. The default is {@code opa.pictureDir}, or else {@code pictures}
   * in the calling class's package below {@code src/test/resources}.
   */
  public Picture in(Path baselines) {
    return new Picture(name, masks, tolerance, baselines);
  }

  void check(Session session, Viewpoint viewpoint, @Nullable Selector subject) {
    Settings settings = session.settings;
    session.pictures.check(
        new Motif(
            viewpoint,
            subject == null ? null : subject.query(),
            masks.stream().map(Selector::query).toList()),
        folder != null
            ? folder
            : Keys.PICTURE_DIR
                .givenIn(settings::get)
                .map(Path::of)
                .orElseGet(Picture::besideCaller),
        name,
        Objects.requireNonNullElse(tolerance, Keys.PICTURE_TOLERANCE.in(settings::get)));
  }

  private static Path besideCaller() {
    StackTraceElement caller = UserCode.line();
    String type = caller == null ? "" : caller.getClassName();
    String inPackage = type.substring(0, type.lastIndexOf('.') + 1).replace('.', '/');
    return Path.of("src/test/resources", inPackage, "pictures");
  }

  @Override
  public String toString() {
    return Words.literal(name);
  }
}
