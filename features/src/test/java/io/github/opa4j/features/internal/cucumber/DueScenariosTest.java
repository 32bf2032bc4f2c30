package io.github.opa4j.features.internal.cucumber;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

class DueScenariosTest {
  @Suite
  @SelectPackages("outlines")
  @ConfigurationParameter(key = "cucumber.glue", value = "no.steps.here")
  static class WithoutGlue {}

  @Suite
  @SelectPackages("outlines")
  static class WithGlue {}

  @Test
  void undefinedStepsAreListedOnceBeforeTheFirstScenario(@TempDir Path folder) throws IOException {
    Path feature = Files.writeString(folder.resolve("a b.feature"), """
        Feature: F
          Scenario: Good
            Then 1 is positive
          Scenario: Misspelt
            When I pres the "Save" button
          @later
          Scenario: Left out
            When I juggle
        """);

    assertThat(consoleOf(selectFile(feature.toFile())))
        .containsOnlyOnce("cannot run")
        .startsWith("1 step cannot run:\n")
        .contains("a b.feature:5: When I pres the \"Save\" button")
        .contains("Perhaps: When I press the \"Save\" button")
        .doesNotContain("juggle");
  }

  @Test
  void eachSuiteIsJudgedByItsOwnGlue() {
    assertThat(consoleOf(selectClass(WithGlue.class))).doesNotContain("cannot run");
    assertThat(consoleOf(selectClass(WithoutGlue.class))).contains("cannot run");
  }

  private static String consoleOf(DiscoverySelector selector) {
    PrintStream original = System.out;
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    System.setOut(new PrintStream(console, true, UTF_8));
    try {
      LauncherFactory.create()
          .execute(LauncherDiscoveryRequestBuilder.request()
              .selectors(selector)
              .configurationParameter("cucumber.glue", "io.github.opa4j.features.team")
              .configurationParameter("cucumber.filter.tags", "not @later")
              .build());
    } finally {
      System.setOut(original);
    }
    return console.toString(UTF_8);
  }
}
