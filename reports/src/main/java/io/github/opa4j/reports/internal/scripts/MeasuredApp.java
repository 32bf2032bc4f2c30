package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.model.ScriptFile;
import io.github.opa4j.support.app.Components;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One app's scripts. Each is fetched and parsed once in a run, whichever backend serves it. */
final class MeasuredApp {
  private final AppSources sources;
  private final Tally tally;
  private final Map<String, Optional<Outline>> outlines = new HashMap<>();
  private boolean surveyed;

  MeasuredApp(AppSources sources, Tally tally) {
    this.sources = sources;
    this.tally = tally;
  }

  boolean mayHoldOwnCode(String urlPath) {
    return sources.mayHoldOwnCode(urlPath);
  }

  /**
   * Adds V8's counts.
   *
   * @param scripts by the paths of their addresses; each reload or frame may add one
   * @param reader tells what {@code outline.js} says of each path
   */
  synchronized void add(
      Map<String, List<Value>> scripts, Function<List<String>, List<Value>> reader) {
    List<String> unloaded = surveyed ? List.of() : allScripts(scripts.keySet());
    List<String> unknown = Stream.concat(scripts.keySet().stream(), unloaded.stream())
        .distinct()
        .filter(path -> !outlines.containsKey(path))
        .toList();
    List<Value> told = unknown.isEmpty() ? List.of() : reader.apply(unknown);
    for (int index = 0; index < told.size(); index++) {
      outlines.put(unknown.get(index), outline(unknown.get(index), told.get(index)));
    }
    surveyed = true;
    unloaded.forEach(path -> outlineOf(path).ifPresent(outline -> tally.add(outline.files(null))));
    scripts.forEach((path, all) ->
        outlineOf(path).ifPresent(outline -> all.forEach(script -> count(path, outline, script))));
  }

  private Optional<Outline> outlineOf(String path) {
    return outlines.getOrDefault(path, Optional.empty());
  }

  /** The scripts that were loaded show below which path the server has the app. */
  private List<String> allScripts(Set<String> loaded) {
    if (!sources.hasFolder()) {
      tally.note(
          "The app's folder is not known, so its paths are those of its server, and files that"
              + " were never loaded are missing. Run in the app's project.");
    }
    List<String> all = sources.allScripts();
    String base = loaded.stream()
        .flatMap(path -> Stream.concat(all.stream(), Stream.of(Components.BUNDLE))
            .filter(script -> path.endsWith("/" + script))
            .map(script -> path.substring(0, path.length() - script.length())))
        .min(Comparator.comparingInt(String::length))
        .orElse("/");
    return all.stream()
        .map(script -> base + script)
        .filter(sources::mayHoldOwnCode)
        .toList();
  }

  private Optional<Outline> outline(String path, Value told) {
    try {
      return Optional.of(new Outline(path, told, sources));
    } catch (IllegalArgumentException e) {
      tally.note(path + " is left out of the coverage: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  private void count(String path, Outline outline, Value script) {
    Counts counts = new Counts(script, outline.length());
    List<ScriptFile> files = outline.files(counts);
    if (counts.isCoarse() && !files.isEmpty()) {
      tally.note("In " + path
          + " the browser has counted only calls, so lines may be marked that never ran.");
    }
    tally.add(files);
  }
}
