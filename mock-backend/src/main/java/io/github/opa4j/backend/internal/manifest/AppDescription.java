package io.github.opa4j.backend.internal.manifest;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.data.Folders;
import io.github.opa4j.support.app.Components;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an app and the components inside it expect of their backend. */
public final class AppDescription {
  private static final int COMPONENT_DEPTH = 3;

  private final List<ServiceSource> services = new ArrayList<>();
  private final Map<Address, Path> localCopies = new LinkedHashMap<>();
  private @Nullable String component;

  private final MockserverConfig config;
  private final Map<String, List<String>> warnings = new HashMap<>();

  private AppDescription(MockserverConfig config) {
    this.config = config;
  }

  /** Reads the manifests in a web root, if there is one, and adds the services named in code. */
  public static AppDescription read(@Nullable Path app, List<ExtraService> extras) {
    AppDescription description = new AppDescription(MockserverConfig.of(app));
    if (app != null) {
      description.component = description.addComponent(app, app).component();
      nestedComponents(app, COMPONENT_DEPTH)
          .forEach(folder -> description.addComponent(app, folder));
    }
    description.config.services().forEach(description::addConfigured);
    extras.forEach(description::addExtra);
    return description;
  }

  /** The name of the app's component. */
  public @Nullable String component() {
    return component;
  }

  /** The services, the main one first. */
  public List<ServiceSource> services() {
    return List.copyOf(services);
  }

  /** The local copy of the annotation file or JSON data source at a path. */
  public Optional<Path> localFile(String path) {
    return localCopies.entrySet().stream()
        .filter(copy -> copy.getKey().segments().equals(Address.segments(path)))
        .map(Map.Entry::getValue)
        .findFirst()
        .or(() -> config.annotationsAt(path));
  }

  /** What is wrong with the project's configuration of a service. */
  public List<String> warnings(ServiceSource service) {
    return warnings.getOrDefault(service.address().path(), List.of());
  }

  /** Each external URL with the local path that stands in for it, the longest first. */
  public Map<String, String> redirects(List<Address> served) {
    Map<String, String> redirects = new LinkedHashMap<>();
    Stream.concat(served.stream(), localCopies.keySet().stream())
        .filter(address -> address.external() != null)
        .sorted(Comparator.comparing(address -> -address.path().length()))
        .forEach(address -> redirects.put(address.external(), address.path()));
    return redirects;
  }

  private Manifest addComponent(Path app, Path folder) {
    Manifest manifest = Manifest.read(folder);
    ComponentServices found = new ComponentServices(app, folder, manifest, config);
    found.services().forEach(this::add);
    localCopies.putAll(found.localCopies());
    return manifest;
  }

  private void add(ServiceSource service) {
    int same = indexOf(service.address());
    if (same >= 0) {
      services.set(same, merged(services.get(same), service));
      return;
    }
    boolean taken = services.stream()
        .anyMatch(other -> other.address().path().equals(service.address().path()));
    services.add(taken ? service.at(service.address().belowHostName()) : service);
  }

  /** Data sources with one URI are one service, with one set of data. */
  private static ServiceSource merged(ServiceSource first, ServiceSource second) {
    ServiceSource files = first.metadata() != null ? first : second;
    return new ServiceSource(
        Stream.concat(first.names().stream(), second.names().stream()).toList(),
        first.address(),
        files.metadata(),
        files.data(),
        files.annotations(),
        first.usesCsrfToken() && second.usesCsrfToken());
  }

  /** The mock server knows paths alone, so its service may be one that the manifest has elsewhere. */
  private void addConfigured(MockserverConfig.Service configured) {
    Address address = configured.address();
    warnings.put(address.path(), configured.warnings());
    if (services.stream().noneMatch(service -> service.address().path().equals(address.path()))) {
      services.add(new ServiceSource(List.of(address.uri()), address, null, null, List.of(), true));
    }
    services.replaceAll(service -> {
      Path metadata = configured.metadata() != null ? configured.metadata() : service.metadata();
      return metadata == null || !service.address().path().equals(address.path())
          ? service
          : service.withFiles(
              metadata,
              configured.data() != null
                  ? configured.data()
                  : LocalFiles.dataFor(metadata).orElse(null));
    });
  }

  private void addExtra(ExtraService extra) {
    if (!Files.isRegularFile(extra.metadata())) {
      throw new BackendSetupException("There is no metadata file " + extra.metadata());
    }
    Path data = extra.data();
    if (data == null) {
      data = LocalFiles.dataFor(extra.metadata()).orElse(null);
    } else if (!Files.exists(data)) {
      throw new BackendSetupException("There is no data folder or file " + data);
    }
    Address address = Address.of(extra.uri(), "");
    int same = indexOf(address);
    if (same >= 0) {
      services.set(same, services.get(same).withFiles(extra.metadata(), data));
    } else {
      add(new ServiceSource(
          List.of(extra.uri()),
          address,
          extra.metadata(),
          data,
          LocalFiles.annotationsFor(extra.metadata()),
          true));
    }
  }

  private int indexOf(Address address) {
    for (int i = 0; i < services.size(); i++) {
      Address other = services.get(i).address();
      if (Objects.equals(other.external(), address.external())
          && (address.external() != null || other.path().equals(address.path()))) {
        return i;
      }
    }
    return -1;
  }

  private static Stream<Path> nestedComponents(Path folder, int depth) {
    if (depth == 0) {
      return Stream.empty();
    }
    return Folders.list(folder).stream()
        .filter(child -> Files.isDirectory(child) && !Files.isSymbolicLink(child))
        .filter(child -> !child
            .getFileName()
            .toString()
            .matches("node_modules|(test-)?resources|test|dist|target"))
        .flatMap(child -> Stream.concat(
            Stream.of(child).filter(Components::hasSourceIn), nestedComponents(child, depth - 1)));
  }
}
