package io.github.opa4j.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** A line for each test of a launch, and for each class that has not passed. */
final class Outcomes implements TestExecutionListener {
  private final List<String> lines = new ArrayList<>();

  static List<String> of(Class<?>... classes) {
    Outcomes outcomes = new Outcomes();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    Stream.of(classes).map(DiscoverySelectors::selectClass).toList())
                .build(),
            outcomes);
    return outcomes.lines;
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    lines.add(nameOf(test) + " skipped: " + reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getThrowable().isPresent()) {
      Throwable error = result.getThrowable().get();
      String cause = (error.getCause() != null ? error.getCause() : error).getMessage();
      lines.add(nameOf(test) + " failed: " + cause.lines().findFirst().orElseThrow());
    } else if (test.isTest()) {
      lines.add(nameOf(test) + " passed");
    }
  }

  private static String nameOf(TestIdentifier test) {
    return test.getSource().orElse(null) instanceof MethodSource method
        ? method.getMethodName()
        : test.getDisplayName().replaceFirst(".*\\$", "");
  }
}
