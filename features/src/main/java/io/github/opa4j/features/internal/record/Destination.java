package io.github.opa4j.features.internal.record;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.support.app.PageMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a recording goes, in which language, and after which steps. */
public final class Destination {
  private static final Pattern WITH_LINE = Pattern.compile("(.*?)(?::(\\d{1,9}))?");
  private static final String NAME = "Recorded journey";

  final OutFile file;
  final Output output;

  /** The steps of a scenario in another file, which the recording repeats. */
  final List<Step> copied;

  /**
   * Checks all that can be checked without a browser.
   *
   * @param after {@code file:line} or the file of the scenario at whose end the recording starts, or ""
   */
  public Destination(
      Path path,
      String after,
      Settings settings,
      List<PageMethod> pages,
      Consumer<String> console) {
    file = new OutFile(path, console);
    String name = String.valueOf(path.getFileName());
    List<Step> earlier = after.isEmpty() ? List.of() : GherkinOutput.stepsOf(after);
    Matcher scenario = WITH_LINE.matcher(after);
    if (name.endsWith(".java")) {
      if (!file.text().isBlank()) {
        throw new SetupException(path + " exists, and a recording in Java needs a new file.");
      }
      output = new JavaOutput(path, settings, pages);
      copied = earlier;
      output.text(copied);
    } else if (!name.endsWith(".feature")) {
      throw new SetupException(path + " must end in .feature or .java.");
    } else if (!after.isEmpty() && scenario.matches() && isSame(Path.of(scenario.group(1)), path)) {
      int line =
          scenario.group(2) == null ? Integer.MAX_VALUE : Integer.parseInt(scenario.group(2));
      output = GherkinOutput.atEndOf(file.text(), line, earlier);
      copied = List.of();
    } else {
      output = GherkinOutput.newScenario(file.text(), titleOf(name), NAME);
      copied = earlier;
    }
  }

  private static String titleOf(String fileName) {
    String words =
        fileName.replaceFirst("\\.feature$", "").replaceAll("[-_\\s]+", " ").strip();
    return words.isEmpty()
        ? NAME
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      throw new SetupException("Cannot read " + one + ": " + e, e);
    }
  }

  /** Returns the file that has the recording. */
  public Path path() {
    return file.path();
  }

  void write(List<Step> steps) {
    file.write(output.text(steps));
  }
}
