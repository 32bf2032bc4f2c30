package io.github.opa4j.reports.internal.model;

import io.github.opa4j.support.settings.Shard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The JavaScript coverage of one process, or of several together.
 *
 * @param notes why some or all of it is missing
 * @param minimum in percent, by the plural of a counter's kind
 * @param shards those that it stems from, written as 2/5
 */
public record Scripts(
    List<ScriptFile> files, List<String> notes, Map<String, Double> minimum, List<String> shards) {
  public Scripts plus(Scripts other) {
    Map<String, ScriptFile> sums = new TreeMap<>();
    both(files, other.files).forEach(file -> sums.merge(file.path(), file, ScriptFile::plus));
    Map<String, Double> highest = new TreeMap<>(minimum);
    other.minimum.forEach((kind, percent) -> highest.merge(kind, percent, Math::max));
    return new Scripts(
        List.copyOf(sums.values()),
        both(notes, other.notes).distinct().toList(),
        highest,
        both(shards, other.shards).distinct().toList());
  }

  private static <T> Stream<T> both(List<T> some, List<T> others) {
    return Stream.concat(some.stream(), others.stream());
  }

  public Share share(Counter.Kind kind) {
    return files.stream().map(file -> file.share(kind)).reduce(new Share(0, 0), Share::plus);
  }

  /** One shard alone covers less than the run, so only all of them together are judged. */
  private boolean isWhole() {
    return shards.stream()
        .flatMap(shard -> Shard.parse(shard).stream())
        .collect(Collectors.groupingBy(Shard::total, Collectors.counting()))
        .entrySet()
        .stream()
        .anyMatch(group -> group.getValue().intValue() == group.getKey());
  }

  /** Says in one sentence how it falls short of its minimum. */
  public Optional<String> shortfall() {
    if (minimum.isEmpty() || !isWhole()) {
      return Optional.empty();
    }
    List<String> misses =
        new ArrayList<>(files.isEmpty() ? List.of("none was measured") : List.of());
    for (Counter.Kind kind : Counter.Kind.values()) {
      double least = minimum.getOrDefault(kind.plural, 0.0);
      if (!share(kind).reaches(least)) {
        misses.add(share(kind).percent() + " of " + kind.plural + " instead of "
            + (least + "%").replace(".0%", "%"));
      }
    }
    return misses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "JavaScript coverage is below opa.coverageMinimum: " + String.join(", ", misses) + ".");
  }

  /** Returns what a console or a summary says of it. */
  public List<String> sentences() {
    String totals = Stream.of(Counter.Kind.values())
        .map(kind -> share(kind).percent() + " of " + share(kind).total() + " " + kind.plural)
        .collect(Collectors.joining(", ", "JavaScript coverage: ", "."));
    return Stream.of(
            files.isEmpty() ? Stream.<String>empty() : Stream.of(totals),
            notes.stream(),
            shortfall().stream())
        .flatMap(some -> some)
        .toList();
  }
}
