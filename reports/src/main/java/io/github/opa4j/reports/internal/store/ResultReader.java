package io.github.opa4j.reports.internal.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.support.text.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the results of one process. */
final class ResultReader {
  static final String MESSAGE_START = "{\"message\":";

  final List<Scenario> scenarios = new ArrayList<>();
  final List<CoverageItem> coverage = new ArrayList<>();
  final List<Scripts> scripts = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  boolean ended;
  boolean hasMessages;

  private final Map<String, Integer> positions = new HashMap<>();

  ResultReader(Path file) throws IOException {
    header(file);
    try (BufferedReader in = TextFiles.openUtf8(file)) {
      in.readLine();
      int number = 1;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        number++;
        try {
          add(line);
        } catch (JsonProcessingException | IllegalArgumentException e) {
          String why =
              e instanceof IllegalArgumentException ? e.getMessage() : "it is not whole JSON";
          warnings.add(
              "Line " + number + " of " + file.getFileName() + " was left out: " + why + ".");
        }
      }
    }
  }

  private void add(String line) throws IOException {
    if (line.isBlank() || line.startsWith(MESSAGE_START)) {
      hasMessages |= !line.isBlank();
      return;
    }
    Map<String, @Nullable Object> entry = Json.readObject(line);
    ended |= entry.containsKey("end");
    if (entry.get("coverage") instanceof List<?> items) {
      items.forEach(item -> coverage.add(Records.fromTree(item, CoverageItem.class)));
    }
    if (entry.containsKey("scripts")) {
      scripts.add(Records.fromTree(entry.get("scripts"), Scripts.class));
    }
    if (entry.containsKey("scenario")) {
      Scenario scenario = Scenario.fromTree(entry.get("scenario"));
      Integer earlier = positions.put(scenario.id(), scenarios.size());
      if (earlier != null
          && scenario.status() != Status.SKIPPED
          && scenarios.get(earlier).status() == Status.FAILED) {
        scenarios.set(earlier, scenarios.get(earlier).asRetried());
      }
      scenarios.add(scenario);
    }
  }

  static Header header(Path file) throws IOException {
    Map<String, @Nullable Object> first;
    try (BufferedReader in = TextFiles.openUtf8(file)) {
      first = Json.readObject(Objects.requireNonNullElse(in.readLine(), ""));
    } catch (JsonProcessingException e) {
      first = Map.of();
    }
    if (!Header.FORMAT.equals(first.get("format"))) {
      throw new UnreadableResults(file + " is not a file of opa4j results.");
    }
    if (!Integer.valueOf(Header.VERSION).equals(first.get("version"))) {
      throw new UnreadableResults(file + " has version " + first.get("version")
          + " of the result format, but this opa4j reads version " + Header.VERSION
          + ". Use the opa4j that wrote it.");
    }
    try {
      return Records.fromTree(first, Header.class);
    } catch (IllegalArgumentException e) {
      throw new UnreadableResults(
          "The first line of " + file + " is damaged: " + e.getMessage() + ".");
    }
  }
}
