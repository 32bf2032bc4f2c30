package io.github.opa4j.junit;

import io.github.opa4j.support.tests.SharesApp;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Makes the tests of a class go on from each other in one open app, as those of an OPA5 journey do.
 * They run by their {@code @Order}, and share the sessions, the backend and the page objects, which
 * {@code @BeforeAll} and {@code @AfterAll} methods can take too. After a test that does not pass, the
 * rest are skipped.
 *
 * <p>For settings, put {@link OpaTest} beside it.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@SharesApp
@ExtendWith({JourneyOrder.class, OpaExtension.class})
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Execution(ExecutionMode.SAME_THREAD)
public @interface OpaJourney {}
