package io.github.opa4j.backend.internal.manifest;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.data.Folders;
import io.github.opa4j.backend.internal.data.JsonFiles;
import io.github.opa4j.backend.internal.data.Texts;
import io.github.opa4j.backend.internal.odata.json.Node;
import io.github.opa4j.support.app.AppLayout;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** What a project tells SAP's fe-mockserver in {@code ui5-mock.yaml} and its kin. */
final class MockserverConfig {
  private static final Pattern MIDDLEWARE = Pattern.compile("fe-mockserver");
  private static final int PROJECT_DEPTH = 3;

  /**
   * One configured service. A path that leads to nothing usable is null.
   *
   * @param warnings say why
   */
  record Service(
      Address address, @Nullable Path metadata, @Nullable Path data, List<String> warnings) {}

  private final Map<String, Service> services = new LinkedHashMap<>();
  private final Map<String, Path> annotations = new LinkedHashMap<>();

  /** The configuration of the project that has this web root. Where files disagree, the first wins. */
  static MockserverConfig of(@Nullable Path webRoot) {
    MockserverConfig config = new MockserverConfig();
    Path folder = webRoot;
    for (int up = 0;
        webRoot != null && folder != null && up <= PROJECT_DEPTH;
        up++, folder = folder.getParent()) {
      if (up < 2 ? !filesIn(folder).isEmpty() : isProjectOf(folder, webRoot)) {
        filesIn(folder).forEach(config::read);
        break;
      }
    }
    return config;
  }

  Collection<Service> services() {
    return services.values();
  }

  /** The annotation file that is configured for a path, in which a star stands for any text. */
  Optional<Path> annotationsAt(String path) {
    String wanted = Address.of(path, "").path();
    return annotations.entrySet().stream()
        .filter(entry -> wanted.matches(Pattern.quote(entry.getKey()).replace("*", "\\E.*\\Q")))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static boolean isProjectOf(Path folder, Path webRoot) {
    return Stream.of("ui5.yaml", "ui5-mock.yaml")
            .map(folder::resolve)
            .anyMatch(Files::isRegularFile)
        && AppLayout.of(folder, BackendSetupException::new).webRoot().equals(webRoot);
  }

  private static List<Path> filesIn(Path folder) {
    return (Files.isReadable(folder) ? Folders.list(folder) : List.<Path>of())
        .stream()
            .filter(file ->
                file.getFileName().toString().matches("ui5.*\\.ya?ml") && Files.isRegularFile(file))
            .sorted(Comparator.comparing(
                file -> !file.getFileName().toString().startsWith("ui5-mock.")))
            .toList();
  }

  private void read(Path file) {
    String text = Texts.read(file);
    if (!MIDDLEWARE.matcher(text).find()) {
      return;
    }
    for (Node document : Yaml.documents(file, text)) {
      for (Node middleware : document.at("server", "customMiddleware").items()) {
        if (MIDDLEWARE.matcher(middleware.at("name").text().orElse("")).find()) {
          read(
              file,
              middleware.at("configuration"),
              middleware.at("mountPath").text().orElse(""));
        }
      }
    }
  }

  private void read(Path file, Node settings, String mountPath) {
    Path folder =
        settings.at("mockFolder").text().map(path -> beside(file, path)).orElse(null);
    Path list = folder == null ? file : folder.resolve("config.json");
    Stream<Node> entries = folder == null
        ? Stream.of("service", "services", "annotations")
            .map(settings::at)
            .flatMap(node -> node.value() instanceof Map ? Stream.of(node) : node.items().stream())
        : Files.isRegularFile(list)
            ? new Node(JsonFiles.read(list)).items().stream()
            : Stream.empty();
    entries.forEach(entry -> {
      String url = first(entry, "urlPath")
          .orElseGet(() -> first(entry, "urlBasePath").orElse("") + "/"
              + first(entry, "name").orElse(""));
      Address address = Address.of((mountPath + "/" + url).replaceFirst("^/+", "/"), "");
      Optional<Path> local = first(entry, "localPath").map(path -> beside(list, path));
      if (local.isPresent()) {
        local
            .filter(Files::isRegularFile)
            .ifPresent(found -> annotations.putIfAbsent(address.path(), found));
      } else if (!address.segments().isEmpty()) {
        boolean generates = Stream.of(entry, settings)
            .anyMatch(node -> Boolean.TRUE.equals(node.at("generateMockData").value()));
        services.putIfAbsent(address.path(), service(list, entry, address, generates));
      }
    });
  }

  private static Service service(Path file, Node entry, Address address, boolean generates) {
    List<String> warnings = new ArrayList<>();
    Path metadata = first(entry, "metadataPath", "metadataXmlPath", "metadataCdsPath")
        .map(path -> beside(file, path))
        .orElse(null);
    Path data = first(entry, "mockdataPath", "mockdataRootPath")
        .map(path -> beside(file, path))
        .orElse(null);
    if (metadata != null
        && (metadata.toString().endsWith(".cds") || !Files.isRegularFile(metadata))) {
      warnings.add("%s names the metadata %s, which %s"
          .formatted(
              file.getFileName(),
              metadata,
              Files.exists(metadata)
                  ? "is no EDMX file. Compile it to one: cds compile --to edmx"
                  : "does not exist"));
      metadata = null;
    }
    if (data != null && !Files.exists(data)) {
      // SAP's generator names a folder that it does not create, and has rows made up instead.
      if (!generates) {
        warnings.add("%s names the data folder %s, which does not exist"
            .formatted(file.getFileName(), data));
      }
      data = null;
    }
    return new Service(address, metadata, data, warnings);
  }

  private static Optional<String> first(Node entry, String... names) {
    return Stream.of(names).flatMap(name -> entry.at(name).text().stream()).findFirst();
  }

  private static Path beside(Path file, String path) {
    try {
      Path exact = file.resolveSibling(path.replace('\\', '/')).normalize();
      return Files.exists(exact)
          ? exact
          : Folders.find(requireNonNull(file.getParent()), path).orElse(exact);
    } catch (InvalidPathException e) {
      throw new BackendSetupException(file + " names no path: " + e.getMessage(), e);
    }
  }

  /** Apart, so that only a project with such a file waits for the parser to load. */
  private static final class Yaml {
    static List<Node> documents(Path file, String text) {
      List<Node> documents = new ArrayList<>();
      try {
        new Load(LoadSettings.builder()
                .setLabel(file.getFileName().toString())
                .setAllowDuplicateKeys(true)
                .build())
            .loadAllFromString(text)
            .forEach(document -> documents.add(new Node(document)));
      } catch (YamlEngineException e) {
        throw new BackendSetupException(file + " is not YAML: " + e.getMessage(), e);
      }
      return documents;
    }
  }
}
