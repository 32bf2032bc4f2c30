package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.QUnitKeys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the pages that a run starts from, and says which of the pages they list are wanted. */
public final class Discovery {
  private static final String SUITE = "testsuite.qunit.html";
  private static final Set<String> FOREIGN_FOLDERS =
      Set.of("node_modules", "resources", "target", "dist", ".git");

  private final Optional<Path> webRoot;
  private final Optional<String> url;
  private final List<String> named = new ArrayList<>();
  private final List<String> nameParts = new ArrayList<>();

  Discovery(Settings settings) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    webRoot =
        Keys.APP.givenIn(settings::get).map(name -> webRootOf(AppLayout.locate(name, loader)));
    url = Keys.URL.givenIn(settings::get);
    Stream.of(QUnitKeys.PAGES.givenIn(settings::get).orElse("").split(",", -1))
        .map(String::strip)
        .filter(page -> !page.isEmpty())
        .forEach(page -> (page.matches("(?i).*\\.html?([?#].*)?") ? named : nameParts).add(page));
  }

  /** Says whether an app's folder holds a suite or a page of tests. */
  public static boolean findsAnyIn(Path app) {
    return !search(webRootOf(app)).isEmpty();
  }

  private static Path webRootOf(Path app) {
    return AppLayout.of(app, SetupException::new).webRoot().toAbsolutePath().normalize();
  }

  List<TestPage> firstPages() {
    if (webRoot.isEmpty() && url.isEmpty()) {
      throw new SetupException(
          "No app is named. Set opa.app to its folder or opa.url to its address.");
    }
    if (named.isEmpty() && webRoot.isEmpty()) {
      return List.of(below(url.orElseThrow()));
    }
    List<String> addresses = named.isEmpty()
        ? search(webRoot.orElseThrow())
        : named.stream().map(this::addressOf).toList();
    if (addresses.isEmpty()) {
      throw new SetupException("There is no " + SUITE + " and no other *.qunit.html in "
          + webRoot.orElseThrow() + ". Name the pages to run.");
    }
    return IntStream.range(0, addresses.size())
        .mapToObj(position -> found(addresses.get(position), position))
        .filter(page -> !named.isEmpty() || wants(page))
        .toList();
  }

  /** A suite that cuts its own address at "/webapp/" works only there. */
  private TestPage found(String address, int position) {
    TestPage page = TestPage.at(List.of(address), position);
    return webRoot.isPresent() && page.looksLikeSuite() && address.startsWith("/")
        ? TestPage.at(List.of(address, "/webapp" + address), position)
        : page;
  }

  boolean wants(TestPage page) {
    String name = page.name().toLowerCase(Locale.ROOT);
    return nameParts.isEmpty()
        || page.looksLikeSuite()
        || nameParts.stream().anyMatch(part -> name.contains(part.toLowerCase(Locale.ROOT)));
  }

  private static TestPage below(String url) {
    String path = pathOf(url);
    if (path.matches("(?i)[^?]*(qunit|/tests?/)[^?]*\\.html?([?#].*)?")) {
      return TestPage.at(List.of(path), 0);
    }
    String folder = folderOf(path);
    return new TestPage(
        Stream.of("test/", "", "webapp/test/")
            .map(each -> folder + each + SUITE)
            .toList(),
        0,
        true);
  }

  private static String pathOf(String url) {
    return url.replaceFirst("^\\w+://[^/?#]*/?", "/");
  }

  /** A last segment without a dot is a folder's name. */
  private static String folderOf(String path) {
    return path.replaceFirst("[?#].*", "").replaceFirst("/([^/]*\\.[^/]*)?$", "") + "/";
  }

  private String addressOf(String page) {
    if (page.matches("(?i)https?://.*")) {
      return page;
    }
    if (webRoot.isEmpty()) {
      return page.startsWith("/") ? page : folderOf(pathOf(url.orElseThrow())) + page;
    }
    Path root = webRoot.orElseThrow();
    String file = page.replaceFirst("[?#].*", "");
    String relative = file.replaceFirst("^/+", "");
    return Stream.of(
            root.resolve(relative), Path.of(file).toAbsolutePath(), root.resolveSibling(relative))
        .map(Path::normalize)
        .filter(path -> path.startsWith(root) && Files.isRegularFile(path))
        .findFirst()
        .map(path -> addressOf(root, path) + page.substring(file.length()))
        // A development server may have pages that are no files.
        .or(() -> url.map(server -> "/" + page.replaceFirst("^/+", "")))
        .orElseThrow(() -> new SetupException("There is no page " + file + " in " + root + "."));
  }

  private static String addressOf(Path root, Path file) {
    return "/" + root.toUri().relativize(file.toUri()).toASCIIString();
  }

  /** Returns the suites nearest to the root, since they list the deeper ones, or else all pages. */
  private static List<String> search(Path root) {
    List<String> pages =
        pagesIn(root).stream().map(file -> addressOf(root, file)).sorted().toList();
    List<String> suites =
        pages.stream().filter(page -> page.endsWith("/" + SUITE)).toList();
    return suites.isEmpty()
        // The Test Starter's page runs nothing unless a suite tells it what.
        ? pages.stream().filter(page -> !page.endsWith("/Test.qunit.html")).toList()
        : suites.stream()
            .filter(suite -> suites.stream()
                .noneMatch(other -> !other.equals(suite) && suite.startsWith(folderOf(other))))
            .toList();
  }

  private static List<Path> pagesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !FOREIGN_FOLDERS.contains(String.valueOf(entry.getFileName())))
          .flatMap(entry -> Files.isDirectory(entry) ? pagesIn(entry).stream() : Stream.of(entry))
          .filter(file -> file.toString().endsWith(".qunit.html"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
