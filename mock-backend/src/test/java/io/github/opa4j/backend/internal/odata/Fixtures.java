package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.internal.odata.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Loads services from folders that hold metadata.xml and mockdata/*.json. */
final class Fixtures {
  static final Path FOLDER = Path.of("src/test/resources/odata");
  static final ServiceDefinition SHOP_V2 = load(FOLDER.resolve("shop-v2"));
  static final ServiceDefinition SHOP_V4 = load(FOLDER.resolve("shop-v4"));
  static final ServiceDefinition TRIPS_V2 = load(FOLDER.resolve("trips-v2"));
  static final ServiceDefinition TRIPS_V4 = load(FOLDER.resolve("trips-v4"));

  static final ServiceDefinition FARM = load(FOLDER.resolve("farm-v4"));

  private Fixtures() {}

  static ServiceDefinition load(Path folder) {
    return ServiceDefinition.parse(bytes(folder.resolve("metadata.xml")), List.of())
        .withRows(files(folder));
  }

  /** The rows of each data file, by its name. */
  static Map<String, List<Map<String, Object>>> files(Path folder) {
    Map<String, List<Map<String, Object>>> rows = new TreeMap<>();
    for (Path file : children(folder.resolve("mockdata"))) {
      String name = file.getFileName().toString();
      if (name.endsWith(".json")) {
        rows.put(name.replace(".json", ""), rows(Json.readLeniently(bytes(file))));
      }
    }
    return rows;
  }

  /** Rows from JSON in which backticks stand for double quotes. */
  static List<Map<String, Object>> rows(String json) {
    return rows(Json.read(json.replace('`', '"')));
  }

  @SuppressWarnings("unchecked")
  private static List<Map<String, Object>> rows(Object json) {
    if (json instanceof Map<?, ?> map) {
      return Stream.of("d", "results", "value")
          .filter(map::containsKey)
          .findFirst()
          .map(wrapper -> rows(map.get(wrapper)))
          .orElse(List.of((Map<String, Object>) map));
    }
    return json == null ? List.of() : (List<Map<String, Object>>) json;
  }

  static List<Path> children(Path folder) {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
