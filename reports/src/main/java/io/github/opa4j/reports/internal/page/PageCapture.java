package io.github.opa4j.reports.internal.page;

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
import org.jspecify.annotations.Nullable;

/** A screenshot and the control tree that goes with it. Either may be missing. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PageCapture(
    byte @Nullable [] png,
    List<PageControl> controls,
    @Nullable String url,
    double width,
    List<Box> targets,
    List<Box> nearMisses) {

  /** Looks at the page, if there is one. A failure brings its own screenshot and boxes. */
  public static @Nullable PageCapture of(SessionHandle session, @Nullable Throwable failure) {
    Optional<byte[]> png = Optional.ofNullable(failure)
        .flatMap(PageCapture::screenshotOf)
        .map(Path::of)
        .flatMap(PageCapture::read)
        .or(session::screenshot);
    if (png.isEmpty()) {
      // A native dialog is open, or the browser is gone.
      return null;
    }
    ControlTree tree;
    try {
      tree = ControlTree.read(session.opa().withTimeout(Duration.ofSeconds(5)));
    } catch (StepFailure pageDoesNotAnswer) {
      tree = null;
    }
    return new PageCapture(
        png.get(),
        tree == null ? List.of() : tree.controls(),
        tree == null ? null : tree.url(),
        tree == null ? 0 : tree.width(),
        boxes(evidenceOf(failure).get("targets")),
        boxes(evidenceOf(failure).get("nearMisses")));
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
