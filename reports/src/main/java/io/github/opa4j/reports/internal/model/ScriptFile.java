package io.github.opa4j.reports.internal.model;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The coverage of one source file.
 *
 * @param path from the project's folder, with slashes
 * @param loaded whether any page has run it
 */
public record ScriptFile(String path, boolean loaded, String text, List<Counter> counters) {
  /** Adds the hits. Counters of a file that was not loaded may stem from another build of it. */
  public ScriptFile plus(ScriptFile other) {
    if (loaded != other.loaded) {
      return loaded ? this : other;
    }
    Map<Counter, Long> sums = new TreeMap<>(Counter.BY_PLACE);
    Stream.concat(counters.stream(), other.counters.stream())
        .forEach(counter -> sums.merge(counter, counter.hits(), Long::sum));
    return new ScriptFile(
        path,
        loaded,
        text,
        sums.entrySet().stream()
            .map(sum -> sum.getKey().withHits(sum.getValue()))
            .toList());
  }

  public List<Counter> all(Counter.Kind kind) {
    return counters.stream().filter(counter -> counter.kind() == kind).toList();
  }

  /** Returns the lines on which a statement starts, each with the hits of its busiest one. */
  public SortedMap<Integer, Long> lines() {
    SortedMap<Integer, Long> lines = new TreeMap<>();
    all(Counter.Kind.STATEMENT).forEach(each -> lines.merge(each.line(), each.hits(), Math::max));
    return lines;
  }

  public Share share(Counter.Kind kind) {
    Collection<Long> hits = kind == Counter.Kind.STATEMENT
        ? lines().values()
        : all(kind).stream().map(Counter::hits).toList();
    return new Share((int) hits.stream().filter(each -> each > 0).count(), hits.size());
  }
}
