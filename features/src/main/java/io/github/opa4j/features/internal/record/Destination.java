package io.github.opa4j.features.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.features.internal.prompt.DraftFile;
import io.github.opa4j.support.settings.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Where a recording goes, in which language, and after which steps. */
public final class Destination {
  /** The steps that run before the recording and are in its file already, such as a background. */
  final List<Step> inherited;

  /** The steps of a scenario in another file, which the recording repeats. */
  final List<Step> copied;

  private final Path path;
  private final Consumer<List<Step>> writer;
  private List<Step> written = List.of();

  /**
   * Checks all that can be checked without a browser.
   *
   * @param from {@code file:line} or the file of the scenario at whose end the recording starts, or ""
   */
  public Destination(Path path, String from, Settings settings, List<PageMethod> pages) {
    this.path = path;
    List<Step> earlier = from.isEmpty() ? List.of() : stepsOf(from);
    if (path.toString().endsWith(".java")) {
      if (path.toFile().length() > 0) {
        throw new SetupException(path + " exists, and a recording in Java needs a new file.");
      }
      JavaOutput java = new JavaOutput(path, settings, pages);
      java.text(earlier);
      writer = steps -> save(path, java.text(steps).getBytes(UTF_8));
      inherited = List.of();
      copied = earlier;
    } else if (path.toString().endsWith(".feature")) {
      DraftFile draft = new DraftFile(path);
      List<Step> background = draft.background().stream().map(Step::of).toList();
      String file = from.replaceFirst(":\\d{1,9}$", "");
      boolean inPlace = !from.isEmpty() && isSame(Path.of(file), path);
      if (inPlace) {
        draft.extend(
            file.equals(from)
                ? Integer.MAX_VALUE
                : Integer.parseInt(from.substring(file.length() + 1)));
      }
      writer = steps -> draft.write(steps.stream().map(Step::typed).toList());
      inherited = inPlace ? earlier : background;
      copied = inPlace ? List.of() : earlier;
    } else {
      throw new SetupException(path + " must end in .feature or .java.");
    }
  }

  static List<Step> stepsOf(String scenario) {
    var all = Selection.of(List.of(scenario), "", new Shard(1, 1)).scenarios();
    return all.get(all.size() - 1).getSteps().stream()
        .map(step -> Step.of(TypedStep.of(step)))
        .toList();
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      throw new SetupException("Could not read " + one + ": " + e, e);
    }
  }

  void write(List<Step> steps) {
    if (!steps.equals(written)) {
      writer.accept(steps);
      written = steps;
    }
  }

  /** Keeps a file that was uploaded where its step will look for it, and says what has become of it. */
  String putBeside(String name, byte[] content) {
    Path copy;
    try {
      copy = path.resolveSibling(Path.of(name).getFileName());
    } catch (InvalidPathException e) {
      return "Put a copy of " + name + " beside " + path;
    }
    if (Files.exists(copy)) {
      return "A run uploads " + copy + ", which was there already.";
    }
    save(copy, content);
    return "Saved a copy of the uploaded file as " + copy;
  }

  private static void save(Path file, byte[] bytes) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new SetupException("Could not write " + file + ": " + e, e);
    }
  }
}
