package io.github.opa4j.reports.internal.junit;

import io.github.opa4j.junit.OwnTests;
import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.reports.internal.run.Heading;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** What the platform's identifiers say about a test. */
final class Tests {
  private Tests() {}

  static Heading heading(TestIdentifier test, TestPlan plan) {
    Deque<String> classes = new ArrayDeque<>();
    Deque<String> names = new ArrayDeque<>();
    for (TestIdentifier each = test;
        each != null && !isEngine(each);
        each = plan.getParent(each).orElse(null)) {
      boolean isClass = each.getSource().orElse(null) instanceof ClassSource;
      (isClass ? classes : names)
          .push(each.getDisplayName().replaceFirst("^(\\w+)\\([\\w, \\[\\]]*\\)$", "$1"));
    }
    return new Heading(
        test.getUniqueId(),
        classes.isEmpty() && names.size() > 1 ? names.pop() : String.join(" > ", classes),
        names.isEmpty() ? "set-up or tear-down" : String.join(" ", names),
        test.getTags().stream().map(TestTag::getName).toList(),
        test.getSource().orElse(null) instanceof MethodSource method
            ? new Source(method.getClassName(), 0, null)
            : null);
  }

  private static boolean isEngine(TestIdentifier test) {
    return test.getUniqueIdObject().getLastSegment().getType().equals("engine");
  }

  static boolean isCucumber(TestIdentifier test) {
    return OwnTests.isCucumber(test.getUniqueIdObject());
  }

  /** The artifact for TestNG records its tests itself, with their set-up and tear-down. */
  static boolean recordsItself(TestIdentifier test) {
    return OwnTests.isTestNg(test.getUniqueIdObject()) && isOurs(test);
  }

  /** Returns whether it belongs in the report even though it has not started a session. */
  static boolean isOurs(TestIdentifier test) {
    return OwnTests.isOurs(test.getUniqueIdObject(), test.getSource());
  }
}
