package io.github.opa4j.reports.internal.page;

import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.Box;
import io.github.opa4j.spi.SessionHandle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A screenshot and the control tree that goes with it. Either may be missing.
 *
 * @param moving whether the page changed between the two
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PageCapture(
    byte @Nullable [] png,
    List<PageControl> controls,
    @Nullable String url,
    double width,
    List<Box> targets,
    List<Box> nearMisses,
    boolean moving) {
  private static final Script LAYOUT = Script.resource(PageCapture.class, "layout.js");
  private static final Duration LONGEST_READ = Duration.ofSeconds(5);
  private static final Duration LONGEST_EFFECT = Duration.ofSeconds(10);
  private static final int MOST_LOOKS = 3;

  public static PageCapture ofPicture(byte[] png) {
    return new PageCapture(png, List.of(), null, 0, List.of(), List.of(), false);
  }

  /** Looks at the page as a step has left it, once that has had its effect. */
  public static @Nullable PageCapture whenIdle(SessionHandle session) {
    for (int look = 1; ; look++) {
      boolean idle = session.awaitIdle(LONGEST_EFFECT);
      PageCapture page = of(session, null);
      if (page == null || !page.moving || !idle || look == MOST_LOOKS) {
        return page;
      }
    }
  }

  /** Looks at the page, if there is one. A failure brings its own screenshot and boxes. */
  public static @Nullable PageCapture of(SessionHandle session, @Nullable Throwable failure) {
    Opa opa = session.opa().withTimeout(LONGEST_READ);
    Optional<String> before = session.hasPage() ? layout(opa) : Optional.empty();
    Optional<byte[]> png = Optional.ofNullable(failure)
        .flatMap(PageCapture::screenshotOf)
        .map(Path::of)
        .flatMap(PageCapture::read)
        .or(session::screenshot);
    if (png.isEmpty()) {
      // A native dialog is open, or the browser is gone.
      return null;
    }
    Optional<ControlTree> tree = before.flatMap(answers -> ask(() -> ControlTree.read(opa)));
    return new PageCapture(
        png.get(),
        tree.map(ControlTree::controls).orElse(List.of()),
        tree.map(ControlTree::url).orElse(null),
        tree.map(ControlTree::width).orElse(0.0),
        boxes(evidenceOf(failure).get("targets")),
        boxes(evidenceOf(failure).get("nearMisses")),
        tree.isPresent() && !layout(opa).equals(before));
  }

  private static Optional<String> layout(Opa opa) {
    return ask(() -> opa.read(LAYOUT).asString());
  }

  private static <T> Optional<T> ask(Supplier<T> question) {
    try {
      return Optional.of(question.get());
    } catch (StepFailure pageDoesNotAnswer) {
      return Optional.empty();
    }
  }

  private static Optional<byte[]> read(Path file) {
    try {
      return Optional.of(Files.readAllBytes(file));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Returns the path of the screenshot that a step's failure has saved. */
  public static Optional<String> screenshotOf(Throwable error) {
    return Optional.of(evidenceOf(error).get("screenshot").asString())
        .filter(path -> !path.isEmpty());
  }

  private static Value evidenceOf(@Nullable Throwable error) {
    return error instanceof StepFailure failure ? failure.problem().evidence() : Value.of(null);
  }

  private static List<Box> boxes(Value boxes) {
    return boxes.asList().stream()
        .map(box -> Records.fromTree(box.asObject(), Box.class))
        .toList();
  }
}
