package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.fetch.RemoteUi5;
import io.github.opa4j.backend.internal.server.Asset;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of one UI5 version, kept in memory once they were asked for. */
public final class Ui5Runtime implements AutoCloseable {
  static final String CORE = "sap-ui-core.js";

  private static final String WEBJAR = "META-INF/maven/org.webjars/openui5/pom.properties";
  private static final Pattern THEME_FILE = Pattern.compile("(.*/themes/)([^/]+)(/.*)");
  private static final List<String> THEMES = List.of("sap_horizon", "sap_fiori_3", "sap_belize");

  private final FileTree files;
  private final FileTree testFiles;
  private final @Nullable String address;
  private final Map<String, Asset> cache = new ConcurrentHashMap<>();

  private Ui5Runtime(FileTree files, FileTree testFiles) {
    this(files, testFiles, null);
  }

  private Ui5Runtime(FileTree files, FileTree testFiles, @Nullable String address) {
    this.address = address;
    this.files = files;
    this.testFiles = testFiles;
  }

  /** The given one; else the webjar on the class path; else a runtime with no files. */
  public static Ui5Runtime open(@Nullable Ui5Source source) {
    if (source instanceof Ui5Source.Remote from) {
      RemoteUi5 remote =
          new RemoteUi5(from.address(), from.cache(), from.refresh(), InstantSource.system());
      return new Ui5Runtime(remote::resource, remote::testResource, remote.base());
    }
    return onDisk(source instanceof Ui5Source.Local local ? local.path() : null);
  }

  private static Ui5Runtime onDisk(@Nullable Path given) {
    FileTree none = path -> Optional.empty();
    if (given == null) {
      return new Ui5Runtime(webjar().<FileTree>map(Ui5Archive::new).orElse(none), none);
    }
    if (!Files.exists(given)) {
      throw new BackendSetupException("There is no UI5 at " + given + ": it does not exist");
    }
    if (!Files.isDirectory(given)) {
      return new Ui5Runtime(new Ui5Archive(given), none);
    }
    Path resources = Stream.of(given, given.resolve("resources"))
        .filter(folder -> Files.isRegularFile(folder.resolve(CORE)))
        .findFirst()
        .orElseThrow(() -> new BackendSetupException(
            "%s is not UI5: it holds neither %s nor resources/%2$s".formatted(given, CORE)));
    Path tests = resources.resolveSibling("test-resources");
    return new Ui5Runtime(
        new Folder(resources), Files.isDirectory(tests) ? new Folder(tests) : none);
  }

  boolean has(String path) {
    return load(path).isPresent();
  }

  /** The address of the server that it comes from, up to {@code resources/}. */
  public Optional<String> address() {
    return Optional.ofNullable(address);
  }

  /** A file below {@code resources/}. A theme that this version lacks gets its newest instead. */
  Optional<Asset> find(String path) {
    return orExcuse(() -> load(path));
  }

  /** A failed step reads the reason from this answer. */
  private static Optional<Asset> orExcuse(Supplier<Optional<Asset>> file) {
    try {
      return file.get();
    } catch (BackendSetupException e) {
      return Optional.of(
          Asset.uncached(502, "text/plain;charset=utf-8", String.valueOf(e.getMessage()))
              .with("Opa4j-Ui5", "unavailable"));
    }
  }

  private Optional<Asset> load(String path) {
    // Not computeIfAbsent, where one slow download would hold up other files.
    return Optional.ofNullable(cache.get(path))
        .or(() -> files
            .read(path)
            .or(() -> fromAnotherTheme(path))
            .map(bytes -> cache.computeIfAbsent(path, key -> MediaTypes.asset(key, bytes))));
  }

  /** A file below {@code test-resources/}. */
  Optional<Asset> findTestResource(String path) {
    return orExcuse(() -> testFiles.read(path).map(bytes -> MediaTypes.asset(path, bytes)));
  }

  @Override
  public void close() {
    files.close();
  }

  private Optional<byte[]> fromAnotherTheme(String path) {
    Matcher file = THEME_FILE.matcher(path);
    if (!file.matches()) {
      return Optional.empty();
    }
    return THEMES.stream()
        .flatMap(theme -> files.read(file.group(1) + theme + file.group(3)).stream())
        .findFirst();
  }

  private static Optional<Path> webjar() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL marker = context == null ? null : context.getResource(WEBJAR);
    if (marker == null) {
      marker = Ui5Runtime.class.getResource("/" + WEBJAR);
    }
    try {
      return marker != null && marker.openConnection() instanceof JarURLConnection jar
          ? Optional.of(Path.of(jar.getJarFileURL().toURI()))
          : Optional.empty();
    } catch (IOException | URISyntaxException e) {
      throw new BackendSetupException("Cannot open " + marker, e);
    }
  }
}
