package io.github.opa4j.backend.internal.manifest;

import io.github.opa4j.backend.internal.odata.json.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Pairs the data sources of one component with its local files. */
final class ComponentServices {
  private static final Pattern URI_IN_CODE =
      Pattern.compile("(?:(?:serviceUrl|rootUri)[\"']?\\s*:|ODataModel\\()\\s*[\"']([^\"']+)[\"']");

  private final Path app;
  private final Path folder;
  private final Manifest manifest;

  private final MockserverConfig config;

  ComponentServices(Path app, Path folder, Manifest manifest, MockserverConfig config) {
    this.config = config;
    this.app = app;
    this.folder = folder;
    this.manifest = manifest;
  }

  /** The OData services, that of the default model first. */
  List<ServiceSource> services() {
    List<ServiceSource> services = new ArrayList<>();
    manifest.dataSources().members().forEach((name, source) -> {
      if (isOData(source)) {
        source.at("uri").text().ifPresent(uri -> services.add(declared(name, uri, source)));
      }
    });
    manifest.models().members().forEach((name, model) -> {
      if (model.at("type").text().orElse("").endsWith("ODataModel")) {
        model
            .at("uri")
            .text()
            .or(() -> model.at("settings", "serviceUrl").text())
            .ifPresent(uri -> services.add(undeclared(List.of(uri, name), uri)));
      }
    });
    services.sort(Comparator.comparing(service -> !service.names().contains("")));
    Optional<Path> spare = LocalFiles.anyMetadata(folder)
        .filter(file -> services.stream().noneMatch(service -> file.equals(service.metadata())))
        .filter(file ->
            config.services().stream().noneMatch(service -> file.equals(service.metadata())))
        .findFirst();
    if (services.isEmpty() && spare.isPresent()) {
      String uri = uriInCode().orElse("/odata/");
      services.add(undeclared(List.of(uri), uri));
    }
    spare.ifPresent(metadata -> giveToFirstWithout(services, metadata));
    return services;
  }

  /** Annotations and JSON data sources that have a local copy. */
  Map<Address, Path> localCopies() {
    Map<Address, Path> copies = new LinkedHashMap<>();
    manifest.dataSources().members().forEach((name, source) -> {
      Optional<String> uri = source.at("uri").text();
      if (!isOData(source) && uri.isPresent() && fileAt(source.at("uri")).isEmpty()) {
        localFile(name, source).ifPresent(file -> copies.put(address(uri.get()), file));
      }
    });
    return copies;
  }

  private ServiceSource declared(String name, String uri, Node source) {
    List<String> names = new ArrayList<>(List.of(name));
    boolean usesToken = true;
    for (Map.Entry<String, Node> model : manifest.models().members().entrySet()) {
      if (name.equals(model.getValue().at("dataSource").value())) {
        names.add(model.getKey());
        usesToken &= !Boolean.FALSE.equals(
            model.getValue().at("settings", "tokenHandling").value());
      }
    }
    List<Path> annotations = source.at("settings", "annotations").items().stream()
        .flatMap(item -> item.text().stream())
        .flatMap(each -> annotationFile(each).stream())
        .toList();
    Optional<Path> metadata = localFile(name, source);
    Path data = metadata.flatMap(LocalFiles::dataFor).orElse(null);
    return new ServiceSource(
        names, address(uri), metadata.orElse(null), data, annotations, usesToken);
  }

  private ServiceSource undeclared(List<String> names, String uri) {
    return new ServiceSource(names, address(uri), null, null, List.of(), true);
  }

  private static void giveToFirstWithout(List<ServiceSource> services, Path metadata) {
    for (int i = 0; i < services.size(); i++) {
      if (services.get(i).metadata() == null) {
        services.set(
            i, services.get(i).withFiles(metadata, LocalFiles.dataFor(metadata).orElse(null)));
        return;
      }
    }
  }

  private Optional<Path> annotationFile(String name) {
    Node source = manifest.dataSources().at(name);
    return fileAt(source.at("uri")).or(() -> localFile(name, source));
  }

  private Optional<Path> localFile(String name, Node source) {
    return fileAt(source.at("settings", "localUri"))
        .or(() -> source
            .at("uri")
            .text()
            .flatMap(uri -> config.annotationsAt(address(uri).path())))
        .or(() -> LocalFiles.ofDataSource(folder, name));
  }

  private Optional<Path> fileAt(Node uri) {
    return uri.text().flatMap(path -> LocalFiles.named(app, folder, path));
  }

  private Optional<String> uriInCode() {
    return Stream.of("Component", "model/models", "localService/mockserver")
        .map(module -> URI_IN_CODE.matcher(Manifest.code(folder, module)))
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .findFirst();
  }

  private Address address(String uri) {
    return Address.of(uri, app.relativize(folder).toString().replace('\\', '/') + "/");
  }

  private static boolean isOData(Node source) {
    return source.at("type").text().orElse("OData").equalsIgnoreCase("OData");
  }
}
