package io.github.opa4j.backend.internal.manifest;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A service that an app uses, and the files to mock it from.
 *
 * @param names that of the data source, then those of its models
 * @param metadata null if the app has none
 * @param data a folder, or one file for all sets
 * @param usesCsrfToken whether the app's models fetch one
 */
public record ServiceSource(
    List<String> names,
    Address address,
    @Nullable Path metadata,
    @Nullable Path data,
    List<Path> annotations,
    boolean usesCsrfToken) {
  /** Beside a captured service's metadata, the folder of its annotation files. */
  public static final String ANNOTATIONS_FOLDER = "annotations";

  /** The name that messages and reports use. */
  public String name() {
    return names.get(0);
  }

  ServiceSource withFiles(Path metadata, @Nullable Path data) {
    return new ServiceSource(names, address, metadata, data, annotations, usesCsrfToken);
  }

  ServiceSource at(Address other) {
    return new ServiceSource(names, other, metadata, data, annotations, usesCsrfToken);
  }
}
