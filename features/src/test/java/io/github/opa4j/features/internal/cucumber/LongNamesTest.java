package io.github.opa4j.features.internal.cucumber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

class LongNamesTest {
  private static final String KEY = "cucumber.junit-platform.naming-strategy";

  @Suite
  @SelectPackages("outlines")
  static class Plain {}

  @Suite
  @SelectPackages("outlines")
  @ConfigurationParameter(key = KEY, value = "short")
  static class WithShortNames {}

  private static List<String> namesIn(Class<?> suite, Map<String, String> parameters) {
    TestPlan plan = LauncherFactory.create()
        .discover(LauncherDiscoveryRequestBuilder.request()
            .selectors(selectClass(suite))
            .configurationParameters(parameters)
            .build());
    return plan.getRoots().stream()
        .flatMap(root -> plan.getDescendants(root).stream())
        .filter(TestIdentifier::isTest)
        .map(TestIdentifier::getDisplayName)
        .toList();
  }

  @Test
  void rowsOfTwoOutlinesHaveNamesOfTheirOwn() {
    assertThat(namesIn(Plain.class, Map.of()))
        .containsExactlyInAnyOrder(
            "Two - Small - Examples - Example #1.1", "Two - Large - Examples - Example #1.1");
    assertThat(System.getProperty(KEY)).isNull();
  }

  @Test
  void aUsersOwnChoiceWins() {
    assertThat(namesIn(WithShortNames.class, Map.of())).containsOnly("Example #1.1");
    assertThat(namesIn(Plain.class, Map.of(KEY, "short"))).containsOnly("Example #1.1");
  }
}
