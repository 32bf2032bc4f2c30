package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.store.Results;
import io.github.opa4j.support.text.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the page knows before it unpacks a scenario. Its {@code types.d.ts} has the members. */
final class ReportIndex {
  private static final int LONGEST_SEARCH_TEXT = 20_000;

  private ReportIndex() {}

  static Map<String, @Nullable Object> of(
      Results results, List<Scenario> scenarios, LinkKeys keys, ViewerScript viewer) {
    Suspects suspects = new Suspects(scenarios);
    Map<String, @Nullable Object> index = new LinkedHashMap<>();
    index.put("start", results.start());
    index.put("millis", results.end() - results.start());
    index.put("warnings", results.warnings());
    index.put(
        "causes",
        Causes.group(scenarios, true).stream()
            .map(group -> Map.of(
                "cause",
                group.cause(),
                "keys",
                group.scenarios().stream().map(keys::of).toList()))
            .toList());
    index.put(
        "scenarios",
        scenarios.stream().map(each -> entry(each, keys.of(each), suspects)).toList());
    index.put("sections", viewer.sectionsOf(scenarios));
    index.put("coverage", Records.toTree(results.coverage()));
    results.scripts().ifPresent(scripts -> index.put("scripts", ScriptPage.index(scripts)));
    return index;
  }

  private static Map<String, Object> entry(Scenario scenario, String key, Suspects suspects) {
    return Map.ofEntries(
        Map.entry("key", key),
        Map.entry("suite", scenario.suite()),
        Map.entry("name", scenario.name()),
        Map.entry("tags", scenario.tags()),
        Map.entry("status", Totals.word(scenario.status())),
        Map.entry("millis", scenario.millis()),
        Map.entry("doubts", scenario.doubts().size()),
        Map.entry(
            "suspects",
            suspects.of(scenario).stream().map(Suspects.Suspect::position).toList()),
        Map.entry("text", searchText(scenario)));
  }

  /** A search goes word by word, so each is needed once. */
  private static String searchText(Scenario scenario) {
    Failure failure = scenario.failure();
    Stream<@Nullable Object> about = Stream.of(
        scenario.source(),
        scenario.example(),
        failure == null ? null : failure.source(),
        failure == null ? null : failure.message());
    Stream<@Nullable Object> steps =
        scenario.steps().stream().flatMap(step -> Stream.of(step.title(), step.argument()));
    return Words.cut(
        Stream.concat(about, steps)
            .map(text -> Objects.toString(text, "").toLowerCase(Locale.ROOT))
            .flatMap(text -> Arrays.stream(text.split("\\s+")))
            .distinct()
            .collect(Collectors.joining(" ")),
        LONGEST_SEARCH_TEXT);
  }
}
