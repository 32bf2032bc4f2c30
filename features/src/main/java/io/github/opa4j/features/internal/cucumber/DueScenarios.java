package io.github.opa4j.features.internal.cucumber;

import static io.cucumber.junit.platform.engine.Constants.FILTER_TAGS_PROPERTY_NAME;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionParser;
import io.github.opa4j.features.internal.gherkin.ParsedFeatures;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Notes the scenarios that Cucumber's engine is about to run. Another suite's may have other glue. */
public final class DueScenarios implements TestExecutionListener {
  private @Nullable TestPlan plan;

  @Override
  public void testPlanExecutionStarted(TestPlan started) {
    plan = started;
  }

  @Override
  public void executionStarted(TestIdentifier started) {
    if (plan == null || !started.getUniqueId().endsWith("[engine:cucumber]")) {
      return;
    }
    Set<String> places = plan.getDescendants(started).stream()
        .flatMap(test -> test.getSource().flatMap(DueScenarios::placeOf).stream())
        .collect(Collectors.toSet());
    if (!places.isEmpty()) {
      Expression tags = TagExpressionParser.parse(
          plan.getConfigurationParameters().get(FILTER_TAGS_PROPERTY_NAME).orElse(""));
      ParsedFeatures.BY_CUCUMBER.markDue(
          scenario -> places.contains(placeOf(scenario)) && tags.evaluate(scenario.getTags()));
    }
  }

  private static String placeOf(Pickle scenario) {
    return scenario.getUri().getSchemeSpecificPart().replaceFirst("^/+", "") + ":"
        + scenario.getLocation().getLine();
  }

  private static Optional<String> placeOf(TestSource source) {
    if (source instanceof ClasspathResourceSource resource) {
      return resource
          .getPosition()
          .map(at -> resource.getClasspathResourceName() + ":" + at.getLine());
    }
    return source instanceof FileSource file
        ? file.getPosition()
            .map(at -> file.getUri().getPath().replaceFirst("^/+", "") + ":" + at.getLine())
        : Optional.empty();
  }
}
