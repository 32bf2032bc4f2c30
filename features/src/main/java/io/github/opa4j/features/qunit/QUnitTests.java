package io.github.opa4j.features.qunit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.platform.commons.annotation.Testable;

/**
 * Marks an empty class that stands for the QUnit and OPA5 suites of the app that the settings name.
 * Each QUnit test is then a test of the build.
 *
 * <pre>{@code
 * @QUnitTests
 * class QUnitIT {}
 * }</pre>
 */
@Documented
@Testable
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface QUnitTests {
  /** Returns settings, each written as {@code key=value}, that win over all others. */
  String[] settings() default {};
}
