package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.Settings;
import io.github.opa4j.features.qunit.QUnitTests;
import io.github.opa4j.reports.ForeignRun;
import io.github.opa4j.reports.spi.FinishedTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** A class that is marked as {@link QUnitTests}, with a node below it for each test. */
final class SuiteClass extends AbstractTestDescriptor {
  static final String SEGMENT = "qunit-class";

  private final Class<?> type;
  private final Map<String, Integer> namesakes = new HashMap<>();

  SuiteClass(UniqueId parent, Class<?> type) {
    super(parent.append(SEGMENT, type.getName()), type.getSimpleName(), ClassSource.from(type));
    this.type = type;
  }

  @Override
  public Type getType() {
    return Type.CONTAINER;
  }

  @Override
  public boolean mayRegisterTests() {
    return true;
  }

  @Override
  public String getLegacyReportingName() {
    return type.getName();
  }

  void execute(EngineExecutionListener listener) {
    listener.executionStarted(this);
    TestExecutionResult result = TestExecutionResult.successful();
    try (ForeignRun report = ForeignRun.join()) {
      try {
        new SuiteRun(settings())
            .run(
                test -> {
                  report.add(test);
                  tell(test, listener);
                },
                System.out::println);
      } catch (RuntimeException e) {
        report.add(FinishedTest.named(getUniqueId().toString(), getDisplayName(), "set-up")
            .failed(e, null));
        result = TestExecutionResult.failed(e);
      }
    }
    listener.executionFinished(this, result);
  }

  private Settings settings() {
    QUnitTests annotation =
        AnnotationSupport.findAnnotation(type, QUnitTests.class).orElseThrow();
    return Settings.load().withAll(List.of(annotation.settings()));
  }

  private void tell(FinishedTest test, EngineExecutionListener listener) {
    // Failsafe knows a test by its class and its name alone, and takes two of one name for one.
    String title = test.suite() + ": " + test.name();
    int number = namesakes.merge(title, 1, Integer::sum);
    String name = number == 1 ? title : title + " (" + number + ")";
    Node node = new Node(getUniqueId().append("test", name), name);
    addChild(node);
    listener.dynamicTestRegistered(node);
    if (test.isSkipped()) {
      listener.executionSkipped(node, test.error().map(Throwable::getMessage).orElse(""));
    } else {
      listener.executionStarted(node);
      listener.executionFinished(
          node,
          test.error().map(TestExecutionResult::failed).orElse(TestExecutionResult.successful()));
    }
  }

  private static final class Node extends AbstractTestDescriptor {
    Node(UniqueId id, String name) {
      super(id, name);
    }

    @Override
    public Type getType() {
      return Type.TEST;
    }
  }
}
