package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.ServiceDefinition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the rows of each entity set in a folder, or in one file. */
final class DataFiles {
  private final ServiceDefinition service;
  private final List<String> warnings;
  private final Map<String, String> homes;
  private final Map<String, List<Map<String, ?>>> rows = new LinkedHashMap<>();

  DataFiles(ServiceDefinition service, List<String> warnings) {
    this.service = service;
    this.warnings = warnings;
    this.homes = service.homes();
  }

  /**
   * The rows by entity set.
   *
   * @param exclusive whether the place holds data alone, so that a file left over is a mistake
   */
  Map<String, List<Map<String, ?>>> read(Path place, boolean exclusive) {
    List<Path> all = Files.isDirectory(place) ? Folders.list(place) : List.of(place);
    List<Path> files = all.stream()
        .filter(file -> is(file, "json|csv|tsv") && Files.isRegularFile(file))
        .filter(file -> !file.endsWith(ServiceDefinition.RELATIONS_FILE))
        .sorted(Comparator.comparing(file -> !is(file, "json")))
        .toList();
    Set<Path> used = new HashSet<>();
    for (String set : homes.keySet()) {
      best(set, files, DataFiles::names).ifPresent(file -> {
        used.add(file);
        rows.put(
            set,
            is(file, "json")
                ? JsonFiles.rows(file, set, JsonFiles.read(file))
                : CsvFiles.rows(file, service.typeOf(set), warnings));
      });
    }
    for (Path file : files) {
      if (!used.contains(file) && !readCombined(file, exclusive) && exclusive) {
        warnings.add(Folders.name(file) + " is not read: " + whyUnused(file));
      }
    }
    all.stream()
        .filter(file -> exclusive && is(file, "js|ts"))
        .forEach(file -> warnings.add(Folders.name(file)
            + " is not run: give rows as JSON or CSV, and behaviour with onCall"));
    rows.forEach((set, some) -> SlashDates.resolve(some, service.typeOf(set)));
    return rows;
  }

  /** Reads a file that has rows under the names of several sets. */
  private boolean readCombined(Path file, boolean exclusive) {
    Object content;
    try {
      content = is(file, "json") ? JsonFiles.read(file) : null;
    } catch (BackendSetupException e) {
      if (exclusive) {
        throw e;
      }
      return false;
    }
    if (!(content instanceof Map<?, ?> sets)) {
      return false;
    }
    List<String> names = sets.keySet().stream().map(String::valueOf).toList();
    List<String> unused = new ArrayList<>(names);
    for (String set : homes.keySet()) {
      best(set, names, List::of).ifPresent(name -> {
        unused.remove(name);
        rows.computeIfAbsent(set, key -> JsonFiles.rows(file, set, sets.get(name)));
      });
    }
    if (unused.size() == names.size()) {
      return false;
    }
    unused.forEach(name -> warnings.add(
        "%s in %s is not read: no entity set has that name".formatted(name, Folders.name(file))));
    return true;
  }

  /** The candidate named as the set, else as its type; exactly, else without case. */
  private <T> Optional<T> best(String set, List<T> candidates, Function<T, List<String>> names) {
    String type = homes.getOrDefault(set, set);
    // Sets may share a type, but the file of one set is not another's.
    boolean typeIsFree = !homes.containsKey(type);
    return Stream.of(set, typeIsFree ? type : set)
        .flatMap(wanted -> Stream.concat(
            candidates.stream().filter(each -> names.apply(each).get(0).equals(wanted)),
            candidates.stream()
                .filter(each -> names.apply(each).stream().anyMatch(wanted::equalsIgnoreCase))))
        .findFirst();
  }

  private String whyUnused(Path file) {
    return homes.keySet().stream()
        .filter(set -> best(set, List.of(file), DataFiles::names).isPresent())
        .findFirst()
        .map(set -> "another file has the rows of " + set)
        .orElse("no entity set or type has that name");
  }

  /** The names that a file may stand for. CAP puts a namespace in front: my.shop-Books.csv. */
  private static List<String> names(Path file) {
    String stem = Folders.name(file).replaceFirst("\\.[^.]*$", "");
    String entity = stem.substring(stem.lastIndexOf('-') + 1);
    return stem.contains("-")
        ? List.of(stem, is(file, "json") && !stem.contains(".") ? stem : entity.replace('.', '_'))
        : List.of(stem, stem.replace(".texts", "_texts").replaceFirst(".*\\.", ""));
  }

  private static boolean is(Path file, String extensions) {
    return Folders.name(file).toLowerCase(Locale.ROOT).matches(".*\\.(" + extensions + ")");
  }
}
