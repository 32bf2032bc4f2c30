package io.github.opa4j.backend;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a {@link MockBackend} of its own, with fresh data, as a parameter of test, {@code
 * BeforeEach} and {@code AfterEach} methods.
 *
 * <p>It holds for subclasses and nested classes. The annotation nearest to the test wins.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(MockAppExtension.class)
public @interface MockApp {

  /**
   * The app's {@code webapp} folder or the project folder that holds it: relative to the working
   * directory, else on the class path.
   */
  String value();

  /** See {@link MockBackend.Builder#generatedRows}. */
  int generatedRows() default 0;

  /** See {@link MockBackend.Builder#inPageMock}. */
  boolean inPageMock() default true;

  /** See {@link MockBackend.Builder#devServer}. */
  String devServer() default "";

  /** See {@link MockBackend.Builder#stubs}. The folder is found as the app's is. */
  String stubs() default "";
}
