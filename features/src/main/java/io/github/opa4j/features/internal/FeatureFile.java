package io.github.opa4j.features.internal;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.event.Location;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.gherkin.ForgivingParser;
import io.github.opa4j.features.internal.gherkin.Places;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file that a call names, and the lines of it; no lines stand for all. */
record FeatureFile(Path path, List<Integer> lines) {
  private static final Pattern WITH_LINES = Pattern.compile("(?s)(.+?)((?::\\d{1,9})*)");

  static List<FeatureFile> named(String argument) {
    Matcher parts = WITH_LINES.matcher(argument);
    if (!parts.matches()) {
      throw new SetupException("The path of a feature is empty.");
    }
    List<Integer> lines = Pattern.compile(":")
        .splitAsStream(parts.group(2))
        .filter(line -> !line.isEmpty())
        .map(Integer::valueOf)
        .toList();
    try {
      Path path = Path.of(parts.group(1)).toAbsolutePath().normalize();
      if (!Files.exists(path)) {
        throw new SetupException("There is no feature file or folder " + path + ".");
      }
      return Files.isDirectory(path) ? below(path, lines) : List.of(new FeatureFile(path, lines));
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new SetupException("Could not read " + argument + ": " + e.getMessage(), e);
    }
  }

  static String withoutLines(String argument) {
    Matcher parts = WITH_LINES.matcher(argument);
    return parts.matches() ? parts.group(1) : argument;
  }

  private static List<FeatureFile> below(Path folder, List<Integer> lines) throws IOException {
    if (!lines.isEmpty()) {
      throw new SetupException(folder + " is a folder, so it has no line " + lines.get(0) + ".");
    }
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      // macOS leaves "._name.feature" beside a file on foreign disks.
      List<FeatureFile> files = all.filter(Files::isRegularFile)
          .filter(file -> String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.feature"))
          .map(file -> new FeatureFile(file, lines))
          .toList();
      if (files.isEmpty()) {
        throw new SetupException("There is no .feature file in " + folder + ".");
      }
      return files;
    }
  }

  Optional<Feature> parse() {
    try (InputStream in = Files.newInputStream(path)) {
      return new ForgivingParser().read(path.toUri(), in, UUID::randomUUID);
    } catch (FeatureParserException e) {
      throw new SetupException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new SetupException("Could not read " + path + ": " + e, e);
    }
  }

  List<Pickle> pick(List<Pickle> scenarios) {
    return lines.isEmpty()
        ? scenarios
        : lines.stream().flatMap(line -> at(line, scenarios).stream()).toList();
  }

  private List<Pickle> at(int line, List<Pickle> scenarios) {
    List<Pickle> found = scenarios.stream()
        .filter(scenario -> linesOf(scenario).anyMatch(each -> each == line))
        .toList();
    if (found.isEmpty()) {
      throw new SetupException("There is no scenario at " + Places.of(path.toUri(), line)
          + ". Scenarios start at these lines: "
          + scenarios.stream()
              .map(scenario -> String.valueOf(scenario.getScenarioLocation().getLine()))
              .distinct()
              .collect(Collectors.joining(", "))
          + ".");
    }
    return found;
  }

  /** A step's line counts too, because that is the one a failure names. */
  private static Stream<Integer> linesOf(Pickle scenario) {
    return Stream.of(
            Stream.of(scenario.getLocation(), scenario.getScenarioLocation()),
            scenario.getExamplesLocation().stream(),
            scenario.getRuleLocation().stream(),
            scenario.getFeatureLocation().stream(),
            scenario.getSteps().stream().map(step -> step.getLocation()))
        .flatMap(locations -> locations)
        .map(Location::getLine);
  }
}
