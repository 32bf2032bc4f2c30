package io.github.opa4j.reports.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.store.Hashes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What links call each scenario. That depends neither on its line nor on how it or others ended. */
final class LinkKeys {
  private static final Source NOWHERE = new Source("", 0, null);

  private final IdentityHashMap<Scenario, String> keys = new IdentityHashMap<>();

  LinkKeys(List<Scenario> scenarios) {
    Map<String, Integer> uses = new HashMap<>();
    scenarios.stream()
        .sorted(Comparator.comparing((Scenario each) -> each.status() == Status.RETRIED)
            .thenComparing(each -> sourceOf(each).file())
            .thenComparingInt(each -> sourceOf(each).line()))
        .forEach(scenario -> {
          String key = Hashes.hex(identity(scenario).getBytes(UTF_8), 8);
          int use = uses.merge(key, 1, Integer::sum);
          keys.put(scenario, use == 1 ? key : key + "-" + use);
        });
  }

  String of(Scenario scenario) {
    return Objects.requireNonNull(keys.get(scenario));
  }

  /** The ID of a Gherkin scenario holds its line, and its path differs between machines. */
  private static String identity(Scenario scenario) {
    return sourceOf(scenario).line() == 0
        ? scenario.id()
        : String.join(
            "\n",
            scenario.suite(),
            scenario.nameWithoutLine(),
            Objects.toString(scenario.example(), ""));
  }

  private static Source sourceOf(Scenario scenario) {
    return Objects.requireNonNullElse(scenario.source(), NOWHERE);
  }
}
