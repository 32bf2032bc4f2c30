package io.github.opa4j.backend.internal.manifest;

import io.github.opa4j.backend.internal.data.Folders;
import io.github.opa4j.backend.internal.data.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The places where apps keep metadata and mock data. Names match without case if need be. */
final class LocalFiles {
  private static final List<String> SERVICE_FOLDERS =
      List.of("localService", "localServices", "test/localService", "test/service", "model");

  private LocalFiles() {}

  /** A file that a manifest names, if it exists inside the app. */
  static Optional<Path> named(Path app, Path component, String uri) {
    return Folders.find(uri.startsWith("/") ? app : component, uri)
        .filter(file -> Files.isRegularFile(file) && Folders.contains(app, file));
  }

  /** Metadata or annotations in a file or folder that is named after the data source. */
  static Optional<Path> ofDataSource(Path component, String name) {
    return SERVICE_FOLDERS.stream()
        .flatMap(folder -> Stream.concat(
            Stream.of("/metadata.xml", ".xml").map(end -> folder + "/" + name + end),
            Stream.of("/", "/mainService/")
                .map(between ->
                    folder + between + ServiceSource.ANNOTATIONS_FOLDER + "/" + name + ".xml")))
        .flatMap(path -> named(component, component, path).stream())
        .findFirst();
  }

  /** Every metadata document in the usual folders, the likeliest first. */
  static Stream<Path> anyMetadata(Path component) {
    List<Path> folders = SERVICE_FOLDERS.stream()
        .flatMap(name -> Folders.find(component, name).stream())
        .toList();
    return Stream.of(
            folders.stream().flatMap(folder -> Folders.find(folder, "metadata.xml").stream()),
            folders.stream().flatMap(folder -> Folders.list(folder).stream()),
            folders.stream()
                .flatMap(folder -> Folders.list(folder).stream())
                .flatMap(folder -> Folders.list(folder).stream()))
        .flatMap(files -> files)
        .filter(file -> file.toString().matches("(?i).*\\.(xml|edmx)"))
        .filter(file -> Files.isRegularFile(file) && Folders.contains(component, file))
        .filter(file -> Texts.read(file).contains("EntityContainer "));
  }

  /** The data that goes with a metadata file. */
  static Optional<Path> dataFor(Path metadata) {
    Path folder = metadata.getParent();
    if (folder == null) {
      return Optional.empty();
    }
    return dataIn(folder).or(() -> dataAbove(folder)).or(() -> Optional.of(folder));
  }

  /** The data that a folder holds under one of the usual names. */
  static Optional<Path> dataIn(Path folder) {
    return Stream.of("mockdata", "data", "mock-data", "mockdata.json", "data.json")
        .flatMap(name -> Folders.find(folder, name).stream())
        .findFirst();
  }

  /** The annotation files that {@code opa capture} saves beside a metadata file. */
  static List<Path> annotationsFor(Path metadata) {
    return Folders.list(metadata.resolveSibling(ServiceSource.ANNOTATIONS_FOLDER)).stream()
        .filter(file -> file.toString().endsWith(".xml"))
        .toList();
  }

  /** Newer templates move the metadata into a folder per service, but not always the data. */
  private static Optional<Path> dataAbove(Path folder) {
    Path above = folder.getParent();
    boolean inServiceFolder = above != null && above.endsWith("localService");
    return above == null
            || !inServiceFolder
            || Folders.find(above, "metadata.xml").isPresent()
        ? Optional.empty()
        : Folders.find(above, "mockdata").or(() -> Folders.find(above, "data"));
  }
}
