package io.github.opa4j.features.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A step's entry in the step list. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Doc {
  /** The step as a feature would have it, without its keyword. */
  String example();

  /** What the example does not show. */
  String note() default "";
}
