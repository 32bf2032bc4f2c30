package io.github.opa4j.features.internal.gherkin;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** The scenarios of some feature files. */
public final class ParsedFeatures {
  /** It has to be static: Cucumber's own launchers hand nothing from the parser to the glue. */
  public static final ParsedFeatures BY_CUCUMBER = new ParsedFeatures();

  private final Map<URI, List<Pickle>> byFile = new ConcurrentSkipListMap<>();

  private final AtomicReference<List<Pickle>> due = new AtomicReference<>(List.of());

  /** Notes a file, in place of what it held before. */
  public void put(URI file, Optional<Feature> feature) {
    byFile.put(file, feature.map(Feature::getPickles).orElse(List.of()));
  }

  public List<Pickle> scenarios() {
    return byFile.values().stream().flatMap(List::stream).toList();
  }

  /** Notes which scenarios are about to run. */
  public void markDue(Predicate<Pickle> test) {
    due.set(scenarios().stream().filter(test).toList());
  }

  /** Returns those to the first worker that asks. */
  public List<Pickle> takeDue() {
    return due.getAndSet(List.of());
  }

  /** Says of each file without a scenario that it tests nothing. */
  public List<String> doubts() {
    return byFile.entrySet().stream()
        .filter(file -> file.getValue().isEmpty())
        .map(file -> Places.of(file.getKey(), 1) + " has no scenario, so it tests nothing")
        .toList();
  }
}
