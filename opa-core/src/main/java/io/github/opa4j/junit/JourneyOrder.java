package io.github.opa4j.junit;

import io.github.opa4j.SetupException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.TestWatcher;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** Demands an order of a journey's tests, and skips those after one that has not passed. */
final class JourneyOrder implements BeforeAllCallback, ExecutionCondition, TestWatcher {
  private static final Namespace NAMESPACE = Namespace.create(JourneyOrder.class);
  private static final String STOP = "stop";

  /** Returns the journey that a test or nested class belongs to. */
  static Optional<ExtensionContext> journeyOf(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getElement(), OpaJourney.class)
        ? Optional.of(context)
        : context.getParent().flatMap(JourneyOrder::journeyOf);
  }

  static boolean hasStopped(ExtensionContext journey) {
    return journey.getStore(NAMESPACE).get(STOP) != null;
  }

  /** JUnit would run them in an order of its own choice, not as they are written. */
  @Override
  public void beforeAll(ExtensionContext context) {
    Class<?> type = context.getRequiredTestClass();
    List<Method> tests = AnnotationSupport.findAnnotatedMethods(
        type, Testable.class, HierarchyTraversalMode.TOP_DOWN);
    List<String> unordered = tests.stream()
        .filter(test -> !AnnotationSupport.isAnnotated(test, Order.class))
        .map(Method::getName)
        .sorted()
        .toList();
    boolean byAnnotation = AnnotationSupport.findAnnotation(type, TestMethodOrder.class)
        .map(order -> order.value() == MethodOrderer.OrderAnnotation.class)
        .orElse(true);
    if (byAnnotation && tests.size() > 1 && !unordered.isEmpty()) {
      throw new SetupException(
          "The tests of an @OpaJourney run by their @Order, which is missing on "
              + String.join(", ", unordered) + ".");
    }
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return journeyOf(context)
        .map(journey -> journey.getStore(NAMESPACE).get(STOP, String.class))
        .map(ConditionEvaluationResult::disabled)
        .orElseGet(() -> ConditionEvaluationResult.enabled("The journey goes on"));
  }

  @Override
  public void testFailed(ExtensionContext test, @Nullable Throwable cause) {
    stop(test, "has failed");
  }

  @Override
  public void testAborted(ExtensionContext test, @Nullable Throwable cause) {
    stop(test, "was aborted");
  }

  private static void stop(ExtensionContext test, String outcome) {
    String reason =
        "The journey has ended, since " + test.getRequiredTestMethod().getName() + " " + outcome;
    journeyOf(test).ifPresent(journey -> journey.getStore(NAMESPACE).put(STOP, reason));
  }
}
