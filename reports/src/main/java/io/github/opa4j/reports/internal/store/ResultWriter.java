package io.github.opa4j.reports.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.support.mask.Mask;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Appends one process's results, a whole line at a time, so that a killed run keeps what has finished. */
public final class ResultWriter {
  private final Path folder;
  private final Path file;

  ResultWriter(Path folder) {
    this.folder = folder;
    this.file = folder.resolve("run-" + UUID.randomUUID() + ".ndjson");
  }

  void begin(Owner owner) throws IOException {
    write(Json.write(Records.toTree(
            new Header(Header.FORMAT, Header.VERSION, System.currentTimeMillis(), owner)))
        + "\n");
  }

  /** Takes a scenario that is masked already. */
  public void addScenario(Scenario scenario) throws IOException {
    write(line("scenario", scenario.toTree()));
  }

  public void addCoverage(Collection<CoverageItem> items) throws IOException {
    write(line("coverage", Records.toTree(items)));
  }

  public void addScripts(Scripts scripts) throws IOException {
    write(line("scripts", Records.toTree(scripts)));
  }

  /** Adds Cucumber messages, given as maps and lists. */
  public void addMessages(List<?> envelopes, Mask mask) throws IOException {
    write(envelopes.stream()
        .map(envelope -> line("message", new ResultMask(mask).message(envelope)))
        .collect(Collectors.joining()));
  }

  /** Says that the process has run all that it meant to. */
  public void end() throws IOException {
    write(line("end", System.currentTimeMillis()));
  }

  /** Stores a file, once however often it is given, and returns its name. */
  public String addFile(byte[] content, String extension) throws IOException {
    String name = Hashes.hex(content, 24) + "." + extension;
    if (!Files.exists(folder.resolve(name))) {
      Files.write(folder.resolve(name), content);
    }
    return name;
  }

  /** Hides secrets that were not known when the lines were written. */
  public void maskAgain(Mask mask) throws IOException {
    AtomicFile.write(file, out -> {
      try (BufferedReader in = Files.newBufferedReader(file)) {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
          out.append(maskedAgain(line, new ResultMask(mask)));
        }
      }
    });
  }

  private static String maskedAgain(String line, ResultMask mask) throws IOException {
    Map<String, @Nullable Object> entry = Json.readObject(line);
    if (entry.get("scenario") instanceof Map<?, ?> scenario) {
      return line("scenario", mask.scenario(scenario));
    }
    return entry.containsKey("message")
        ? line("message", mask.message(entry.get("message")))
        : line + "\n";
  }

  private static String line(String kind, @Nullable Object value) {
    return Json.write(Collections.singletonMap(kind, value)) + "\n";
  }

  private void write(String lines) throws IOException {
    try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(lines.getBytes(UTF_8));
    }
  }
}
