package io.github.opa4j.features.internal;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.gherkin.ParsedFeatures;
import io.github.opa4j.features.internal.gherkin.Places;
import io.github.opa4j.support.settings.Shard;
import io.github.opa4j.support.text.Words;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The scenarios that a call asks for, in the order of their paths and lines. */
public final class Selection {
  private final List<Feature> features;
  private final Set<Pickle> scenarios;
  private final List<String> doubts;

  private Selection(List<Feature> features, List<Pickle> scenarios, List<String> doubts) {
    this.doubts = doubts;
    this.scenarios = Set.copyOf(scenarios);
    this.features = features.stream()
        .filter(feature -> feature.getPickles().stream().anyMatch(this.scenarios::contains))
        .toList();
  }

  public static Selection of(List<String> paths, String tags, Shard shard) {
    // Sorted as text, so that every machine deals out the same shards.
    Map<String, Optional<Feature>> parsed = new TreeMap<>();
    Set<Pickle> named = new HashSet<>();
    for (String path : paths) {
      for (FeatureFile file : FeatureFile.named(path)) {
        parsed
            .computeIfAbsent(file.path().toUri().toString(), uri -> file.parse())
            .ifPresent(feature -> named.addAll(file.pick(feature.getPickles())));
      }
    }
    List<Feature> features = parsed.values().stream().flatMap(Optional::stream).toList();
    List<Pickle> all = features.stream()
        .flatMap(feature -> feature.getPickles().stream())
        .filter(named::contains)
        .toList();
    if (all.isEmpty()) {
      throw new SetupException("There is no scenario in " + Words.literal(paths) + ".");
    }
    List<Pickle> tagged = tagged(all, tags);
    tagged.forEach(Selection::requireSteps);
    List<Pickle> share = shard.of(tagged);
    if (share.isEmpty()) {
      throw new SetupException("The shard " + shard + " is empty: there are more shards than the "
          + Words.count(tagged.size(), "scenario") + ".");
    }
    ParsedFeatures files = new ParsedFeatures();
    parsed.forEach((uri, feature) -> files.put(URI.create(uri), feature));
    return new Selection(features, share, files.doubts());
  }

  private static List<Pickle> tagged(List<Pickle> all, String tags) {
    Expression wanted;
    try {
      wanted = TagExpressionParser.parse(tags);
    } catch (TagExpressionException e) {
      throw new SetupException(e.getMessage() + " An example: \"@smoke and not @slow\".", e);
    }
    List<Pickle> tagged =
        all.stream().filter(each -> wanted.evaluate(each.getTags())).toList();
    if (tagged.isEmpty()) {
      List<String> known = all.stream()
          .flatMap(each -> each.getTags().stream())
          .distinct()
          .sorted()
          .toList();
      throw new SetupException("No scenario matches the tags " + Words.literal(tags) + ". "
          + (known.isEmpty() ? "None has a tag." : "They have " + String.join(", ", known) + "."));
    }
    return tagged;
  }

  /** Cucumber would count it as passed. */
  private static void requireSteps(Pickle scenario) {
    if (scenario.getSteps().isEmpty()) {
      throw new SetupException(
          Places.of(scenario.getUri(), scenario.getLocation().getLine()) + ": the scenario "
              + Words.literal(scenario.getName()) + " has no steps.");
    }
  }

  /** Returns some of its scenarios. */
  public Selection only(List<Pickle> some) {
    return new Selection(features, some, doubts);
  }

  /** Returns the file or folder that an argument names, without its lines. */
  public static String withoutLines(String path) {
    return FeatureFile.withoutLines(path);
  }

  public List<Feature> features() {
    return features;
  }

  public List<Pickle> keep(List<Pickle> all) {
    return all.stream().filter(scenarios::contains).toList();
  }

  public List<Pickle> scenarios() {
    return keep(
        features.stream().flatMap(feature -> feature.getPickles().stream()).toList());
  }

  /** Returns what is doubtful about the files. */
  public List<String> doubts() {
    return doubts;
  }

  public int size() {
    return scenarios.size();
  }
}
