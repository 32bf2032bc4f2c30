package io.github.opa4j.reports.internal.page;

import io.github.opa4j.StepFailure;
import io.github.opa4j.internal.events.SessionHandle;
import io.github.opa4j.internal.events.StepRecord;
import io.github.opa4j.reports.internal.model.Box;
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
  public static @Nullable PageCapture of(
      SessionHandle session, StepRecord.@Nullable Failure failure) {
    Optional<byte[]> png = Optional.ofNullable(failure)
        .map(StepRecord.Failure::screenshot)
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
        failure == null ? List.of() : boxes(failure.targets()),
        failure == null ? List.of() : boxes(failure.nearMisses()));
  }

  private static Optional<byte[]> read(Path file) {
    try {
      return Optional.of(Files.readAllBytes(file));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static List<Box> boxes(List<StepRecord.Box> boxes) {
    return boxes.stream()
        .map(box -> new Box(box.left(), box.top(), box.width(), box.height()))
        .toList();
  }
}
