package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.app.Components;
import io.github.opa4j.support.settings.Format;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.text.PathText;
import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the app's own scripts from others by their addresses, and finds their files in the project. */
final class AppSources {
  private static final Pattern CACHE_BUSTER = Pattern.compile("/~[^/]*~\\w?(?=/)");
  private static final Pattern NOT_THE_APP = Pattern.compile(
      "(?i)(^|/)(tests?|test-resources|resources|localService|node_modules|__opa4j|\\.[^/]+)/|\\.(d|qunit)\\.[jt]s$");
  private static final Pattern BUNDLE =
      Pattern.compile("(^|/)(Component-preload|sap-ui-custom)\\.js$");
  private static final Pattern DEBUG_SUFFIX = Pattern.compile("-dbg(?=(\\.\\w+)?\\.js$)");
  private static final List<String> PROJECT_MARKS =
      List.of("ui5.yaml", "package.json", "pom.xml", ".git");

  /** @param file null if only a server has it */
  record Own(String path, @Nullable Path file) {}

  /** The folder that is served, and before it that of the sources if it is a build. Empty if unknown. */
  private final List<Path> folders;

  private final Path project;
  private final Optional<String> namespace;
  private final Optional<Pattern> excluded;

  AppSources(Optional<Path> webRoot, Settings settings) {
    Path served = webRoot.orElse(Path.of("")).toAbsolutePath().normalize();
    Path nearest = projectOf(served);
    project = CoverageKeys.ROOT
        .givenIn(settings::get)
        .map(Path::of)
        .orElse(nearest)
        .toAbsolutePath()
        .normalize();
    Path sources = AppLayout.of(nearest, SetupException::new).sources().normalize();
    boolean isBuild = Components.isBuildIn(served);
    folders = webRoot.isEmpty()
        ? List.of()
        : isBuild && Components.hasSourceIn(sources) ? List.of(sources, served) : List.of(served);
    namespace = folders.stream()
        .flatMap(folder -> Components.SOURCES.stream().map(folder::resolve))
        .filter(Files::isRegularFile)
        .flatMap(file -> Components.nameIn(textOf(file)).stream())
        .findFirst()
        .map(name -> name.replace('.', '/') + "/");
    excluded = CoverageKeys.EXCLUDE.givenIn(settings::get);
  }

  /** Returns the web root that the settings name, or else that of a project in the working directory. */
  static Optional<Path> webRootIn(Settings settings) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Optional<Path> named =
        Keys.APP.givenIn(settings::get).map(name -> AppLayout.locate(name, loader));
    AppLayout layout =
        AppLayout.of(named.orElse(Path.of("").toAbsolutePath()), SetupException::new);
    return named.isPresent() || Components.hasSourceIn(layout.sources())
        ? Optional.of(layout.webRoot())
        : Optional.empty();
  }

  private static Path projectOf(Path webRoot) {
    Path parent = Objects.requireNonNullElse(webRoot.getParent(), webRoot);
    return Stream.iterate(webRoot, Objects::nonNull, Path::getParent)
        .filter(folder -> PROJECT_MARKS.stream().map(folder::resolve).anyMatch(Files::exists))
        .findFirst()
        .orElse(parent);
  }

  static String textOf(Path file) {
    try {
      return TextFiles.decode(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean hasFolder() {
    return !folders.isEmpty();
  }

  static boolean isBundle(String urlPath) {
    return BUNDLE.matcher(urlPath).find();
  }

  /** Says whether a script may hold the app's code, and so is worth fetching. */
  boolean mayHoldOwnCode(String urlPath) {
    return isBundle(urlPath) || (urlPath.endsWith(".js") && find(urlPath, true).isPresent());
  }

  /** Finds the file behind a script's or a source's address. */
  Optional<Own> own(String urlPath) {
    return find(urlPath, false)
        .filter(own ->
            excluded.filter(pattern -> pattern.matcher(own.path()).find()).isEmpty());
  }

  private Optional<Own> find(String urlPath, boolean orItsTypeScript) {
    String path = inApp(urlPath);
    if (NOT_THE_APP.matcher(path).find() || isBundle(path) || !path.matches(".*\\.[cm]?[jt]sx?")) {
      return Optional.empty();
    }
    String source = DEBUG_SUFFIX.matcher(path).replaceFirst("");
    if (folders.isEmpty()) {
      return Optional.of(new Own(source, null));
    }
    // A server may have the app below any path, so its leading folders are dropped one by one.
    return Stream.iterate(
            path,
            Objects::nonNull,
            rest -> rest.contains("/") ? rest.substring(rest.indexOf('/') + 1) : null)
        // An address may have characters that no file on Windows has.
        .filter(rest -> Format.PATH.parser().apply(rest).isPresent())
        .flatMap(rest -> candidates(rest, orItsTypeScript))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> new Own(PathText.from(project, file), file));
  }

  /** In a build, the readable file is the one with "-dbg". Among the sources it has no such suffix. */
  private Stream<Path> candidates(String path, boolean orItsTypeScript) {
    Stream<Path> source = folders.size() == 1
        ? Stream.empty()
        : Stream.of(folders.get(0).resolve(DEBUG_SUFFIX.matcher(path).replaceFirst("")));
    Stream<String> names =
        orItsTypeScript ? Stream.of(path, path.replaceFirst("js$", "ts")) : Stream.of(path);
    return Stream.concat(
        source, names.flatMap(name -> folders.stream().map(folder -> folder.resolve(name))));
  }

  /** A page with no resource root for the app has it among UI5's files, below its namespace. */
  private String inApp(String urlPath) {
    String path = CACHE_BUSTER.matcher(urlPath).replaceAll("");
    String marker = "/resources/" + namespace.orElse("\0");
    int at = path.indexOf(marker);
    return (at < 0 ? path : path.substring(at + marker.length())).replaceFirst("^/+", "");
  }

  /** Returns the paths below the web root under which a browser would get each of the app's scripts. */
  List<String> allScripts() {
    if (folders.isEmpty()) {
      return List.of();
    }
    Path served = folders.get(folders.size() - 1);
    return scriptsIn(served, "")
        .map(path -> path.replaceFirst("ts$", "js"))
        .filter(path -> !isBundle(path) && !DEBUG_SUFFIX.matcher(path).find())
        .distinct()
        .toList();
  }

  private static Stream<String> scriptsIn(Path folder, String prefix) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList().stream().flatMap(entry -> {
        String path = prefix + entry.getFileName() + (Files.isDirectory(entry) ? "/" : "");
        if (NOT_THE_APP.matcher(path).find()) {
          return Stream.empty();
        }
        return path.endsWith("/")
            ? scriptsIn(entry, path)
            : Stream.of(path).filter(each -> each.matches(".*\\.[jt]s"));
      });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
