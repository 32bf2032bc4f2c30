package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.ServiceDefinition;
import io.github.opa4j.backend.internal.odata.json.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file that declares by which properties navigations relate their rows. */
final class RelationFile {
  private RelationFile() {}

  /** A service with the relations that are declared beside its metadata and among its data. */
  static ServiceDefinition apply(ServiceDefinition service, Path metadata, @Nullable Path data) {
    ServiceDefinition related = service;
    for (Path file : Stream.of(metadata.getParent(), data)
        .filter(Objects::nonNull)
        .distinct()
        .map(folder -> folder.resolve(ServiceDefinition.RELATIONS_FILE))
        .filter(Files::isRegularFile)
        .toList()) {
      Node content = new Node(JsonFiles.read(file));
      if (content.value() != null && !(content.value() instanceof Map)) {
        throw new BackendSetupException(
            file + " must be an object such as {\"Orders/Items\": {\"ID\": \"OrderID\"}}");
      }
      for (Map.Entry<String, Node> relation : content.members().entrySet()) {
        Map<String, String> properties = new LinkedHashMap<>();
        relation
            .getValue()
            .members()
            .forEach((from, to) -> properties.put(from, String.valueOf(to.value())));
        try {
          related = related.withRelation(relation.getKey(), properties);
        } catch (IllegalArgumentException e) {
          throw new BackendSetupException(file + ": " + e.getMessage(), e);
        }
      }
    }
    return related;
  }
}
