package io.github.opa4j.reports.internal.store;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.support.text.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The merged results of one or more folders.
 *
 * @param scenarios by their start
 * @param complete whether every process ran to its end
 * @param warnings what a reader of the report must know about it
 */
public record Results(
    List<Scenario> scenarios,
    List<CoverageItem> coverage,
    Optional<Scripts> scripts,
    boolean complete,
    boolean hasMessages,
    List<String> warnings,
    List<Path> files) {

  /** Takes one Cucumber message as JSON text. */
  public interface MessageSink {
    void accept(String envelope) throws IOException;
  }

  public static Results read(List<ReportFolder> folders) throws IOException {
    // By name, so that a copy of a file does not count twice.
    Map<Path, Path> files = new LinkedHashMap<>();
    for (ReportFolder folder : folders) {
      List<Path> own = folder.resultFiles();
      if (own.isEmpty()) {
        throw new UnreadableResults(
            Files.isDirectory(folder.path())
                ? "There are no results in " + folder.path() + ": it has no results/run-*.ndjson."
                : "There is no folder " + folder.path() + ".");
      }
      own.forEach(file -> files.putIfAbsent(file.getFileName(), file));
    }
    List<ResultReader> processes = new ArrayList<>();
    for (Path file : files.values()) {
      processes.add(new ResultReader(file));
    }
    boolean complete = processes.stream().allMatch(process -> process.ended);
    List<String> warnings = new ArrayList<>();
    if (!complete) {
      warnings.add("The run was stopped or is still going. This report has what had finished.");
    }
    processes.forEach(process -> warnings.addAll(process.warnings));
    return new Results(
        processes.stream()
            .flatMap(process -> process.scenarios.stream())
            .sorted(Comparator.comparingLong(Scenario::start))
            .toList(),
        merged(processes.stream().flatMap(process -> process.coverage.stream())),
        processes.stream().flatMap(process -> process.scripts.stream()).reduce(Scripts::plus),
        complete,
        processes.stream().anyMatch(process -> process.hasMessages),
        warnings,
        List.copyOf(files.values()));
  }

  private static List<CoverageItem> merged(Stream<CoverageItem> items) {
    Map<CoverageItem, CoverageItem> merged = new TreeMap<>(Comparator.comparing(CoverageItem::kind)
        .thenComparing(CoverageItem::owner)
        .thenComparing(CoverageItem::name));
    List<CoverageItem> parts = new ArrayList<>();
    items.forEach(item -> {
      if (item.kind().equals(CoverageItem.PART)) {
        parts.add(item);
      } else {
        merged.merge(item, item, (one, other) -> one.touched() ? one : other);
      }
    });
    for (CoverageItem part : parts) {
      for (String id = part.name();
          !id.isEmpty();
          id = id.substring(0, Math.max(0, id.lastIndexOf('-')))) {
        CoverageItem control = new CoverageItem("control", part.owner(), id, true);
        if (merged.replace(control, control) != null) {
          break;
        }
      }
    }
    return List.copyOf(merged.values());
  }

  public List<Scenario> failures() {
    return scenarios.stream().filter(scenario -> scenario.status().isFailure()).toList();
  }

  public long start() {
    return scenarios.isEmpty() ? 0 : scenarios.get(0).start();
  }

  public long end() {
    return scenarios.stream()
        .mapToLong(scenario -> scenario.start() + Math.round(scenario.millis()))
        .max()
        .orElse(0);
  }

  /** Finds a screenshot, control tree or attachment by the name that a result gives. */
  public Optional<Path> file(String name) {
    return ReportFolder.namesFile(name)
        ? files.stream()
            .map(file -> file.resolveSibling(name))
            .filter(Files::isRegularFile)
            .findFirst()
        : Optional.empty();
  }

  /** Streams the Cucumber messages, which can be far larger than all else. */
  public void forEachMessage(MessageSink sink) throws IOException {
    for (Path file : files) {
      try (BufferedReader in = TextFiles.openUtf8(file)) {
        for (String line = in.readLine(); line != null; ) {
          String next = in.readLine();
          if (line.startsWith(ResultReader.MESSAGE_START) && (next != null || isWhole(line))) {
            sink.accept(line.substring(ResultReader.MESSAGE_START.length(), line.length() - 1));
          }
          line = next;
        }
      }
    }
  }

  private static boolean isWhole(String line) {
    try {
      return !Json.readObject(line).isEmpty();
    } catch (IOException cutOff) {
      return false;
    }
  }
}
