package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A source map of version 3, plain or in sections as UI5's bundles have it. */
final class SourceMap {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int CONTINUES = 32;

  /** @param text null unless the map carries it */
  record Source(String name, @Nullable String text) {}

  /** Lines and columns count from 0. */
  record Origin(Source source, int line, int column) {}

  private final Map<Integer, NavigableMap<Integer, Optional<Origin>>> lines = new HashMap<>();

  /** @throws IllegalArgumentException if it is damaged */
  SourceMap(String json) {
    try {
      add(Value.of(Json.readObject(json)), 0, 0);
    } catch (IOException | IllegalStateException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("its source map is damaged", e);
    }
  }

  Optional<Origin> originOf(int line, int column) {
    return Optional.ofNullable(lines.get(line))
        .map(segments -> segments.floorEntry(column))
        .flatMap(Map.Entry::getValue);
  }

  private void add(Value map, int firstLine, int firstColumn) {
    for (Value section : map.get("sections").asList()) {
      Value offset = section.get("offset");
      add(
          section.get("map"),
          firstLine + offset.get("line").asInt(),
          offset.get("column").asInt());
    }
    List<Source> sources = sourcesOf(map);
    // The source, its line and its column: each is given as a step from the last.
    int[] origin = new int[3];
    int line = firstLine;
    for (String group : map.get("mappings").asString().split(";", -1)) {
      int column = line == firstLine ? firstColumn : 0;
      for (String segment : group.isEmpty() ? new String[0] : group.split(",", -1)) {
        List<Integer> steps = numbers(segment);
        column += steps.get(0);
        for (int field = 0; field < origin.length && steps.size() > 1; field++) {
          origin[field] += steps.get(field + 1);
        }
        lines
            .computeIfAbsent(line, key -> new TreeMap<>())
            .put(
                column,
                steps.size() > 1
                    ? Optional.of(new Origin(sources.get(origin[0]), origin[1], origin[2]))
                    : Optional.empty());
      }
      line++;
    }
  }

  private static List<Source> sourcesOf(Value map) {
    String root = map.get("sourceRoot").asString().replaceFirst("(?<=[^/])$", "/");
    List<String> names = map.get("sources").asStrings();
    List<Value> texts = map.get("sourcesContent").asList();
    return IntStream.range(0, names.size())
        .mapToObj(index -> new Source(
            root + names.get(index),
            index < texts.size() && !texts.get(index).isNull()
                ? texts.get(index).asString()
                : null))
        .toList();
  }

  /** Each has five bits in a digit, the lowest first, and its sign in the lowest bit of all. */
  private static List<Integer> numbers(String segment) {
    List<Integer> numbers = new ArrayList<>();
    int bits = 0;
    int shift = 0;
    for (int at = 0; at < segment.length(); at++) {
      int digit = Objects.checkIndex(DIGITS.indexOf(segment.charAt(at)), DIGITS.length());
      bits |= (digit % CONTINUES) << shift;
      shift += 5;
      if (digit < CONTINUES) {
        numbers.add(bits % 2 == 0 ? bits / 2 : -(bits / 2));
        bits = 0;
        shift = 0;
      }
    }
    return numbers;
  }
}
