package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.features.qunit.QUnitTests;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.junit.platform.engine.support.discovery.EngineDiscoveryRequestResolver;
import org.junit.platform.engine.support.discovery.SelectorResolver;

/** Runs the classes that are marked as {@link QUnitTests}. Their tests are known only as they end. */
public final class QUnitEngine implements TestEngine {
  @Override
  public String getId() {
    return "opa-qunit";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    EngineDescriptor engine = new EngineDescriptor(id, "QUnit");
    EngineDiscoveryRequestResolver.<EngineDescriptor>builder()
        .addClassContainerSelectorResolver(QUnitEngine::isMarked)
        .addSelectorResolver(new Resolver())
        .build()
        .resolve(request, engine);
    return engine;
  }

  private static boolean isMarked(Class<?> type) {
    return AnnotationSupport.isAnnotated(type, QUnitTests.class);
  }

  @Override
  public void execute(ExecutionRequest request) {
    EngineExecutionListener listener = request.getEngineExecutionListener();
    TestDescriptor engine = request.getRootTestDescriptor();
    listener.executionStarted(engine);
    engine.getChildren().forEach(suite -> ((SuiteClass) suite).execute(listener));
    listener.executionFinished(engine, TestExecutionResult.successful());
  }

  private static final class Resolver implements SelectorResolver {
    @Override
    public Resolution resolve(ClassSelector selector, Context context) {
      return suiteOf(selector.getJavaClass(), context);
    }

    /** One test may need those before it, so running it again runs its whole class. */
    @Override
    public Resolution resolve(UniqueIdSelector selector, Context context) {
      return selector.getUniqueId().getSegments().stream()
          .filter(segment -> segment.getType().equals(SuiteClass.SEGMENT))
          .findFirst()
          .map(segment ->
              Resolution.selectors(Set.of(DiscoverySelectors.selectClass(segment.getValue()))))
          .orElse(Resolution.unresolved());
    }

    private static Resolution suiteOf(Class<?> type, Context context) {
      return isMarked(type)
          ? context
              .addToParent(parent -> Optional.of(new SuiteClass(parent.getUniqueId(), type)))
              .map(suite -> Resolution.match(Match.exact(suite)))
              .orElse(Resolution.unresolved())
          : Resolution.unresolved();
    }
  }
}
