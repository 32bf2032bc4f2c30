package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What V8 has counted in one script since it was last asked. */
final class Counts {
  /** A part of the script's text. Later ranges of a function lie within earlier ones. */
  private record Range(int start, int end, long count) {}

  private final Map<Integer, List<List<Range>>> functionsByEnd = new HashMap<>();
  private List<Range> topLevel = List.of();
  private boolean coarse;

  /** Takes a {@code Profiler.ScriptCoverage}, and the length of the script's text. */
  Counts(Value script, int length) {
    for (Value function : script.get("functions").asList()) {
      List<Range> ranges = function.get("ranges").asList().stream()
          .map(range -> new Range(
              range.get("startOffset").asInt(),
              range.get("endOffset").asInt(),
              range.get("count").asDecimal().longValue()))
          .toList();
      Range whole = ranges.get(0);
      // UI5's loader appends a comment to what it evaluates.
      if (whole.start() == 0
          && whole.end() >= length
          && function.get("functionName").is("")) {
        topLevel = ranges;
      } else {
        functionsByEnd.computeIfAbsent(whole.end(), end -> new ArrayList<>()).add(ranges);
      }
      coarse |= whole.count() > 0
          && !function.get("isBlockCoverage").asBoolean()
          && !function.get("functionName").asString().startsWith("<");
    }
  }

  /** Says whether V8 has counted calls only, as it does in code that it had compiled before. */
  boolean isCoarse() {
    return coarse;
  }

  /**
   * Returns how often an offset has run. V8 leaves out the functions that have not run since it was
   * last asked, so the caller says which one the offset lies in.
   *
   * @param functionEnd -1 for the top level
   */
  long at(int offset, int functionStart, int functionEnd) {
    List<Range> ranges = functionEnd < 0
        ? topLevel
        // Nested arrows end together, and for V8 a method starts earlier, at its name.
        : functionsByEnd.getOrDefault(functionEnd, List.of()).stream()
            .filter(each -> each.get(0).start() <= functionStart)
            .max(Comparator.comparingInt(each -> each.get(0).start()))
            .orElse(List.of());
    return ranges.stream()
        .filter(range -> range.start() <= offset && offset < range.end())
        .reduce((outer, inner) -> inner)
        .map(Range::count)
        .orElse(0L);
  }
}
