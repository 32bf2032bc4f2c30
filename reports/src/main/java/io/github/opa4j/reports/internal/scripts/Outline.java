package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.model.Counter;
import io.github.opa4j.reports.internal.model.ScriptFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The places in one script that are counted, each traced back to the app's source file. */
final class Outline {
  /** @param without an offset whose count is taken off, for an else that is not written, or -1 */
  private record Point(
      Counter counter, int offset, int without, int functionStart, int functionEnd) {
    Counter countedIn(Counts counts) {
      long others = without < 0 ? 0 : counts.at(without, functionStart, functionEnd);
      return counter.withHits(Math.max(0, counts.at(offset, functionStart, functionEnd) - others));
    }
  }

  private record Traced(String path, String text) {}

  private final Map<Traced, List<Point>> points = new LinkedHashMap<>();
  private final IdentityHashMap<SourceMap.Source, Optional<Traced>> sources =
      new IdentityHashMap<>();
  private final Map<Traced, WrittenCode> written = new HashMap<>();
  private final AppSources app;
  private final int length;

  /**
   * Takes what {@code outline.js} says of a script.
   *
   * @throws IllegalArgumentException if it cannot be traced, with a clause that says why
   */
  Outline(String urlPath, Value told, AppSources app) {
    this.app = app;
    if (!told.get("error").isNull()) {
      throw new IllegalArgumentException(told.get("error").asString());
    }
    String text = told.get("text").asString();
    length = text.length();
    SourceMap map =
        told.get("map").isNull() ? null : new SourceMap(told.get("map").asString());
    Optional<Traced> itself = map == null ? unmapped(urlPath, text) : Optional.empty();
    for (Value point : told.get("points").asList()) {
      int line = point.get("line").asInt();
      int column = point.get("column").asInt();
      if (map == null) {
        itself.ifPresent(
            file -> add(file, point, line, column, point.get("name").asString()));
      } else {
        map.originOf(line, column)
            .ifPresent(origin -> sources
                .computeIfAbsent(
                    origin.source(), source -> mapped(told.get("mapPath").asString(), source))
                .ifPresent(file -> addIfWritten(file, point, origin.line(), origin.column())));
      }
    }
  }

  private Optional<Traced> unmapped(String urlPath, String text) {
    Optional<AppSources.Own> own = app.own(urlPath);
    Optional<String> saved = own.map(AppSources.Own::file).map(AppSources::textOf);
    // A development server may fill in placeholders, which leaves the lines as they are.
    boolean differs = saved
        .filter(file -> file.strip().lines().count() != text.strip().lines().count())
        .isPresent();
    boolean compiled =
        own.isEmpty() && app.own(urlPath.replaceFirst("js$", "ts")).isPresent();
    if (differs || compiled || (AppSources.isBundle(urlPath) && !text.isBlank())) {
      throw new IllegalArgumentException(
          "it is not the project's file as it stands, and has no source map");
    }
    return own.map(file -> new Traced(file.path(), saved.orElse(text)));
  }

  private Optional<Traced> mapped(String mapPath, SourceMap.Source source) {
    String name = source.name().replaceFirst("^\\w+://[^/]*", "");
    String path = name.startsWith("/") ? name : mapPath.replaceFirst("[^/]*$", "") + name;
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : path.split("[/\\\\]", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.equals(".") && !segment.isEmpty()) {
        segments.add(segment);
      }
    }
    return app.own("/" + String.join("/", segments))
        .map(own -> new Traced(
            own.path(),
            own.file() != null
                ? AppSources.textOf(own.file())
                : Objects.toString(source.text(), "")));
  }

  private void addIfWritten(Traced file, Value point, int line, int column) {
    WrittenCode code = written.computeIfAbsent(file, key -> new WrittenCode(file.text()));
    if (code.starts(kindOf(point), line, column)) {
      add(file, point, line, column, code.nameAt(line, point.get("name").asString()));
    }
  }

  private static Counter.Kind kindOf(Value point) {
    return Counter.Kind.valueOf(point.get("kind").asString());
  }

  private void add(Traced file, Value point, int line, int column, String name) {
    points
        .computeIfAbsent(file, key -> new ArrayList<>())
        .add(new Point(
            new Counter(kindOf(point), line + 1, column, name, 0),
            point.get("offset").asInt(),
            point.get("without").asInt(),
            point.get("functionStart").asInt(),
            point.get("functionEnd").asInt()));
  }

  int length() {
    return length;
  }

  /** Returns its source files with their hits, or as never loaded if there are no counts. */
  List<ScriptFile> files(@Nullable Counts counts) {
    List<ScriptFile> files = new ArrayList<>();
    points.forEach((file, own) -> {
      List<Counter> counters = own.stream()
          .map(point -> counts == null ? point.counter() : point.countedIn(counts))
          .toList();
      // Adding puts them in order, and joins those that a compiler has made of one place.
      files.add(new ScriptFile(file.path(), counts != null, file.text(), List.of())
          .plus(new ScriptFile(file.path(), counts != null, file.text(), counters)));
    });
    return files;
  }
}
