package io.github.opa4j.generator;

import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.app.Components;
import io.github.opa4j.support.text.PathText;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The views, fragments and scripts of an app, in the order of their paths. */
final class AppSources {
  private static final Pattern SOURCE =
      Pattern.compile("(.+?)\\.(view\\.xml|fragment\\.xml|js|ts)", Pattern.DOTALL);
  private static final Set<String> NOT_THE_APP =
      Set.of("test", "test-resources", "dist", "target", "resources/sap");

  private final Path root;
  private final List<AppFile> files = new ArrayList<>();

  private AppSources(Path root) {
    this.root = root;
  }

  static AppSources at(Path given) {
    AppSources app =
        new AppSources(AppLayout.of(given.toAbsolutePath().normalize(), GeneratorException::new)
            .sources());
    try {
      app.collect(app.root, app.root, "", Set.of());
    } catch (IOException e) {
      throw new GeneratorException("Cannot read the app folder " + app.root + ": " + e, e);
    }
    app.files.sort(Comparator.comparing(AppFile::path));
    // An app of JavaScript views or of Fiori elements has no XML view, and is an app all the same.
    if (app.viewsAndFragments().isEmpty()
        && !Components.hasSourceIn(app.root)
        && Stream.of(Components.MANIFEST, "index.html")
            .map(app.root::resolve)
            .noneMatch(Files::exists)) {
      throw new GeneratorException(
          "There is no UI5 app in " + app.root + ": no view, component or index.html");
    }
    return app;
  }

  List<AppFile> viewsAndFragments() {
    return files.stream().filter(file -> file.kind() != AppFile.Kind.SCRIPT).toList();
  }

  /** Returns the file that a dotted name refers to. */
  Optional<AppFile> find(AppFile.Kind kind, String reference) {
    return files.stream()
        .filter(file -> file.kind() == kind && file.answersTo(reference))
        .max(Comparator.comparingInt(file -> file.name().length()));
  }

  /** Returns the script that another one imports with a path such as {@code ./Base}. */
  Optional<AppFile> scriptBeside(AppFile script, String relativePath) {
    return Stream.of(".js", ".ts", "")
        .map(ending -> script.file().resolveSibling(relativePath + ending).normalize())
        .flatMap(path -> files.stream().filter(file -> file.file().equals(path)))
        .findFirst();
  }

  private void collect(Path folder, Path outerComponent, String outerNamespace, Set<Path> above)
      throws IOException {
    Set<Path> visited = new HashSet<>(above);
    if (!visited.add(folder.toRealPath())) {
      return; // A link to a folder above.
    }
    boolean isComponent = Components.hasSourceIn(folder);
    Path component = isComponent ? folder : outerComponent;
    String namespace = isComponent ? Namespaces.of(folder) : outerNamespace;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = entry.getFileName().toString();
        if (name.startsWith(".") || name.equals("node_modules")) {
          continue;
        }
        if (Files.isRegularFile(entry)) {
          add(entry, component, namespace);
        } else if (Files.isDirectory(entry) && !NOT_THE_APP.contains(pathBelow(root, entry))) {
          collect(entry, component, namespace, visited);
        }
      }
    }
  }

  private void add(Path file, Path component, String namespace) {
    Matcher source = SOURCE.matcher(pathBelow(component, file));
    if (source.matches()) {
      AppFile.Kind kind = switch (source.group(2)) {
        case "view.xml" -> AppFile.Kind.VIEW;
        case "fragment.xml" -> AppFile.Kind.FRAGMENT;
        default -> AppFile.Kind.SCRIPT;
      };
      files.add(new AppFile(
          file, pathBelow(root, file), kind, namespace, source.group(1).replace('/', '.')));
    }
  }

  private static String pathBelow(Path folder, Path file) {
    return PathText.from(folder, file);
  }
}
