package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.qunit.QUnitTests;
import io.github.opa4j.reports.ForeignRun;
import io.github.opa4j.reports.spi.FinishedTest;
import io.github.opa4j.support.text.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** A class that is marked as {@link QUnitTests}, with a node below it for each module and test. */
final class SuiteClass extends AbstractTestDescriptor {
  static final String SEGMENT = "qunit-class";

  private final Class<?> type;
  private final Map<String, TestDescriptor> modules = new LinkedHashMap<>();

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
    modules
        .values()
        .forEach(module -> listener.executionFinished(module, TestExecutionResult.successful()));
    listener.executionFinished(this, result);
  }

  private Settings settings() {
    Settings settings = Settings.load();
    for (String setting :
        AnnotationSupport.findAnnotation(type, QUnitTests.class).orElseThrow().settings()) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new SetupException("@QUnitTests has the setting " + Words.literal(setting)
            + ", which must be written as key=value.");
      }
      settings = settings.with(parts[0].strip(), parts[1]);
    }
    return settings;
  }

  private void tell(FinishedTest test, EngineExecutionListener listener) {
    TestDescriptor module = modules.computeIfAbsent(test.suite(), name -> {
      Node node = new Node(getUniqueId().append("module", name), name, name, Type.CONTAINER);
      register(this, node, listener);
      listener.executionStarted(node);
      return node;
    });
    // Failsafe takes two tests of one name for two runs of one test.
    long namesakes = module.getChildren().stream()
        .filter(each -> each.getDisplayName().equals(test.name()))
        .count();
    String name =
        test.suite() + ": " + test.name() + (namesakes == 0 ? "" : " (" + (namesakes + 1) + ")");
    Node node = new Node(module.getUniqueId().append("test", name), test.name(), name, Type.TEST);
    register(module, node, listener);
    if (test.isSkipped()) {
      listener.executionSkipped(node, test.error().map(Throwable::getMessage).orElse(""));
    } else {
      listener.executionStarted(node);
      listener.executionFinished(
          node,
          test.error().map(TestExecutionResult::failed).orElse(TestExecutionResult.successful()));
    }
  }

  private static void register(TestDescriptor parent, Node node, EngineExecutionListener listener) {
    parent.addChild(node);
    listener.dynamicTestRegistered(node);
  }

  private static final class Node extends AbstractTestDescriptor {
    private final String fullName;
    private final Type kind;

    Node(UniqueId id, String name, String fullName, Type kind) {
      super(id, name);
      this.fullName = fullName;
      this.kind = kind;
    }

    @Override
    public Type getType() {
      return kind;
    }

    @Override
    public String getLegacyReportingName() {
      return fullName;
    }
  }
}
