package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.StepFailure;
import io.github.opa4j.generator.Page;
import io.github.opa4j.generator.PageGenerator;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.settings.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Writes a Maven project that tests an app. It overwrites nothing.",
    customSynopsis = "opa init DIR --app WEBAPP [OPTION...]",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the required fields.
final class InitCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The project's folder. It may exist.")
  Path folder;

  @Option(
      names = "--app",
      required = true,
      paramLabel = "WEBAPP",
      description = "The app's webapp folder, or the project that holds it.")
  Path app;

  @Mixin
  DevServerOption devServer = new DevServerOption();

  @Option(names = "--package", paramLabel = "NAME", description = "Default: journeys.")
  String packageName = "journeys";

  @Mixin
  SettingOptions settings = new SettingOptions();

  @Override
  public Integer call() throws IOException {
    // The new project has no other address, so its first check must not come from one.
    settings.override(Keys.URL, "");
    settings.useApp(app, devServer.url());
    Settings inForce = settings.inForce();
    if (!SourceVersion.isName(packageName, SourceVersion.RELEASE_17)) {
      throw new BadCall('"' + packageName + "\" is not the name of a Java package");
    }
    List<Page> pages =
        new PageGenerator(app, packageName + ".views", Map.of()).plan().pages();
    Path target = resolved(folder.toAbsolutePath());
    ProjectFiles project = new ProjectFiles(
        target,
        app.toRealPath(),
        packageName,
        devServer.url(),
        NodeSetUp.of(app.toRealPath(), inForce));
    requireRoom(target, project.with(FirstCheck.ANY_CONTROL).keySet());

    Map<String, String> files = project.with(firstCheck(pages, inForce));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = target.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    MavenWrapper.makeRunnable(target, files.keySet());
    out().println("Wrote to " + folder + ":");
    files.keySet().forEach(path -> out().println("  " + path));
    advise(target, project.repository());
    return Exit.PASSED;
  }

  /** Resolves links as far as the path exists, since ".." from a linked folder leads elsewhere. */
  private static Path resolved(Path path) throws IOException {
    Path parent = path.getParent();
    return Files.exists(path) || parent == null
        ? path.toRealPath()
        : resolved(parent).resolve(path.getFileName()).normalize();
  }

  private void requireRoom(Path target, Set<String> paths) {
    List<Path> inTheWay = paths.stream()
        .map(target::resolve)
        .flatMap(file -> Stream.iterate(file, Objects::nonNull, Path::getParent)
            .filter(each -> Files.exists(each, LinkOption.NOFOLLOW_LINKS))
            .filter(each -> each.equals(file) || !Files.isDirectory(each)))
        .distinct()
        .toList();
    if (!inTheWay.isEmpty()) {
      throw new BadCall(inTheWay.stream()
          .map(file -> "\n  " + file)
          .collect(Collectors.joining("", "Nothing was written, because of these files:", "")));
    }
  }

  private FirstCheck firstCheck(List<Page> pages, Settings inForce) {
    try {
      return FirstCheck.seenIn(pages, inForce);
    } catch (SetupException | StepFailure e) {
      err()
          .println("opa: Warning: The app could not be opened, so its first tests name no control."
              + " They will fail until it opens.\n" + e.getMessage());
      return FirstCheck.ANY_CONTROL;
    }
  }

  private void advise(Path target, Path repository) {
    out().println("\nRun its tests:");
    FirstCommands.of(folder, Os.isWindows()).forEach(line -> out().println("  " + line));
    if (!repository.equals(target)) {
      out()
          .println("\nGitHub reads workflows at the top of a repository: move "
              + ProjectFiles.WORKFLOW + " to " + repository.resolve(ProjectFiles.WORKFLOW));
    }
  }
}
