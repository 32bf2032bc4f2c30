package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.generator.Generation;
import io.github.opa4j.generator.PageGenerator;
import io.github.opa4j.support.settings.Keys;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "pages",
    description = "Writes a page class for each XML view and fragment of an app.",
    customSynopsis = "opa pages --app DIR [--package NAME] [--out DIR] [--type UI5=JAVA]...",
    sortOptions = false)
final class PagesCommand extends Subcommand {
  @Option(
      names = "--app",
      paramLabel = "DIR",
      description = "An app's webapp folder, or the project that holds it. Default: opa.app.")
  @Nullable
  Path app;

  @Option(names = "--package", paramLabel = "NAME", description = "Default: pages.")
  String packageName = "pages";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The source folder. Default: target/generated-sources/opa.")
  Path sourceFolder = Path.of("target/generated-sources/opa");

  @Option(
      names = "--type",
      paramLabel = "UI5=JAVA",
      description = "A typed control of your own, as in my.app.Stars=com.acme.Stars.")
  Map<String, String> types = new LinkedHashMap<>();

  @Override
  public Integer call() {
    Path folder = Optional.ofNullable(app)
        .or(() -> Keys.APP.givenIn(Settings.load()::get).map(Path::of))
        .orElseThrow(() -> new BadCall("Name the app: --app DIR"));
    Generation generation = new PageGenerator(folder, packageName, types).writeTo(sourceFolder);
    out().println("Generated " + generation.summary() + " in " + sourceFolder);
    generation.withoutIdReport().forEach(out()::println);
    generation.warnings().forEach(warning -> err().println("opa: Warning: " + warning));
    return Exit.PASSED;
  }
}
