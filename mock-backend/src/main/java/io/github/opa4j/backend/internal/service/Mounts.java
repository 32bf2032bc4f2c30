package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.internal.data.LoadedService;
import io.github.opa4j.backend.internal.data.Texts;
import io.github.opa4j.backend.internal.manifest.Address;
import io.github.opa4j.backend.internal.manifest.AppDescription;
import io.github.opa4j.backend.internal.manifest.Reference;
import io.github.opa4j.backend.internal.manifest.ServiceSource;
import io.github.opa4j.backend.internal.odata.ServiceDefinition;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.XmlText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads an app's services, and those that they refer to for value lists. */
final class Mounts {
  private final int generatedRows;
  private final Traffic traffic;
  private final List<Mount> declared = new ArrayList<>();
  private final List<Mount> referred = new ArrayList<>();

  /** The services of value lists by their path and shape. */
  private final Map<List<Object>, Service> shared = new HashMap<>();

  private Mounts(int generatedRows, Traffic traffic) {
    this.generatedRows = generatedRows;
    this.traffic = traffic;
  }

  static List<Mount> load(AppDescription app, int generatedRows, Traffic traffic) {
    Mounts mounts = new Mounts(generatedRows, traffic);
    app.services().forEach(source -> mounts.add(app, source));
    return Stream.concat(mounts.declared.stream(), mounts.referred.stream()).toList();
  }

  private void add(AppDescription app, ServiceSource source) {
    Path metadata = source.metadata();
    if (metadata == null) {
      declared.add(Mount.missing(
          source,
          Stream.concat(
                  app.warnings(source).stream(),
                  Stream.of(
                      "Save its $metadata as localService/metadata.xml, or name the file as localUri in the manifest"))
              .collect(Collectors.joining(". "))));
      return;
    }
    LoadedService files =
        LoadedService.load(metadata, source.annotations(), source.data(), generatedRows);
    List<String> warnings =
        Stream.concat(app.warnings(source).stream(), files.warnings().stream()).toList();
    declared.add(Mount.of(
        source,
        new Service(
            source, new LoadedService(files.definition(), files.filed(), warnings), traffic)));
    files
        .definition()
        .seed()
        .model()
        .references()
        .forEach(uri -> addDocument(source.address(), uri, metadata));
    for (Reference reference :
        Reference.allOf(source.address(), files.definition().seed().model().valueLists())) {
      if (app.services().stream()
          .noneMatch(other -> other.metadata() != null
              && other.address().path().equals(reference.address().path()))) {
        referred.add(mount(reference, metadata, files.definition()));
      }
    }
  }

  /** A document that the metadata refers to. Below the service's root, it is not to be taken for a set. */
  private void addDocument(Address service, String uri, Path metadata) {
    Address address = Address.of(service.resolve(uri), "");
    if (uri.contains("$metadata")
        || service.path().startsWith(address.path())
        || !service.host().equals(address.host())) {
      return;
    }
    ServiceSource source =
        new ServiceSource(List.of(address.path()), address, null, null, List.of(), true);
    Path file = metadata.resolveSibling(Reference.documentPath(uri));
    Optional<Path> found = Stream.of(file, metadata.resolveSibling(file.getFileName()))
        .filter(Files::isRegularFile)
        .findFirst();
    if (found.isPresent()) {
      referred.add(new Mount(source, null, "", XmlText.clean(Texts.bytes(found.get())), false));
    } else if (address.path().startsWith(service.path() + "/")
        && !service.segments().isEmpty()) {
      referred.add(new Mount(
          source,
          null,
          "The metadata refers to the document %s, of which the app has no copy. Save it as %s"
              .formatted(uri, file),
          null,
          false));
    }
  }

  private Mount mount(Reference reference, Path referring, ServiceDefinition user) {
    Address address = reference.address();
    ServiceSource source =
        new ServiceSource(List.of(address.path()), address, null, null, List.of(), true);
    Optional<LoadedService> found = reference
        .filesBeside(referring)
        .map(
            files -> LoadedService.loadValueLists(files.getKey(), files.getValue(), generatedRows));
    if (found.isEmpty() && !reference.lists().get(0).isCodeList()) {
      return Mount.missing(
          source,
          "It has the value list of %s. Save its $metadata as %s, and its rows in %s, or run opa capture"
              .formatted(
                  reference.lists().get(0).target(),
                  referring.resolveSibling(reference.metadataPath()),
                  referring.resolveSibling(reference.dataPath())));
    }
    LoadedService files = found
        .orElseGet(() -> LoadedService.ofCodeLists(reference.lists()))
        .withCodeLists(reference.lists(), user);
    Model model = files.definition().seed().model();
    // The uses of one list differ in their annotations alone, and a test's rows are meant for all.
    List<Object> shape = List.of(
        address.path(),
        model.sets().stream()
            .map(set -> List.of(
                set.name(),
                set.type().qualifiedName(),
                set.type().properties().stream().map(Property::name).toList()))
            .toList());
    Service service = shared.computeIfAbsent(shape, key -> new Service(source, files, traffic));
    return new Mount(source, service, "", model.document(), found.isPresent());
  }
}
