package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.RecordRun;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.settings.Keys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "record",
    description = "Opens the app, and writes what you do there as Gherkin or Java.",
    customSynopsis = "opa record (--app DIR | --url URL) --out FILE [OPTION...]",
    sortOptions = false)
final class RecordCommand extends Subcommand {
  @Mixin
  AppOptions app = new AppOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "A .feature file, which gets a new scenario, or a new .java file.")
  @Nullable
  Path file;

  @Option(
      names = "--from",
      paramLabel = "FILE[:LINE]",
      description =
          "Starts at the end of this scenario, and extends it if it is in the --out file.")
  String from = "";

  @Option(
      names = "--pages",
      paramLabel = "DIR",
      description = "Where generated page objects lie. Default: in the project of a .java file.")
  @Nullable
  Path pages;

  @Mixin
  GlueOptions glue = new GlueOptions();

  @Mixin
  SettingOptions settings = new SettingOptions();

  @Override
  public Integer call() {
    app.addTo(settings);
    if (!Os.environment().containsKey(Keys.HEADLESS.variable())) {
      settings.given.putIfAbsent(Keys.HEADLESS.name(), "false");
    }
    return glue.withClasses(() -> record(settings.inForce()));
  }

  private int record(Settings inForce) {
    AppOptions.required(inForce);
    Path out = Objects.requireNonNull(file);
    if (pages != null && !Files.isDirectory(pages)) {
      throw new BadCall("--pages " + pages + " is no folder");
    }
    RecordRun run = new RecordRun(inForce, out).from(from).glue(glue.packages);
    if (out.toString().endsWith(".java")) {
      Optional.ofNullable(pages).or(() -> projectOf(out)).ifPresent(run::pages);
    }
    run.run(out(), RecordCommand::isEnterPressed);
    return Exit.PASSED;
  }

  private static Optional<Path> projectOf(Path file) {
    return Stream.iterate(file.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .filter(folder -> Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
            .anyMatch(name -> Files.exists(folder.resolve(name))))
        .findFirst();
  }

  /** The end of the input is no reason to stop: a script may have started the command without one. */
  private static boolean isEnterPressed() {
    try {
      return System.in.available() > 0 && System.in.read() == '\n';
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
