package io.github.opa4j.junit;

import java.lang.reflect.AnnotatedElement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Tells scenarios and {@link OpaTest}s from a project's other tests, for listeners and filters. */
public final class OwnTests {
  private OwnTests() {}

  /** Says whether Cucumber's engine runs it. */
  public static boolean isCucumber(UniqueId id) {
    return id.toString().contains("[engine:cucumber]");
  }

  /** Says whether TestNG's engine runs it. */
  public static boolean isTestNg(UniqueId id) {
    return id.toString().contains("[engine:testng]");
  }

  /** Says whether it is a scenario, or is or lies in something marked as an {@link OpaTest}. */
  public static boolean isOurs(UniqueId id, Optional<TestSource> origin) {
    TestSource source = origin.orElse(null);
    try {
      return isCucumber(id)
          || (source instanceof ClassSource type && isOurs(type.getJavaClass()))
          || (source instanceof MethodSource method
              && (isMarked(method.getJavaMethod()) || isOurs(method.getJavaClass())));
    } catch (JUnitException notJava) {
      return false;
    }
  }

  private static boolean isOurs(@Nullable Class<?> type) {
    return type != null && (isMarked(type) || isOurs(type.getEnclosingClass()));
  }

  private static boolean isMarked(AnnotatedElement element) {
    return AnnotationSupport.isAnnotated(element, OpaTest.class)
        || AnnotationSupport.isAnnotated(element, OpaJourney.class);
  }
}
