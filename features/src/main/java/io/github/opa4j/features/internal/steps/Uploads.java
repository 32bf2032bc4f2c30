package io.github.opa4j.features.internal.steps;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files that features upload. */
final class Uploads {
  private Uploads() {}

  static Path locate(String name, URI feature) {
    List<Path> places = Stream.concat(
            fileOf(feature).stream().map(file -> file.resolveSibling(name)),
            Stream.of(Path.of(name).toAbsolutePath()))
        .distinct()
        .toList();
    return places.stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no file "
            + places.stream().map(Path::toString).collect(Collectors.joining(" or ")) + "."));
  }

  static Optional<Path> fileOf(URI feature) {
    if ("file".equals(feature.getScheme())) {
      return Optional.of(
          feature.isOpaque() ? Path.of(feature.getSchemeSpecificPart()) : Path.of(feature));
    }
    String resource = feature.getSchemeSpecificPart().replaceFirst("^/", "");
    return Optional.ofNullable(Thread.currentThread().getContextClassLoader().getResource(resource))
        .filter(url -> url.getProtocol().equals("file"))
        .map(url -> Path.of(URI.create(url.toString())));
  }
}
