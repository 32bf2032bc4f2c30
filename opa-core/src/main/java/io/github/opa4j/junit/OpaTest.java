package io.github.opa4j.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a fresh {@link io.github.opa4j.Opa} session in a reused browser. Declare it as a
 * parameter of a test, {@code @BeforeEach} or {@code @AfterEach} method. A second {@code Opa}
 * parameter is a second person, in another browser.
 *
 * <p>A page object can be a parameter too, as can any class whose constructor takes {@code Opa}, a
 * {@code MockBackend} or other such classes. A test has one object of each class for each person.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(OpaExtension.class)
public @interface OpaTest {
  /**
   * Settings such as {@code "opa.timeout=5s"}. They win over all others, and a method's win over its
   * class's.
   */
  String[] settings() default {};
}
